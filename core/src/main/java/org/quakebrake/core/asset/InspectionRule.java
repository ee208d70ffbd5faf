package org.quakebrake.core.asset;

import java.util.ArrayList;
import java.util.List;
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

  /** The weakest shaking at which it applies, once for each of its bounds. */
  List<ShakingLevel> thresholds() {
    List<ShakingLevel> levels = new ArrayList<>();
    if (siKine != null) {
      levels.add(new ShakingLevel(siKine, 0, 0));
    }
    if (peakGal != null) {
      levels.add(new ShakingLevel(0, peakGal, 0));
    }
    if (intensity != null) {
      levels.add(new ShakingLevel(0, 0, intensity));
    }
    return hasBounds() ? levels : List.of(new ShakingLevel(0, 0, 0));
  }

  boolean appliesAt(ShakingLevel level) {
    return !hasBounds()
        || (siKine != null && level.siKine() >= siKine)
        || (peakGal != null && level.peakGal() >= peakGal)
        || (intensity != null && level.intensity() >= intensity);
  }
}
