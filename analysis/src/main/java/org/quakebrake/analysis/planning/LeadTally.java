package org.quakebrake.analysis.planning;

import org.jspecify.annotations.Nullable;

/** The warnings of strong shaking, each weighed by its rate a year. */
final class LeadTally {
  private static final int BINS_A_SECOND = 10;
  private static final int LONGEST_S = 300;

  private final double[] bins = new double[LONGEST_S * BINS_A_SECOND + 1];
  private double perYear;
  private double inTimePerYear;
  private double secondsPerYear;

  void add(double leadS, double rate) {
    bins[(int) Math.round(Math.min(leadS, LONGEST_S) * BINS_A_SECOND)] += rate;
    perYear += rate;
    inTimePerYear += leadS >= NetworkPlan.IN_TIME_S ? rate : 0;
    secondsPerYear += leadS * rate;
  }

  double perYear() {
    return perYear;
  }

  @Nullable Double inTimePct() {
    return perYear == 0 ? null : inTimePctLess(0);
  }

  /** If so many a year were no longer in time. */
  double inTimePctLess(double latePerYear) {
    return (double) Math.round(1000 * Math.max(0, inTimePerYear - latePerYear) / perYear) / 10;
  }

  @Nullable Double meanS() {
    return perYear == 0 ? null : (double) Math.round(100 * secondsPerYear / perYear) / 100;
  }

  /** The warning that a share of them stays under. */
  @Nullable Double quantileS(double share) {
    double sum = 0;
    for (int bin = 0; perYear > 0 && bin < bins.length; bin++) {
      sum += bins[bin];
      if (sum >= share * perYear) {
        return (double) bin / BINS_A_SECOND;
      }
    }
    return null;
  }
}
