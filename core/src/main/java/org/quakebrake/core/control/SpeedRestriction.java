package org.quakebrake.core.control;

import java.time.Instant;
import org.quakebrake.core.input.WireName;

/** A speed limit on a range of one segment. Where ranges overlap, the lowest counts. */
public record SpeedRestriction(
    String id,
    String segment,
    double kmFrom,
    double kmTo,
    int limitKmH,
    Origin origin,
    String by,
    String note,
    Instant since) {
  public static final int LOWEST_KM_H = 5;
  public static final int HIGHEST_KM_H = 600;

  /** Where a restriction comes from. */
  public enum Origin implements WireName {
    /** It follows an inspection, by the railway's table. */
    TABLE,
    /** A dispatcher let the whole segment run at this limit. */
    RELEASE,
    /** A dispatcher set it on a range. */
    HAND
  }

  public SpeedRestriction raisedTo(int higherKmH) {
    return new SpeedRestriction(id, segment, kmFrom, kmTo, higherKmH, origin, by, note, since);
  }

  /** Whether this one makes the other needless. */
  public boolean implies(SpeedRestriction other) {
    return kmFrom <= other.kmFrom && other.kmTo <= kmTo && limitKmH <= other.limitKmH;
  }
}
