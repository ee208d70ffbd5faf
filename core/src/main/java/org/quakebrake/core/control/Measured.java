package org.quakebrake.core.control;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.WireName;

/**
 * The strongest shaking that a segment's wayside stations measured during a hold.
 *
 * @param atLimit whether it reached the segment's limit, so that a release needs an inspection
 * @param clipped whether the figures are lower bounds
 */
public record Measured(
    String station,
    double peakGal,
    double intensity,
    double siKine,
    boolean atLimit,
    boolean clipped,
    Inspection inspection) {

  /** How track is inspected, from the lightest method to a walk. */
  public enum Inspection implements WireName {
    NONE,
    SLOW_RUN,
    SPOT_CHECK,
    FULL_LINE
  }

  /** The worst of this report and of what was measured before it. */
  public Measured after(@Nullable Measured before) {
    Measured earlier = before == null ? this : before;
    boolean reached = atLimit || earlier.atLimit;
    Inspection due = inspection.compareTo(earlier.inspection) > 0 ? inspection : earlier.inspection;
    return new Measured(
        peakGal > earlier.peakGal ? station : earlier.station,
        Math.max(peakGal, earlier.peakGal),
        Math.max(intensity, earlier.intensity),
        Math.max(siKine, earlier.siKine),
        reached,
        clipped || earlier.clipped,
        reached ? due : Inspection.NONE);
  }
}
