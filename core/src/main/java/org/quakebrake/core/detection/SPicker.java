package org.quakebrake.core.detection;

import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.signal.Filter;

/**
 * Finds the S onset. Whenever the horizontals have reached a new peak, it looks back for where
 * their energy jumped. A later and stronger jump replaces the pick, and a pick is withdrawn if what
 * follows does not fade, since it was then a part of P.
 */
final class SPicker implements SampleSink {
  private static final double BIN_S = 0.1;
  private static final int BINS = 600;

  /** The least length of each side of a jump, and the wait after a new peak, in bins. */
  private static final int SIDE = 3;

  /** The search leaves out this first share of the time, in which the P wave itself grows. */
  private static final double SKIPPED = 0.45;

  private static final int EARLIEST_BIN = 9;

  /** By twice the S-P time and this many bins, a true S wave has lost this share of its energy. */
  private static final int FADE_BINS = 40;

  private static final double FADED = 0.7;

  /** A jump this many times the least counts even on ground that shakes the vertical as well. */
  private static final double PLAIN_JUMP = 3;

  private static final double PLAIN_RATIO = 0.7;

  private final Filter up;
  private final Filter north;
  private final Filter east;
  private final int binSamples;
  private final double binS;
  private final double leastJump;
  private final double leastRatio;
  private final double[] vertical = new double[BINS + 1];
  private final double[] horizontal = new double[BINS + 1];
  private double verticalSum;
  private double horizontalSum;
  private int filled;
  private int bins;
  private double peak;
  private int searchAt;
  private int pick = -1;

  SPicker(StationSetup site) {
    up = site.bands().shear();
    north = site.bands().shear();
    east = site.bands().shear();
    binSamples = site.clock().samples(BIN_S);
    binS = binSamples / site.rateHz();
    leastJump = site.settings().get(DetectionSettings.S_JUMP);
    leastRatio = site.settings().get(DetectionSettings.S_HORIZONTAL);
  }

  /** Takes a sample from before the onset. */
  void prime(double ud, double ns, double ew) {
    up.next(ud);
    north.next(ns);
    east.next(ew);
  }

  @Override
  public void add(double ud, double ns, double ew) {
    if (bins == BINS) {
      return;
    }
    double u = up.next(ud);
    double n = north.next(ns);
    double e = east.next(ew);
    verticalSum += u * u;
    horizontalSum += (n * n + e * e) / 2;
    if (++filled == binSamples) {
      filled = 0;
      vertical[++bins] = verticalSum;
      horizontal[bins] = horizontalSum;
      review();
    }
  }

  /** The seconds from P to S, or 0 while there is no pick. */
  double delayS() {
    return pick < 0 ? 0 : pick * binS;
  }

  private void review() {
    double level = ChangePoint.mean(horizontal, Math.max(0, bins - SIDE), bins);
    if (level > peak) {
      peak = level;
      searchAt = searchAt < bins ? Math.max(EARLIEST_BIN, bins + SIDE) : searchAt;
    }
    if (bins == searchAt) {
      search();
    }
    if (pick >= 0 && bins == 2 * pick + FADE_BINS && !fades()) {
      pick = -1;
    }
  }

  private boolean fades() {
    int half = (bins - pick) / 2;
    return ChangePoint.mean(horizontal, bins - half, bins)
        < FADED * ChangePoint.mean(horizontal, pick, pick + half);
  }

  private void search() {
    int from = (int) (bins * SKIPPED);
    int jump = ChangePoint.rise(horizontal, from, bins, SIDE - 1, SIDE);
    if (jump < 0) {
      return;
    }
    double rise =
        ChangePoint.mean(horizontal, jump, bins) / ChangePoint.mean(horizontal, from, jump);
    boolean turned = ratio(jump, bins) > Math.max(leastRatio, ratio(0, jump));
    boolean plain =
        rise > PLAIN_JUMP * leastJump
            && jump > EARLIEST_BIN
            && ratio(jump, bins) > PLAIN_RATIO * leastRatio;
    if ((rise > leastJump && turned) || plain) {
      pick = jump;
    }
  }

  private double ratio(int from, int to) {
    return ChangePoint.mean(horizontal, from, to) / ChangePoint.mean(vertical, from, to);
  }
}
