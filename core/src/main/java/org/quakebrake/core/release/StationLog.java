package org.quakebrake.core.release;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;

/** What one station has reported in the last ten minutes, and whether it kept reporting. */
public final class StationLog {
  private static final int SECONDS_KEPT = 600;

  /** Reports come every second, so a longer step between two of them is a hole in the data. */
  private static final double LONGEST_STEP_S = 2.5;

  /** A rise by this factor over the seconds before is a new wave, however far below the peak. */
  private static final double FRESH_RISE = 1.5;

  private final float[] peakBySecond = new float[SECONDS_KEPT];
  private Instant lastReport = Instant.MIN;
  private Instant runStart = Instant.MAX;
  private Instant previousRunEnd = Instant.MIN;
  private boolean faulty;
  private @Nullable Detection newestP;

  public void report(Shaking shaking) {
    Instant at = shaking.at();
    if (at.isBefore(lastReport)) {
      return;
    }
    if (faulty || !isContinuedBy(shaking)) {
      previousRunEnd = lastReport;
      runStart = at;
    }
    long second = at.getEpochSecond();
    for (long passed = Math.max(lastReport.getEpochSecond() + 1, second - SECONDS_KEPT + 1);
        passed <= second;
        passed++) {
      peakBySecond[Math.floorMod(passed, SECONDS_KEPT)] = 0;
    }
    int slot = Math.floorMod(second, SECONDS_KEPT);
    // A clipped sensor gives no upper bound, so it can never show calm.
    float gal = shaking.clipped() ? Float.POSITIVE_INFINITY : (float) shaking.gal();
    peakBySecond[slot] = Math.max(peakBySecond[slot], gal);
    lastReport = at;
    faulty = false;
  }

  /** The station's data cannot be trusted, from its last report on. */
  public void fault() {
    faulty = true;
  }

  /** Notes a trigger that the station takes for an earthquake. */
  public void saw(Detection detection) {
    if (newestP == null || !detection.onset().isBefore(newestP.onset())) {
      newestP = detection;
    }
  }

  public Instant lastReport() {
    return lastReport;
  }

  /**
   * When the S wave behind its newest P wave came, or else {@code longestLagS} after that P wave.
   */
  Instant latestS(double longestLagS) {
    if (newestP == null) {
      return Instant.MIN;
    }
    return Objects.requireNonNullElse(
        newestP.sArrival(), Seconds.after(newestP.onset(), longestLagS));
  }

  /**
   * Whether the station was sending when the earthquake began, or later, and then stopped or
   * failed.
   */
  boolean fellSilent(Instant began, Instant now, double silenceS) {
    Instant before = Seconds.after(began, -silenceS);
    boolean brokeOff = runStart.isAfter(began) && previousRunEnd.isAfter(before);
    return brokeOff || (lastReport.isAfter(before) && !isSending(now, silenceS));
  }

  /** Whether it has reported without a break from {@code from} until now. */
  boolean keptSending(Instant from, Instant now, double silenceS) {
    return !runStart.isAfter(from) && isSending(now, silenceS);
  }

  private boolean isSending(Instant now, double silenceS) {
    return !faulty && Seconds.between(lastReport, now) <= silenceS;
  }

  /** The peak of its last two seconds if that beats the ten before them, and else 0. */
  public double risingToGal() {
    double recent = peakGal(1, 0);
    return recent > peakGal(11, 2) ? recent : 0;
  }

  /** Whether a report follows the last one with no data missing between them. */
  public boolean isContinuedBy(Shaking shaking) {
    return Seconds.between(lastReport, shaking.at()) <= LONGEST_STEP_S;
  }

  /** The peak since {@code from}; infinite if that is longer ago than the log reaches. */
  public double peakGalSince(Instant from) {
    long back = lastReport.getEpochSecond() - from.getEpochSecond();
    return back >= SECONDS_KEPT ? Double.POSITIVE_INFINITY : peakGal(back, 0);
  }

  /** Whether the last {@code settleS} were at rest, or well under the peak and not rising. */
  boolean hasSettled(Instant from, double settleS, double share, double restGal) {
    long window = (long) Math.ceil(settleS);
    double recent = peakGal(window - 1, 0);
    return recent < restGal
        || (recent <= share * peakGalSince(from)
            && recent <= FRESH_RISE * peakGal(2 * window - 1, window));
  }

  private double peakGal(long fromSecondsBack, long toSecondsBack) {
    double peak = 0;
    for (long back = toSecondsBack; back <= fromSecondsBack; back++) {
      peak =
          Math.max(
              peak, peakBySecond[Math.floorMod(lastReport.getEpochSecond() - back, SECONDS_KEPT)]);
    }
    return peak;
  }
}
