package org.quakebrake.formats.recording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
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
import org.quakebrake.formats.input.Units;

/**
 * The plain record format: CSV with the columns {@code time_s,ud_gal,ns_gal,ew_gal}. The first row
 * may also fill the columns {@code station}, {@code start}, {@code latitude} and {@code longitude}.
 * Headings may name other units, and timestamps may stand in for the seconds.
 */
public final class RecordCsv {
  static final Column UD = Column.required("ud_gal").orIn(Units.GAL, "ud");
  static final Column NS = Column.required("ns_gal").orIn(Units.GAL, "ns");
  static final Column EW = Column.required("ew_gal").orIn(Units.GAL, "ew");
  private static final Column STATION = Column.optional("station");

  private static final Column LATITUDE = Column.optional("latitude", "lat").in(Units.DEGREES_NORTH);
  private static final Column LONGITUDE =
      Column.optional("longitude", "lon").in(Units.DEGREES_EAST);

  private static final Pattern HEADING =
      Pattern.compile("(?i)\\b(u-?d|n-?s|e-?w)[ _(\\[]*(gal\\b|[cm]?m[/_]s|m?g\\b)");
  private static final int DECIMALS = 6;
  private static final double FINEST_S = 1e-6;

  /** A step this many times the usual one has skipped a sample, however the times were rounded. */
  static final double LONGEST_STEP = 1.75;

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
    Table table = Table.read(path, file.bytes(), columns());
    Row first = firstRow(path, table);
    TimeAxis axis = TimeAxis.of(table, first, notes);
    Samples samples = new Samples(UD, NS, EW);
    DoubleStream.Builder times = DoubleStream.builder();
    for (Row row : table) {
      samples.add(row);
      times.add(axis.seconds(row));
    }
    double[] seconds = times.build().toArray();
    if (seconds.length < 2) {
      throw new BadInputException(path, Phrase.of("record.tooFewSamples"));
    }
    double rateHz = rateHz(table, seconds);
    Samples.checkRate(path, rateHz);
    return new Recording(
        path,
        first.isBlank(LATITUDE) && first.isBlank(LONGITUDE)
            ? null
            : new Position(first.number(LATITUDE, -90, 90), first.number(LONGITUDE, -180, 180)),
        axis.isDated(seconds[0]),
        samples.frame(path, station(file, first), axis.start(seconds[0]), rateHz));
  }

  static Row firstRow(String path, Table table) {
    return table
        .rows()
        .findFirst()
        .orElseThrow(() -> new BadInputException(path, Phrase.of("record.tooFewSamples")));
  }

  static Column[] columns() {
    return new Column[] {TimeAxis.TIME, UD, NS, EW, STATION, LATITUDE, LONGITUDE};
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

  private static double rateHz(Table table, double[] seconds) {
    int steps = seconds.length - 1;
    double[] sorted =
        IntStream.range(0, steps).mapToDouble(i -> seconds[i + 1] - seconds[i]).sorted().toArray();
    double usual = sorted[steps / 2];
    for (int i = 1; i <= steps; i++) {
      double step = seconds[i] - seconds[i - 1];
      if (step <= 0 || step > LONGEST_STEP * usual) {
        Phrase cause = step <= 0 ? Phrase.of("record.timeStands") : Phrase.of("record.gap");
        Row row = table.rows().skip(i).findFirst().orElseThrow();
        throw table.has(TimeAxis.TIME) ? row.problem(TimeAxis.TIME, cause) : row.problem(cause);
      }
    }
    return roundestRateHz(sorted, seconds[steps] - seconds[0]);
  }

  /** The roundest rate that the steps allow, since the times were rounded when written. */
  static double roundestRateHz(double[] sorted, double span) {
    int steps = sorted.length;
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
