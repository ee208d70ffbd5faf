package org.quakebrake.core.source;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;

/** One trigger: a station and its newest detection. */
record Pick(Station station, Detection detection) {
  static final Comparator<Pick> BY_ONSET =
      Comparator.comparing(Pick::onset).thenComparing(Pick::id);

  /** An earthquake's own S wave can be this much stronger on the vertical, as a logarithm. */
  private static final double S_OVER_P = 0.7;

  String id() {
    return station.id();
  }

  Position position() {
    return station.position();
  }

  Instant onset() {
    return detection.onset();
  }

  boolean counts() {
    return detection.verdict() == Detection.Verdict.EARTHQUAKE;
  }

  /** The station's estimate. A home sensor's onset is evidence, but its amplitudes are not. */
  @Nullable StationEstimate estimate() {
    return station.role() == Station.Role.HOME ? null : detection.estimate();
  }

  /** How much stronger its P wave is than an earlier one at the station, as a logarithm; or 0. */
  double riseOver(Pick earlier) {
    double rise = Math.log10(detection.predictedGal() / earlier.detection.predictedGal());
    return Double.isFinite(rise) && earlier.onset().isBefore(onset()) ? rise : 0;
  }

  /** Whether it is too strong to be a later wave of an earlier trigger's earthquake. */
  boolean outgrows(Pick earlier) {
    return riseOver(earlier) > S_OVER_P;
  }
}
