package org.quakebrake.analysis.calibration;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.detection.Estimator;
import org.quakebrake.core.detection.Formula;
import org.quakebrake.core.detection.Reading;
import org.quakebrake.core.geo.Seconds;

/**
 * One look at an earthquake's wave, as the on-site prediction sees it.
 *
 * @param leadS the time that was left until strong shaking
 */
record OnsiteSample(
    double logGal, double logKine, double logSlope, double logAge, double ageS, double leadS) {
  /** The moments before a time at which the wave was judged an earthquake and had grown. */
  static List<OnsiteSample> of(List<TriggerReadings> tracks, Instant until) {
    List<OnsiteSample> moments = new ArrayList<>();
    for (TriggerReadings track : tracks) {
      double untilS = Seconds.between(track.onset(), until);
      double peaks = 0;
      for (Reading reading : track.readings()) {
        double now = reading.size().peakGal() + reading.size().peakKine();
        if (reading.ageS() >= track.earthquakeS()
            && reading.ageS() < untilS
            && now > peaks
            && Estimator.looksAhead(reading)) {
          peaks = now;
          double[] terms = Formula.ONSITE.terms(reading, Double.NaN);
          moments.add(
              new OnsiteSample(
                  terms[1], terms[2], terms[3], terms[4], reading.ageS(), untilS - reading.ageS()));
        }
      }
    }
    return moments;
  }

  /** The formula's value for these coefficients. */
  double index(double[] blend) {
    return blend[0]
        + blend[1] * logGal
        + blend[2] * logKine
        + blend[3] * logSlope
        + blend[4] * logAge;
  }
}
