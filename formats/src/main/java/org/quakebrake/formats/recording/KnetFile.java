package org.quakebrake.formats.recording;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.input.Dates;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.input.Numbers;

/**
 * One component of a K-NET or KiK-net record in NIED's ASCII format. The samples are read only when
 * asked for, since the borehole's seldom are.
 *
 * @param axis 0 for up, 1 for north and 2 for east
 * @param firstSample where in the bytes the samples start
 */
record KnetFile(
    String path,
    String station,
    Position position,
    Instant start,
    double rateHz,
    int statedSamples,
    int axis,
    boolean borehole,
    double galPerCount,
    byte[] bytes,
    int firstSample) {
  static final List<String> AXES = List.of("U-D", "N-S", "E-W");

  private static final int HEADER_LINES = 17;
  private static final int LONGEST_HEADER = 4096;
  private static final int LONGEST_COUNT = 10;
  private static final ZoneOffset JST = ZoneOffset.ofHours(9);

  /** The stated Record Time is that of the trigger, and the logger keeps this much before it. */
  private static final Duration BEFORE_TRIGGER = Duration.ofSeconds(15);

  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(?:\r\n|\r|\n)");
  private static final Pattern SCALE = Pattern.compile("([\\d.]++)\\(gal\\)/([\\d.]++)");

  static boolean looksLikeKnet(byte[] bytes) {
    return Heading.of(bytes).stripLeading().startsWith("Origin Time");
  }

  static KnetFile read(String path, byte[] saved) {
    byte[] bytes =
        Encodings.isUtf16(saved)
            ? Encodings.decode(path, saved).getBytes(StandardCharsets.UTF_8)
            : saved;
    Matcher lines =
        LINE.matcher(
            new String(
                bytes, 0, Math.min(bytes.length, LONGEST_HEADER), StandardCharsets.ISO_8859_1));
    Header header = new Header(path, new ArrayList<>());
    while (header.lines().size() < HEADER_LINES) {
      if (!lines.find()) {
        throw new BadInputException(path, Phrase.of("record.headerCutOff"));
      }
      if (!lines.group(1).isBlank()) {
        header.lines().add(lines.group(1));
      }
    }
    String direction = header.text("Dir.");
    int channel = direction.length() == 1 ? "123456".indexOf(direction) : -1;
    int axis = channel < 0 ? AXES.indexOf(direction) : (channel + 1) % 3;
    if (axis < 0) {
      throw header.problem("Dir.", Phrase.of("record.notADirection"));
    }
    double rateHz = header.number("Sampling Freq(Hz)", Frame.LEAST_RATE_HZ, Frame.MOST_RATE_HZ);
    double seconds =
        header.number("Duration Time(s)", 0.1, Math.floor(Limits.RECORD_SAMPLES / rateHz));
    return new KnetFile(
        path,
        header.station(),
        new Position(
            header.number("Station Lat.", -90, 90), header.number("Station Long.", -180, 180)),
        Dates.parse(path + ", Record Time", header.text("Record Time"), JST).minus(BEFORE_TRIGGER),
        rateHz,
        (int) Math.round(seconds * rateHz),
        axis,
        channel < 0 ? path.matches("(?is).*\\.(UD|NS|EW)1(\\.gz)?") : channel < 3,
        header.scale(),
        bytes,
        lines.end());
  }

  /** The samples in gal. They are parsed straight from the bytes, as an archive holds millions. */
  double[] samples() {
    double[] gal = new double[Math.min(statedSamples, bytes.length / 2)];
    int count = 0;
    int at = firstSample;
    while (true) {
      while (at < bytes.length && isSpace(bytes[at])) {
        at++;
      }
      if (at == bytes.length) {
        break;
      }
      int start = at;
      boolean negative = bytes[at] == '-';
      int digits = negative ? ++at : at;
      long value = 0;
      while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9') {
        value = 10 * value + (bytes[at++] - '0');
      }
      boolean ended = at == bytes.length || isSpace(bytes[at]) || bytes[at] == '-';
      if (at == digits || at - digits > LONGEST_COUNT || !ended) {
        throw notACount(start);
      }
      if (count < gal.length) {
        gal[count] = galPerCount * (negative ? -value : value);
      }
      count++;
    }
    if (count < statedSamples) {
      throw new BadInputException(path, Phrase.of("record.cutOff", count, statedSamples));
    }
    return gal;
  }

  /** Space, line ends, and the end-of-file mark of old editors. */
  private static boolean isSpace(byte b) {
    return b == ' ' || b == '\n' || b == '\r' || b == '\t' || b == 0x1A;
  }

  private BadInputException notACount(int start) {
    int end = start;
    while (end < bytes.length && !isSpace(bytes[end])) {
      end++;
    }
    String token = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
    long line = new String(bytes, 0, start + 1, StandardCharsets.ISO_8859_1).lines().count();
    return end == bytes.length && token.equals("-")
        ? new BadInputException(Phrase.line(path, line), Phrase.of("record.sampleCutOff"))
        : new BadInputException(
            Phrase.line(path, line), Phrase.of("record.notACount", Text.quote(token)));
  }

  /** The header's lines, each a name and a value. */
  private record Header(String path, List<String> lines) {
    String text(String name) {
      return lines.stream()
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(name.length()).strip())
          .findFirst()
          .orElseThrow(() -> new BadInputException(path, Phrase.of("record.noHeaderLine", name)));
    }

    double number(String name, double least, double most) {
      double value = Numbers.plainOrNan(text(name).replace("Hz", ""));
      if (!(value >= least && value <= most)) {
        throw problem(name, Phrase.of("value.notANumberFrom", least, most));
      }
      return value;
    }

    String station() {
      String code = text("Station Code");
      if (Station.problemWithId(code) != null) {
        throw problem("Station Code", Phrase.of("record.notAStationCode"));
      }
      return code;
    }

    double scale() {
      Matcher parts = SCALE.matcher(text("Scale Factor"));
      double scale =
          parts.matches()
              ? Numbers.plainOrNan(parts.group(1)) / Numbers.plainOrNan(parts.group(2))
              : Double.NaN;
      if (!(scale > 0 && scale < Frame.MOST_GAL)) {
        throw problem("Scale Factor", Phrase.of("record.notAScale"));
      }
      return scale;
    }

    BadInputException problem(String name, Phrase cause) {
      return new BadInputException(
          path, Phrase.verbatim(name), Phrase.of("value.because", Text.quote(text(name)), cause));
    }
  }
}
