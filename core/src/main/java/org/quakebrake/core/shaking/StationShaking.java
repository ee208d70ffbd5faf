package org.quakebrake.core.shaking;

import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;

/** What one station has seen of one earthquake. Times are in seconds from its first sign. */
final class StationShaking {
  /** A peak has to grow by this factor to be news. */
  private static final double RISE = 1.05;

  /** Shaking that stays under a quarter of its peak for this long has ended. */
  private static final double LULL_S = 15;

  /** Reports come every second, so a longer step is a hole in which the peak may have passed. */
  private static final double LONGEST_STEP_S = 2.5;

  double peakGal;
  double siKine;
  double intensity = Double.NEGATIVE_INFINITY;
  boolean clipped;

  /** What its P wave predicted. */
  double forecastGal;

  double onsetS = Double.NaN;
  double pickedS = Double.NaN;
  double heardS = Double.NEGATIVE_INFINITY;

  /** Since when it has reported without a break. */
  double unbrokenFromS = Double.POSITIVE_INFINITY;

  double roseAtS = Double.NEGATIVE_INFINITY;

  /** The start of the shaking that holds the peak, and its last moment at half the peak. */
  double spellFromS = Double.NEGATIVE_INFINITY;

  double strongUntilS = Double.NEGATIVE_INFINITY;

  /** When its report will mean something else, even if nothing rises. */
  double nextStageS = Double.NEGATIVE_INFINITY;

  /** When S is expected, as last worked out. */
  double expectedS = Double.POSITIVE_INFINITY;

  /** Whether it was watched until the shaking had passed, as last worked out. */
  boolean passed;

  private double risenGal;
  private double stirredAtS = Double.NEGATIVE_INFINITY;
  private boolean spellOver;

  boolean hasTriggered() {
    return !Double.isNaN(onsetS);
  }

  /** Takes a report, and tells whether it changes what the station says. */
  boolean measure(Shaking shaking, double atS) {
    if (atS - heardS > LONGEST_STEP_S && !passed) {
      unbrokenFromS = atS;
    }
    heardS = Math.max(heardS, atS);
    double gal = shaking.gal();
    spellOver |= atS - stirredAtS > LULL_S;
    if (gal > peakGal && spellOver) {
      spellOver = false;
      spellFromS = atS;
    }
    peakGal = Math.max(peakGal, gal);
    siKine = Math.max(siKine, shaking.siKine());
    intensity = Math.max(intensity, shaking.intensity());
    if (!spellOver && gal >= peakGal / 4) {
      stirredAtS = atS;
      strongUntilS = gal >= peakGal / 2 ? atS : strongUntilS;
    }
    boolean news = heardS >= nextStageS || (shaking.clipped() && !clipped);
    clipped |= shaking.clipped();
    if (peakGal > RISE * risenGal) {
      risenGal = peakGal;
      roseAtS = atS;
      return true;
    }
    return news;
  }

  /** Takes the news of a trigger, and tells whether it changes what the station says. */
  boolean foretell(Detection detection, double onset, double atS, double sPickS) {
    boolean news = !hasTriggered() || atS >= nextStageS;
    if (!hasTriggered() || onset <= onsetS) {
      onsetS = onset;
      news |= Double.compare(pickedS, sPickS) != 0;
      pickedS = sPickS;
    }
    heardS = Math.max(heardS, Math.min(atS, heardS + LONGEST_STEP_S / 2));
    // Once S is there, the prediction is made from S, and says nothing that the peak does not.
    if (detection.predictedGal() > forecastGal && (atS < expectedS || forecastGal == 0)) {
      news |= detection.predictedGal() > RISE * forecastGal;
      forecastGal = detection.predictedGal();
    }
    return news;
  }

  /** Takes over what the station showed of an earthquake that turned out to be this one. */
  void absorb(StationShaking other, double shiftS) {
    if (other.peakGal > peakGal) {
      peakGal = other.peakGal;
      roseAtS = Math.max(roseAtS, other.roseAtS + shiftS);
    }
    siKine = Math.max(siKine, other.siKine);
    intensity = Math.max(intensity, other.intensity);
    clipped |= other.clipped;
    forecastGal = Math.max(forecastGal, other.forecastGal);
    onsetS = hasTriggered() ? onsetS : other.onsetS + shiftS;
  }
}
