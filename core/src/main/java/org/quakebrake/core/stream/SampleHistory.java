package org.quakebrake.core.stream;

import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;

/** The newest seconds of one gapless run of samples, which it numbers from the run's start. */
final class SampleHistory {
  /** Two copies of a sample differ by less than this, however they were rounded on their way. */
  private static final double SAME_GAL = 1e-3;

  /** A growing wave may leave its last second's range by this many times that range. */
  private static final double MOST_SWINGS = 2;

  private final String station;
  private final Instant origin;
  private final double rateHz;
  private final int capacity;
  private final float[][] rings = new float[3][];
  private long count;

  /** An empty trace for the run that starts with this frame. */
  SampleHistory(Frame first, double keptS) {
    station = first.station();
    origin = first.start();
    rateHz = first.rateHz();
    capacity = (int) Math.ceil(keptS * rateHz);
    for (int c = 0; c < 3; c++) {
      rings[c] = new float[first.channel(c).length == 0 ? 0 : capacity];
    }
  }

  double rateHz() {
    return rateHz;
  }

  long count() {
    return count;
  }

  /** The number of the oldest sample that is still kept. */
  long oldest() {
    return Math.max(0, count - capacity);
  }

  Instant timeOf(long sample) {
    return Seconds.after(origin, sample / rateHz);
  }

  Instant end() {
    return timeOf(count);
  }

  /** Where a time falls, in samples from the run's start. */
  double placeOf(Instant time) {
    return Seconds.between(origin, time) * rateHz;
  }

  /** Whether the frame has this run's rate and live channels. */
  boolean isLike(Frame frame) {
    for (int c = 0; c < 3; c++) {
      if ((frame.channel(c).length == 0) != (rings[c].length == 0)) {
        return false;
      }
    }
    return Frame.isSameRate(rateHz, frame.rateHz());
  }

  void append(Frame frame) {
    for (int c = 0; c < 3; c++) {
      int at = (int) (count % capacity);
      for (double gal : frame.channel(c)) {
        rings[c][at] = (float) gal;
        at = at + 1 == capacity ? 0 : at + 1;
      }
    }
    count += frame.length();
  }

  /** The samples from {@code from} up to, but without, {@code to}, as far as they are kept. */
  Frame slice(long from, long to) {
    long first = Math.max(from, oldest());
    int length = (int) Math.max(0, Math.min(to, count) - first);
    double[][] gal = new double[3][];
    for (int c = 0; c < 3; c++) {
      gal[c] = new double[rings[c].length == 0 ? 0 : length];
      int at = (int) (first % capacity);
      for (int i = 0; i < gal[c].length; i++) {
        gal[c][i] = rings[c][at];
        at = at + 1 == capacity ? 0 : at + 1;
      }
    }
    return new Frame(station, timeOf(first), rateHz, gal[0], gal[1], gal[2]);
  }

  /** The vertical's standard deviation in the last seconds, unless it has no samples. */
  @Nullable Double verticalDeviation(double seconds) {
    float[] ring = rings[0];
    long first = Math.max(oldest(), count - Math.round(seconds * rateHz));
    long length = count - first;
    if (ring.length == 0 || length == 0) {
      return null;
    }
    int at = (int) (first % capacity);
    double offset = ring[at];
    double sum = 0;
    double squares = 0;
    for (long i = 0; i < length; i++) {
      double gal = ring[at] - offset;
      sum += gal;
      squares += gal * gal;
      at = at + 1 == capacity ? 0 : at + 1;
    }
    return Math.sqrt(Math.max(0, squares - sum * sum / (double) length) / (double) length);
  }

  private Frame last(double seconds) {
    return slice(count - Math.round(seconds * rateHz), count);
  }

  /**
   * Whether the frame gives other values for samples that are kept here. One channel that agrees
   * clears it, and so does one that agrees a sample earlier or later, as jitter may have moved it.
   */
  boolean contradicts(Frame frame) {
    long first = Math.round(placeOf(frame.start()));
    for (int c = 0; c < 3; c++) {
      for (int shift = -1; shift <= 1; shift++) {
        if (rings[c].length > 0 && agrees(rings[c], frame.channel(c), first + shift)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the frame starts near enough to the last second's samples to have their offset. */
  boolean hasOffsetOf(Frame next) {
    Frame recent = last(1);
    for (int c = 0; c < 3; c++) {
      if (rings[c].length > 0) {
        DoubleSummaryStatistics before = Arrays.stream(recent.channel(c)).summaryStatistics();
        double swing = before.getMax() - before.getMin();
        if (Math.abs(next.channel(c)[0] - before.getAverage()) > MOST_SWINGS * swing) {
          return false;
        }
      }
    }
    return true;
  }

  /** Samples that follow the kept ones and show no motion: the last second's mean. */
  Frame atRest(int length) {
    Frame recent = last(1);
    double[][] gal = new double[3][];
    for (int c = 0; c < 3; c++) {
      gal[c] = new double[rings[c].length == 0 ? 0 : length];
      Arrays.fill(gal[c], Arrays.stream(recent.channel(c)).average().orElse(0));
    }
    return new Frame(station, end(), rateHz, gal[0], gal[1], gal[2]);
  }

  private boolean agrees(float[] ring, double[] gal, long first) {
    for (long at = Math.max(first, oldest()); at < Math.min(first + gal.length, count); at++) {
      float kept = ring[(int) (at % capacity)];
      if (Math.abs(gal[(int) (at - first)] - kept) > SAME_GAL + Math.ulp(kept)) {
        return false;
      }
    }
    return true;
  }
}
