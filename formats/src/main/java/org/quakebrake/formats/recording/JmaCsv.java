package org.quakebrake.formats.recording;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Dates;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.input.Numbers;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;

/** The Japan Meteorological Agency's strong-motion CSV. */
final class JmaCsv {
  private static final Column UD = Column.required("UD");
  private static final Column NS = Column.required("NS");
  private static final Column EW = Column.required("EW");

  private static final Pattern HEADING = Pattern.compile("(?m)^[ \"]{0,9}SITE ?CODE *=");
  private static final int HEADER_LINES = 20;
  private static final Pattern SITE = Pattern.compile("SITE CODE *= *([A-Za-z0-9]{1,16})");
  private static final Pattern LATITUDE = Pattern.compile("LAT\\.? *= *([-\\d.]++)");
  private static final Pattern LONGITUDE = Pattern.compile("LON\\.? *= *([-\\d.]++)");
  private static final Pattern RATE = Pattern.compile("SAMPLING RATE *= *([\\d.]++)");
  private static final Pattern UNIT = Pattern.compile("UNIT *= *(gal|cm/s)");
  private static final Pattern START =
      Pattern.compile(
          "INITIAL TIME *= *(\\d{4}|\\d\\d) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?) +(\\d\\d?)");
  private static final ZoneOffset JST = ZoneOffset.ofHours(9);

  private JmaCsv() {}

  static boolean looksLikeJma(byte[] bytes) {
    return HEADING.matcher(Heading.of(bytes)).find();
  }

  static Recording read(Archives.Member file) {
    String path = file.path();
    // Only the site's name is not ASCII, and it is not needed.
    String text =
        Encodings.isUtf16(file.bytes())
            ? Encodings.decode(path, file.bytes())
            : new String(file.bytes(), StandardCharsets.ISO_8859_1);
    String header =
        text.lines()
            .limit(HEADER_LINES)
            .collect(Collectors.joining("\n"))
            .replaceAll("\u00C2?\u00A0", " ");
    if (!RATE.matcher(header).find() && header.toLowerCase(Locale.ROOT).contains("period")) {
      throw new BadInputException(path, Phrase.of("record.spectrum"));
    }
    double rateHz = Numbers.plainOrNan(field(path, header, RATE, "SAMPLING RATE").group(1));
    Samples.checkRate(path, rateHz);
    field(path, header, UNIT, Phrase.of("record.unitOfGal"));
    Instant start = start(path, field(path, header, START, "INITIAL TIME"));
    Samples samples = new Samples(UD, NS, EW);
    for (Row row : Table.of(path, text.replace("\u001A", ""), UD, NS, EW)) {
      samples.add(row);
    }
    Matcher site = SITE.matcher(header);
    String station = site.find() ? site.group(1) : Samples.stationNamedBy(file);
    return new Recording(path, position(header), true, samples.frame(path, station, start, rateHz));
  }

  /** Older files give 0, 0 for a site whose place was not published. */
  private static @Nullable Position position(String header) {
    Matcher north = LATITUDE.matcher(header);
    Matcher east = LONGITUDE.matcher(header);
    if (!north.find() || !east.find()) {
      return null;
    }
    double latitude = Numbers.plainOrNan(north.group(1));
    double longitude = Numbers.plainOrNan(east.group(1));
    boolean real = latitude != 0 && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
    return real ? new Position(latitude, longitude) : null;
  }

  private static Instant start(String path, Matcher time) {
    int year = Integer.parseInt(time.group(1));
    int century = year >= 100 ? 0 : year >= 70 ? 1900 : 2000;
    Object[] parts =
        IntStream.rangeClosed(1, 6)
            .mapToObj(i -> i == 1 ? century + year : Integer.parseInt(time.group(i)))
            .toArray();
    return Dates.parse(
        path + ", INITIAL TIME", String.format(Locale.ROOT, "%d-%d-%d %d:%02d:%02d", parts), JST);
  }

  private static Matcher field(String path, String header, Pattern pattern, Object name) {
    Matcher field = pattern.matcher(header);
    if (!field.find()) {
      throw new BadInputException(path, Phrase.of("record.headerLacks", name));
    }
    return field;
  }
}
