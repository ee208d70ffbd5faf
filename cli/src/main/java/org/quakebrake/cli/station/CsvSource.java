package org.quakebrake.cli.station;

import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Consumer;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.recording.RecordStream;

/** A CSV record on standard input. */
final class CsvSource implements SensorSource {
  private static final int MOST_TOLD = 10;
  private static final Duration QUIET = Duration.ofMinutes(10);

  private final InputStream in;
  private final String station;
  private final Clock clock;
  private final Consumer<String> log;
  private long problems;
  private long toldFromNanos = System.nanoTime();
  private int told;

  CsvSource(InputStream in, String station, Clock clock, Consumer<String> log) {
    this.in = in;
    this.station = station;
    this.clock = clock;
    this.log = log;
  }

  @Override
  public boolean read(StationProgram program) throws IOException {
    new RecordStream("standard input", in, station, this::tell).read(clock, program::accept);
    log.accept("The input has ended." + (problems > 0 ? " Faults in it: " + problems + "." : ""));
    return problems == 0;
  }

  private void tell(Phrase problem) {
    problems++;
    if (System.nanoTime() - toldFromNanos > QUIET.toNanos()) {
      toldFromNanos = System.nanoTime();
      told = 0;
    }
    if (told < MOST_TOLD) {
      told++;
      log.accept(problem.toString());
    }
  }
}
