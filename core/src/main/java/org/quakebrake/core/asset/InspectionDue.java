package org.quakebrake.core.asset;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Measured;

/**
 * What shaking calls for at one place.
 *
 * @param method {@code FULL_LINE} is a walk
 * @param limitKmH the speed at which trains first run afterwards; null for full speed
 */
public record InspectionDue(Measured.Inspection method, @Nullable Integer limitKmH) {
  public static final InspectionDue NOTHING = new InspectionDue(Measured.Inspection.NONE, null);

  /** The more thorough of the two methods, with the lower of the two limits. */
  public InspectionDue worse(InspectionDue other) {
    return new InspectionDue(
        other.method.compareTo(method) > 0 ? other.method : method,
        other.speed() < speed() ? other.limitKmH : limitKmH);
  }

  /** Whether it has the lighter method, or lets trains run faster. */
  public boolean asksLessThan(InspectionDue other) {
    return method.compareTo(other.method) < 0 || speed() > other.speed();
  }

  private int speed() {
    return limitKmH == null ? Integer.MAX_VALUE : limitKmH;
  }
}
