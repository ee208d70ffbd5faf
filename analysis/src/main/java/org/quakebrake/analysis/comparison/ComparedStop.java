package org.quakebrake.analysis.comparison;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.WireName;
import org.quakebrake.core.railway.Segment;

/**
 * One stop of one segment, with the base settings and with the other ones.
 *
 * @param measuredGal the most that its wayside stations measured, if any reported
 * @param atLimit whether that reached the segment's limit in the base settings
 * @param base missing where the base settings do not stop it
 * @param other missing where the other settings do not
 */
public record ComparedStop(
    String segment,
    String name,
    Change change,
    @Nullable Double measuredGal,
    boolean atLimit,
    @Nullable Side base,
    @Nullable Side other) {

  /** What the other settings do to the stop. */
  public enum Change implements WireName {
    LOST,
    GAINED,
    /** It comes or ends at another time. */
    CHANGED,
    SAME
  }

  /**
   * The stop with one set of settings.
   *
   * @param warningS from the order until the limit was measured or, where it was not, until the S
   *     wave was expected; negative if the order came later. Both sides count to the same moment.
   * @param minutesStopped until its release, or until the data ends
   * @param standing whether it still stands when the data ends
   */
  public record Side(
      Instant stopped,
      String reason,
      @Nullable Double warningS,
      double minutesStopped,
      boolean standing) {}

  static ComparedStop of(
      Segment segment,
      @Nullable Double measuredGal,
      boolean atLimit,
      @Nullable Side base,
      @Nullable Side other) {
    return new ComparedStop(
        segment.id(), segment.name(), change(base, other), measuredGal, atLimit, base, other);
  }

  private static Change change(@Nullable Side base, @Nullable Side other) {
    if (base == null || other == null) {
      return base == null ? Change.GAINED : Change.LOST;
    }
    boolean same =
        Objects.equals(base.warningS(), other.warningS())
            && base.minutesStopped() == other.minutesStopped()
            && base.standing() == other.standing();
    return same ? Change.SAME : Change.CHANGED;
  }
}
