package org.quakebrake.cli.station;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.station.Frame;

/** Moves frames from the outbox to the disk and, while the link is up, back again. */
final class SpoolKeeper implements Runnable {
  private static final long PAUSE_MS = 100;
  private static final Duration FORCE_EVERY = Duration.ofSeconds(1);

  private final Path folder;
  private final long mostBytes;
  private final FrameOutbox outbox;
  private final Consumer<String> log;
  private @Nullable FrameSpool spool;
  private FrameSpool.@Nullable Batch sending;
  private long forcedNanos = System.nanoTime();
  private boolean unforced;
  private String trouble = "";
  private volatile long bytes;
  private volatile long rounds;
  private volatile boolean ending;

  SpoolKeeper(Path folder, long mostBytes, FrameOutbox outbox, Consumer<String> log) {
    this.folder = folder;
    this.mostBytes = mostBytes;
    this.outbox = outbox;
    this.log = log;
  }

  long bytes() {
    return bytes;
  }

  /** How often it has emptied the outbox. */
  long rounds() {
    return rounds;
  }

  /** Has it store what is left, and end. */
  void end() {
    ending = true;
  }

  @Override
  public void run() {
    try {
      boolean last = false;
      for (long round = 1; !last; round++) {
        last = ending;
        step(last);
        rounds = round;
        Thread.sleep(last ? 0 : PAUSE_MS);
      }
    } catch (InterruptedException e) {
      log.accept("Frames are no longer kept.");
    }
  }

  private void step(boolean last) {
    List<Frame> frames = outbox.takeForDisk();
    try {
      spool = spool == null ? new FrameSpool(folder, mostBytes) : spool;
      for (Frame frame : frames) {
        spool.add(frame);
        unforced = true;
      }
      refill(spool);
      bytes = spool.bytes();
      if (last) {
        spool.close();
      } else if (unforced && System.nanoTime() - forcedNanos > FORCE_EVERY.toNanos()) {
        spool.force();
        forcedNanos = System.nanoTime();
        unforced = false;
      }
      if (outbox.takeLost() > 0) {
        tell("The disk is too slow, and frames were lost.");
      } else if (spool.hasOverflowed()) {
        tell("The backlog is full, and its older frames are being dropped.");
      } else if (bytes == 0) {
        trouble = "";
      }
    } catch (IOException e) {
      tell("Frames cannot be kept in " + folder + ": " + e.getClass().getSimpleName() + ".");
    }
  }

  private void refill(FrameSpool files) throws IOException {
    if (outbox.hasBacklog()) {
      return;
    }
    if (sending != null) {
      long sent = sending.number();
      sending = null;
      files.remove(sent);
      if (files.bytes() == 0) {
        log.accept("The backlog has been sent.");
      }
    }
    sending = outbox.isLinkDown() ? null : files.oldest();
    if (sending != null) {
      outbox.offerBacklog(sending.frames());
    }
  }

  private void tell(String news) {
    if (!news.equals(trouble)) {
      trouble = news;
      log.accept(news);
    }
  }
}
