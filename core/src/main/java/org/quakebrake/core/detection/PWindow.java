package org.quakebrake.core.detection;

import java.util.ArrayList;
import java.util.List;

/**
 * The part of a wave that counts as P, and its size. An S pick closes it, and a later pick moves
 * its end: a growing rupture sends one jump after another, each of which passes for S at first.
 */
final class PWindow {
  /** This much of a wave always counts as P. */
  static final double EARLY_S = 3.1;

  private static final double LONGEST_S = 30;
  private static final double STEP_S = 0.1;

  private record Size(int samples, double galSum, double displacementCm) {
    Size with(double gal, double cm) {
      return new Size(samples + 1, galSum + gal, Math.max(displacementCm, cm));
    }
  }

  private final double rateHz;
  private final int stepSamples;

  /** The size at each step, had no S been picked. */
  private final List<Size> steps = new ArrayList<>();

  private Size whole = new Size(0, 0, 0);
  private Size counted = whole;
  private int count;
  private double sDelayS;
  private boolean open;

  PWindow(SampleClock clock) {
    rateHz = clock.rateHz();
    stepSamples = clock.samples(STEP_S);
  }

  /**
   * Takes the vertical's absolute motion, and tells whether the displacement set a new peak.
   *
   * @param pickedS the seconds from P to S, or 0 while there is no pick
   * @param rivalled whether another earthquake may have begun, whose motion must not count
   */
  boolean add(double gal, double cm, double pickedS, boolean rivalled) {
    double beforeCm = counted.displacementCm();
    double ageS = ++count / rateHz;
    boolean own = ageS <= EARLY_S || (ageS <= LONGEST_S && !rivalled);
    open = ageS <= EARLY_S || (own && pickedS == 0);
    whole = own ? whole.with(gal, cm) : whole;
    counted = open ? counted.with(gal, cm) : counted;
    if (ageS <= LONGEST_S && count % stepSamples == 0) {
      steps.add(whole);
    }
    if (pickedS > sDelayS && !steps.isEmpty()) {
      int step = (int) Math.round(pickedS * rateHz / stepSamples);
      Size untilS = steps.get(Math.max(1, Math.min(steps.size(), step)) - 1);
      if (untilS.samples() > counted.samples() && untilS.displacementCm() >= beforeCm) {
        counted = untilS;
      }
    }
    sDelayS = pickedS;
    return counted.displacementCm() > beforeCm;
  }

  /** Whether the newest sample counted as P. */
  boolean isOpen() {
    return open;
  }

  double seconds() {
    return counted.samples() / rateHz;
  }

  double meanGal() {
    return counted.galSum() / counted.samples();
  }

  double displacementCm() {
    return counted.displacementCm();
  }
}
