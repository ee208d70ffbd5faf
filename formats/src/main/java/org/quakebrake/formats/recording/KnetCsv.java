package org.quakebrake.formats.recording;

import java.time.ZoneOffset;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;

/**
 * NIED's CSV form of a K-NET or KiK-net record: all components in one file, in gal. Its header is a
 * series of small tables, each of a heading line and a line of values.
 */
final class KnetCsv {
  private static final Column CODE = Column.required("Code");
  private static final Column LATITUDE = Column.required("Latitude");
  private static final Column LONGITUDE = Column.required("Longitude");
  private static final Column RATE = Column.required("SamplingFrequency(Hz)");
  private static final Column DURATION = Column.required("DurationTime(s)");
  private static final Column TIME = Column.required("Time");

  // KiK-net numbers its channels, and those of the surface are 4 to 6.
  private static final Column NS = Column.required("N-S(gal)", "4(gal)");
  private static final Column EW = Column.required("E-W(gal)", "5(gal)");
  private static final Column UD = Column.required("U-D(gal)", "6(gal)");

  private static final Pattern HEADING =
      Pattern.compile("(?im)^\\W{0,4}(K-NET|KiK-net) CSV|#SamplingFrequency\\(Hz\\)");
  private static final int HEADER_LINES = 50;
  private static final ZoneOffset JST = ZoneOffset.ofHours(9);

  private KnetCsv() {}

  static boolean looksLikeKnetCsv(byte[] bytes) {
    return HEADING.matcher(Heading.of(bytes)).find();
  }

  static Recording read(Archives.Member file) {
    String path = file.path();
    String text = Encodings.decode(path, file.bytes());
    String header =
        text.lines().limit(HEADER_LINES).collect(Collectors.joining("\n")).replace("#", "");
    Row site = first(path, Table.of(path, header, CODE, LATITUDE, LONGITUDE));
    Phrase problem = Station.problemWithId(site.text(CODE));
    if (problem != null) {
      throw site.problem(CODE, problem);
    }
    double rateHz = first(path, Table.of(path, header, RATE)).number(RATE);
    Samples.checkRate(path, rateHz);
    long stated =
        Math.round(rateHz * first(path, Table.of(path, header, DURATION)).number(DURATION));
    Table table = Table.of(path, text, TIME, UD, NS, EW);
    Samples samples = new Samples(UD, NS, EW);
    table.forEach(samples::add);
    Frame frame = samples.frame(path, site.text(CODE), first(path, table).time(TIME, JST), rateHz);
    if (frame.length() < stated) {
      throw new BadInputException(path, Phrase.of("record.cutOff", frame.length(), stated));
    }
    return new Recording(
        path,
        new Position(site.number(LATITUDE, -90, 90), site.number(LONGITUDE, -180, 180)),
        true,
        frame);
  }

  private static Row first(String path, Table table) {
    return table
        .rows()
        .findFirst()
        .orElseThrow(() -> new BadInputException(path, Phrase.of("record.headerCutOff")));
  }
}
