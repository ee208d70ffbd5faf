package org.quakebrake.cli.station;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;

/**
 * The frames in memory between the sensor, the broker and the disk. It is bounded, and nothing here
 * waits for any of the three.
 */
final class FrameOutbox {
  /** Samples that come one by one are gathered into frames of this length. */
  private static final double FRAME_S = 0.1;

  private static final int MOST_LIVE_FRAMES = 3000;
  private static final int MOST_DISK_FRAMES = 6000;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

  /** A message holds no more than this, which is about 50 KB. */
  private static final int MESSAGE_SAMPLES = 1500;

  private static final int BACKLOG_SAMPLES = 200;

  private final Deque<Frame> live = new ArrayDeque<>();
  private final Deque<Frame> forDisk = new ArrayDeque<>();
  private final Deque<Frame> backlog = new ArrayDeque<>();
  private @Nullable Frame gathered;
  private long liveSinceNanos;
  private boolean linkIsDown;
  private boolean woken;
  private long lost;

  synchronized void add(Frame frame) {
    if (gathered != null && !isContinued(gathered, frame)) {
      flush();
    }
    Frame all = gathered == null ? frame : joined(gathered, frame);
    int samples = (int) Math.ceil(FRAME_S * all.rateHz() - 1e-6);
    int parts = all.length() / samples;
    gathered = parts == 0 ? all : null;
    for (int part = 1; part <= parts; part++) {
      queue(all.slice((part - 1) * samples, part == parts ? all.length() : part * samples));
    }
  }

  /** Lets the samples go that do not yet fill a frame. */
  synchronized void flush() {
    if (gathered != null) {
      queue(gathered);
      gathered = null;
    }
  }

  /** Waits for live frames, or for {@link #wake}, and takes one message of them. */
  synchronized List<Frame> takeLive(Duration patience) throws InterruptedException {
    long until = System.nanoTime() + patience.toNanos();
    while (live.isEmpty() && !woken && until - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, until - System.nanoTime());
    }
    woken = false;
    liveSinceNanos = System.nanoTime();
    List<Frame> frames = first(live, MESSAGE_SAMPLES);
    frames.forEach(frame -> live.remove());
    return frames;
  }

  synchronized void wake() {
    woken = true;
    notifyAll();
  }

  synchronized void linkUp() {
    linkIsDown = false;
  }

  /** From now on frames go to the disk, beginning with those that the broker did not confirm. */
  synchronized void linkDown(List<Frame> unconfirmed) {
    linkIsDown = true;
    unconfirmed.forEach(this::keep);
    keepLive();
  }

  synchronized boolean isLinkDown() {
    return linkIsDown;
  }

  synchronized boolean hasLive() {
    return !live.isEmpty();
  }

  synchronized List<Frame> takeForDisk() {
    List<Frame> frames = List.copyOf(forDisk);
    forDisk.clear();
    return frames;
  }

  /** How many frames the disk was too slow for, since the last call. */
  synchronized long takeLost() {
    long count = lost;
    lost = 0;
    return count;
  }

  synchronized void offerBacklog(List<Frame> frames) {
    backlog.addAll(frames);
  }

  /** One message of the backlog, which stays until it is confirmed. */
  synchronized List<Frame> peekBacklog() {
    return first(backlog, BACKLOG_SAMPLES);
  }

  synchronized void confirmBacklog(List<Frame> sent) {
    sent.forEach(frame -> backlog.remove());
  }

  synchronized boolean hasBacklog() {
    return !backlog.isEmpty();
  }

  private void queue(Frame frame) {
    liveSinceNanos = live.isEmpty() ? System.nanoTime() : liveSinceNanos;
    live.add(frame);
    if (linkIsDown
        || live.size() > MOST_LIVE_FRAMES
        || System.nanoTime() - liveSinceNanos > LONGEST_WAIT.toNanos()) {
      keepLive();
    } else {
      notifyAll();
    }
  }

  private void keepLive() {
    live.forEach(this::keep);
    live.clear();
  }

  private void keep(Frame frame) {
    if (forDisk.size() < MOST_DISK_FRAMES) {
      forDisk.add(frame);
    } else {
      lost++;
    }
  }

  private static List<Frame> first(Deque<Frame> frames, int mostSamples) {
    List<Frame> first = new ArrayList<>();
    int samples = 0;
    for (Frame frame : frames) {
      if (samples >= mostSamples) {
        break;
      }
      first.add(frame);
      samples += frame.length();
    }
    return first;
  }

  private static boolean isContinued(Frame one, Frame next) {
    return Math.abs(Seconds.between(one.end(), next.start())) * one.rateHz() < 0.5
        && Frame.isSameRate(one.rateHz(), next.rateHz());
  }

  private static Frame joined(Frame one, Frame next) {
    double[][] gal = new double[3][];
    for (int c = 0; c < 3; c++) {
      double[] before = one.channel(c);
      gal[c] = Arrays.copyOf(before, before.length + next.channel(c).length);
      System.arraycopy(next.channel(c), 0, gal[c], before.length, next.channel(c).length);
    }
    return new Frame(one.station(), one.start(), one.rateHz(), gal[0], gal[1], gal[2]);
  }
}
