package org.quakebrake.ejb.node;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.quakebrake.formats.home.RestoreMark;

/**
 * Keeps sequences, versions and the journal's revisions from falling when the clock is set back.
 * All three count microseconds of the clock. A file in the home holds a number above them all. It
 * is written ahead of need, so that no stop waits for it.
 */
@ApplicationScoped
public class HighWaterMark {
  public static final String FILE_NAME = "high-water-mark";

  /** Covers what was numbered after the last write, or after another node's last report. */
  static final long LEAD = TimeUnit.SECONDS.toMicros(60);

  private static final QuietLog LOG = new QuietLog(HighWaterMark.class);

  @Inject Node node;
  @Inject Clock clock;

  private final AtomicLong highest = new AtomicLong();
  private volatile long written;

  @PostConstruct
  void read() {
    try {
      if (Files.exists(file())) {
        written = Long.parseLong(Files.readString(file()).strip());
        saw(written);
      }
    } catch (IOException | NumberFormatException e) {
      LOG.failed(file() + " cannot be read, so sequences go by the clock and the database", e);
    }
  }

  /** The sequences of a server that was lost may have run ahead of the clock, by its restarts. */
  public static long afterALostServer(Instant now) {
    return ChronoUnit.MICROS.between(Instant.EPOCH, now.plus(Duration.ofHours(1)));
  }

  /** Takes note of a number that some node has used. */
  public void saw(long number) {
    highest.accumulateAndGet(number, Math::max);
  }

  public long highest() {
    return highest.get();
  }

  /** The number after which a node that begins to decide goes on. */
  public long takeOver() {
    if (RestoreMark.isIn(node.home())) {
      saw(afterALostServer(clock.instant()));
    }
    return highest.updateAndGet(number -> number == 0 ? 0 : number + LEAD);
  }

  /** Moves the file's number on, once half of its lead is used up. */
  public synchronized void keepAhead() {
    long needed = Math.max(highest(), TimeUnit.MILLISECONDS.toMicros(clock.millis()));
    if (needed + LEAD / 2 > written) {
      // In place and at one length, which also works on a full disk.
      try (RandomAccessFile out = new RandomAccessFile(file().toFile(), "rwd")) {
        byte[] line = ((needed + LEAD) + "\n").getBytes(StandardCharsets.US_ASCII);
        out.write(line);
        out.setLength(line.length);
        written = needed + LEAD;
      } catch (IOException e) {
        LOG.failed(file() + " cannot be written, so keep the clock right at the next start", e);
      }
    }
  }

  private Path file() {
    return node.home().resolve(FILE_NAME);
  }
}
