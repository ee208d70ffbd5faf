package org.quakebrake.analysis.calibration;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.source.GroundMotion;

/**
 * One station's peak in an earthquake whose hypocentre is known.
 *
 * @param logGal log10 of the alarm acceleration
 * @param fromIntensity whether that was worked out from a reported intensity, and not measured
 */
public record RecordedPeak(
    String event,
    double magnitude,
    double depthKm,
    double distanceKm,
    @Nullable Position station,
    double logGal,
    boolean fromIntensity) {

  double predicted(GroundMotion motion) {
    return motion.logGal(magnitude, depthKm, distanceKm);
  }

  double excess(GroundMotion motion) {
    return logGal - predicted(motion);
  }
}
