package org.quakebrake.core.asset;

import org.jspecify.annotations.Nullable;

/**
 * One row of the inspection table. It applies where any of its bounds is reached, and with no
 * bound, wherever the segment's stop limit is.
 */
public record InspectionRule(
    StructureKind kind,
    @Nullable Double siKine,
    @Nullable Double peakGal,
    @Nullable Double intensity,
    InspectionDue due) {

  public boolean hasBounds() {
    return siKine != null || peakGal != null || intensity != null;
  }

  boolean appliesAt(ShakingLevel level) {
    return !hasBounds()
        || (siKine != null && level.siKine() >= siKine)
        || (peakGal != null && level.peakGal() >= peakGal)
        || (intensity != null && level.intensity() >= intensity);
  }
}
