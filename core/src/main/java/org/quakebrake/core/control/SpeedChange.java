package org.quakebrake.core.control;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.WireName;

/**
 * The speed that a dispatcher asks for.
 *
 * @param restriction the one restriction to raise
 * @param kmFrom with {@code kmTo}, the range of a new restriction
 */
public record SpeedChange(
    Mode mode,
    @Nullable Integer limitKmH,
    @Nullable String restriction,
    @Nullable Double kmFrom,
    @Nullable Double kmTo) {
  /** The kinds of change. */
  public enum Mode implements WireName {
    FULL_SPEED,
    LIMIT,
    TABLE,
    RAISE,
    RESTRICT
  }

  /**
   * Checks the limit.
   *
   * @throws BadInputException if it is no speed
   */
  public SpeedChange {
    if (limitKmH != null
        && (limitKmH < SpeedRestriction.LOWEST_KM_H || limitKmH > SpeedRestriction.HIGHEST_KM_H)) {
      throw new BadInputException(
          "limit_km_h",
          Phrase.of(
              "speed.range",
              limitKmH,
              SpeedRestriction.LOWEST_KM_H,
              SpeedRestriction.HIGHEST_KM_H));
    }
  }

  /** Ends every restriction. */
  public static SpeedChange fullSpeed() {
    return new SpeedChange(Mode.FULL_SPEED, null, null, null, null);
  }

  /** One limit for the whole segment, in place of all but the lower ones that were set by hand. */
  public static SpeedChange limit(int limitKmH) {
    return new SpeedChange(Mode.LIMIT, limitKmH, null, null, null);
  }

  /** Adds the limits that follow the segment's inspections. With none at all, it is full speed. */
  public static SpeedChange byTable() {
    return new SpeedChange(Mode.TABLE, null, null, null, null);
  }

  /**
   * Raises limits on a segment that has no hold.
   *
   * @param restriction null for all that are lower
   * @param limitKmH null for full speed
   */
  public static SpeedChange raise(@Nullable String restriction, @Nullable Integer limitKmH) {
    return new SpeedChange(Mode.RAISE, limitKmH, restriction, null, null);
  }

  /** A further restriction. An end that is not given is the segment's. */
  public static SpeedChange restrict(@Nullable Double kmFrom, @Nullable Double kmTo, int limitKmH) {
    return new SpeedChange(Mode.RESTRICT, limitKmH, null, kmFrom, kmTo);
  }
}
