package org.quakebrake.formats.recording;

import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.input.TableStream;

/**
 * A CSV record taken as it comes. Its first second gives the rate, and after that no row waits for
 * another. A sensor cannot be asked again, so a bad row costs only its own sample.
 */
public final class RecordStream {
  private static final double RATE_FROM_S = 1;
  private static final int MOST_RATE_ROWS = (int) (2 * Frame.MOST_RATE_HZ);
  private static final List<Column> CHANNELS = List.of(RecordCsv.UD, RecordCsv.NS, RecordCsv.EW);

  private record Sample(double seconds, double[] gal) {}

  private final String source;
  private final String station;
  private final Consumer<Phrase> problems;
  private final TableStream rows;
  private final TimeAxis axis;
  private final boolean[] alive = new boolean[3];
  private final List<Sample> waiting = new ArrayList<>();
  private double lastS = Double.NaN;

  /**
   * Waits for the header, and refuses a stream that is no record.
   *
   * @param problems told of each row that cannot be used as it is
   */
  public RecordStream(String source, InputStream in, String station, Consumer<Phrase> problems)
      throws IOException {
    this.source = source;
    this.station = station;
    this.problems = problems;
    rows = new TableStream(source, in, RecordCsv.columns());
    axis = TimeAxis.of(rows.head(), RecordCsv.firstRow(source, rows.head()), note -> {});
    for (Row row : rows.head()) {
      for (int c = 0; c < 3; c++) {
        alive[c] |= !row.isBlank(CHANNELS.get(c));
      }
    }
    if (!alive[0] && !alive[1] && !alive[2]) {
      throw new BadInputException(source, Phrase.of("record.noSamples"));
    }
  }

  /** Runs until the input ends. A record with no date is taken to be measured as it comes. */
  public void read(Clock clock, Consumer<Frame> frames) throws IOException {
    boolean more = take(rows.head());
    while (more && waiting.size() < MOST_RATE_ROWS && spanS() < RATE_FROM_S) {
      more = take(rows.next());
    }
    double rateHz = rateHz();
    double stepS = 1 / rateHz;
    double firstS = waiting.get(0).seconds();
    Instant start =
        axis.isDated(firstS)
            ? axis.start(firstS)
            : Seconds.after(clock.instant(), -spanS() - stepS).truncatedTo(ChronoUnit.MILLIS);
    do {
      int from = 0;
      for (int i = 1; i <= waiting.size(); i++) {
        if (i == waiting.size() || i - from >= rateHz || !follows(i, stepS)) {
          Instant at = Seconds.after(start, waiting.get(from).seconds() - firstS);
          frames.accept(frame(waiting.subList(from, i), at, rateHz));
          from = i;
        }
      }
      waiting.clear();
    } while (more && take(rows.next()));
  }

  private boolean take(@Nullable Table table) {
    if (table == null) {
      return false;
    }
    try {
      table.forEach(this::take);
    } catch (BadInputException openQuote) {
      problems.accept(openQuote.phrase());
    }
    return true;
  }

  private void take(Row row) {
    try {
      row.checkWidth();
      double seconds = axis.seconds(row);
      if (seconds <= lastS) {
        problems.accept(row.problem(Phrase.of("record.timeStands")).phrase());
      }
      lastS = seconds;
      waiting.add(new Sample(seconds, new double[] {gal(row, 0), gal(row, 1), gal(row, 2)}));
    } catch (BadInputException e) {
      problems.accept(e.phrase());
    }
  }

  private double gal(Row row, int channel) {
    Column column = CHANNELS.get(channel);
    try {
      if (!alive[channel] && row.isBlank(column)) {
        return 0;
      }
      if (!alive[channel]) {
        throw row.problem(column, Phrase.of("record.samplesMissingAbove"));
      }
      return row.number(column, -Frame.MOST_GAL, Frame.MOST_GAL);
    } catch (BadInputException e) {
      problems.accept(e.phrase());
      return Double.NaN;
    }
  }

  private double spanS() {
    return waiting.isEmpty()
        ? 0
        : waiting.get(waiting.size() - 1).seconds() - waiting.get(0).seconds();
  }

  private double stepTo(int row) {
    return waiting.get(row).seconds() - waiting.get(row - 1).seconds();
  }

  private boolean follows(int row, double usualS) {
    return stepTo(row) > 0 && stepTo(row) <= RecordCsv.LONGEST_STEP * usualS;
  }

  private double rateHz() {
    double[] steps =
        IntStream.range(1, waiting.size()).mapToDouble(this::stepTo).sorted().toArray();
    if (steps.length == 0 || steps[steps.length / 2] <= 0) {
      throw new BadInputException(
          source,
          steps.length == 0 ? Phrase.of("record.tooFewSamples") : Phrase.of("record.timeStands"));
    }
    double longest = RecordCsv.LONGEST_STEP * steps[steps.length / 2];
    double[] regular = Arrays.stream(steps).filter(step -> step > 0 && step <= longest).toArray();
    double rateHz = RecordCsv.roundestRateHz(regular, Arrays.stream(regular).sum());
    Samples.checkRate(source, rateHz);
    return rateHz;
  }

  private Frame frame(List<Sample> samples, Instant start, double rateHz) {
    double[][] gal = new double[3][];
    for (int c = 0; c < 3; c++) {
      gal[c] = new double[alive[c] ? samples.size() : 0];
      for (int i = 0; i < gal[c].length; i++) {
        gal[c][i] = samples.get(i).gal()[c];
      }
    }
    return new Frame(station, start, rateHz, gal[0], gal[1], gal[2]);
  }
}
