package org.quakebrake.formats.recording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.CsvWriter;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.input.Timestamps;
import org.quakebrake.formats.input.Units;

/**
 * The plain record format: CSV with the columns {@code time_s,ud_gal,ns_gal,ew_gal}. The first row
 * may also fill the columns {@code station}, {@code start}, {@code latitude} and {@code longitude}.
 * Headings may name other units, and timestamps may stand in for the seconds.
 */
public final class RecordCsv {
  private static final Column TIME =
      Column.optional("time_s").orIn(Units.SECONDS, "time", "t", "relative_time", "elapsed");
  private static final Column UD = Column.required("ud_gal").orIn(Units.GAL, "ud");
  private static final Column NS = Column.required("ns_gal").orIn(Units.GAL, "ns");
  private static final Column EW = Column.required("ew_gal").orIn(Units.GAL, "ew");
  private static final Column STATION = Column.optional("station");

  private static final Column LATITUDE = Column.optional("latitude", "lat").in(Units.DEGREES_NORTH);
  private static final Column LONGITUDE =
      Column.optional("longitude", "lon").in(Units.DEGREES_EAST);

  private static final Pattern HEADING =
      Pattern.compile("(?i)\\b(u-?d|n-?s|e-?w)[ _(\\[]*(gal\\b|[cm]?m[/_]s|m?g\\b)");
  private static final Pattern START = Pattern.compile("(?i)start|開始");
  private static final int DECIMALS = 6;
  private static final double FINEST_S = 1e-6;

  /** Times from here on, the year 2001, are taken as seconds since 1970. */
  private static final double EPOCH_SECONDS = 1e9;

  /** A step this many times the usual one has skipped a sample, however the times were rounded. */
  private static final double LONGEST_STEP = 1.75;

  private RecordCsv() {}

  public static String write(Frame samples) {
    return write(samples, null);
  }

  /** The samples with their station and start, and their place if it is known. */
  public static String write(Frame samples, @Nullable Position position) {
    StringBuilder csv =
        new StringBuilder("time_s,ud_gal,ns_gal,ew_gal,station,start,latitude,longitude\r\n");
    String about =
        CSVFormat.RFC4180.format(
            CsvWriter.asText(samples.station()),
            samples.start(),
            position == null ? "" : Decimals.plain(position.latitude()),
            position == null ? "" : Decimals.plain(position.longitude()));
    for (int i = 0; i < samples.length(); i++) {
      csv.append(rounded(i / samples.rateHz()));
      for (double[] channel : List.of(samples.ud(), samples.ns(), samples.ew())) {
        csv.append(',').append(channel.length == 0 ? "" : rounded(channel[i]));
      }
      csv.append(',').append(i == 0 ? about : ",,,").append("\r\n");
    }
    return csv.toString();
  }

  static boolean looksLikeRecord(byte[] bytes) {
    return HEADING.matcher(Heading.of(bytes)).find();
  }

  static Recording read(Archives.Member file, Consumer<Phrase> notes) {
    String path = file.path();
    Table table = Table.read(path, file.bytes(), TIME, UD, NS, EW, STATION, LATITUDE, LONGITUDE);
    Timestamps stamps = new Timestamps(table, "start", "開始", "");
    Row first =
        table
            .rows()
            .findFirst()
            .orElseThrow(() -> new BadInputException(path, Phrase.of("record.tooFewSamples")));
    if (!table.has(TIME) && !(stamps.exist() && stamps.text(first).contains(":"))) {
      throw table.problem(Phrase.of("table.noColumn", "time_s"));
    }
    boolean fromStart = table.has(TIME) && stamps.headings().stream().anyMatch(START.asPredicate());
    Instant stated = table.has(TIME) ? stated(stamps, first, fromStart, notes) : stamps.of(first);
    Instant zero = Objects.requireNonNullElse(stated, Instant.EPOCH);
    Samples samples = new Samples(UD, NS, EW);
    DoubleStream.Builder times = DoubleStream.builder();
    for (Row row : table) {
      samples.add(row);
      times.add(
          table.has(TIME)
              ? row.number(TIME, -EPOCH_SECONDS, 10 * EPOCH_SECONDS)
              : Seconds.between(zero, stamps.of(row)));
    }
    double[] seconds = times.build().toArray();
    if (seconds.length < 2) {
      throw new BadInputException(path, Phrase.of("record.tooFewSamples"));
    }
    double rateHz = rateHz(table, seconds);
    Samples.checkRate(path, rateHz);
    Instant start = stated == null || fromStart ? Seconds.after(zero, seconds[0]) : stated;
    return new Recording(
        path,
        first.isBlank(LATITUDE) && first.isBlank(LONGITUDE)
            ? null
            : new Position(first.number(LATITUDE, -90, 90), first.number(LONGITUDE, -180, 180)),
        stated != null || seconds[0] >= EPOCH_SECONDS,
        samples.frame(path, station(file, first), start, rateHz));
  }

  /**
   * The first row's moment. A record needs none, so only a start that cannot be read refuses it.
   */
  private static @Nullable Instant stated(
      Timestamps stamps, Row first, boolean isStart, Consumer<Phrase> notes) {
    try {
      return stamps.ifGiven(first);
    } catch (BadInputException e) {
      if (isStart) {
        throw e;
      }
      notes.accept(Phrase.of("record.undated", e.phrase()));
      return null;
    }
  }

  private static String station(Archives.Member file, Row first) {
    String station = first.text(STATION);
    if (station.isEmpty()) {
      return Samples.stationNamedBy(file);
    }
    String bare = station.substring(1);
    String id = CsvWriter.asText(bare).equals(station) ? bare : station;
    Phrase problem = Station.problemWithId(id);
    if (problem != null) {
      throw first.problem(STATION, problem);
    }
    return id;
  }

  /** The roundest rate that the times allow, since they were themselves rounded when written. */
  private static double rateHz(Table table, double[] seconds) {
    int steps = seconds.length - 1;
    double span = seconds[steps] - seconds[0];
    double[] sorted =
        IntStream.range(0, steps).mapToDouble(i -> seconds[i + 1] - seconds[i]).sorted().toArray();
    double usual = sorted[steps / 2];
    for (int i = 1; i <= steps; i++) {
      double step = seconds[i] - seconds[i - 1];
      if (step <= 0 || step > LONGEST_STEP * usual) {
        Phrase cause = step <= 0 ? Phrase.of("record.timeStands") : Phrase.of("record.gap");
        Row row = table.rows().skip(i).findFirst().orElseThrow();
        throw table.has(TIME) ? row.problem(TIME, cause) : row.problem(cause);
      }
    }
    double roundingS = sorted[steps - 1] - sorted[0] + FINEST_S;
    BigDecimal exact = BigDecimal.valueOf(Math.min(steps / span, Float.MAX_VALUE));
    for (int digits = 1; digits < 10; digits++) {
      double rateHz = exact.round(new MathContext(digits)).doubleValue();
      if (Math.abs(steps / rateHz - span) <= roundingS) {
        return rateHz;
      }
    }
    return exact.doubleValue();
  }

  private static String rounded(double value) {
    return BigDecimal.valueOf(value)
        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
