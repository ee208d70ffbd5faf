package org.quakebrake.core.inspection;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.ShakingLevel;

/**
 * What one earthquake calls for at one site.
 *
 * @param level the upper bounds of its shaking there
 * @param alert missing where late data showed the shaking
 */
public record InspectionNeed(
    InspectionSite site, InspectionDue due, ShakingLevel level, @Nullable String alert) {
  /** The worse of two needs in each respect, at this one's site, under the stronger one's alert. */
  public InspectionNeed worse(InspectionNeed other) {
    return new InspectionNeed(
        site,
        due.worse(other.due),
        new ShakingLevel(
            Math.max(level.siKine(), other.level.siKine()),
            Math.max(level.peakGal(), other.level.peakGal()),
            Math.max(level.intensity(), other.level.intensity())),
        other.level.peakGal() > level.peakGal() ? other.alert : alert);
  }

  InspectionNeed at(InspectionSite other) {
    return new InspectionNeed(other, due, level, alert);
  }
}
