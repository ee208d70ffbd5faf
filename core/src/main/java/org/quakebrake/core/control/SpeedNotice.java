package org.quakebrake.core.control;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of a segment's speed restrictions after one change. The one with the highest sequence stands.
 *
 * @param restrictions none once the last has ended
 * @param by who made the change; missing where the engine did
 * @param stopSequence the stop order under which train control was told that it may run at these
 *     limits; missing until it is told
 */
public record SpeedNotice(
    String id,
    long sequence,
    String segment,
    List<SpeedRestriction> restrictions,
    Instant at,
    @Nullable String by,
    @Nullable Long stopSequence) {
  public SpeedNotice toldUnder(Order stop) {
    return new SpeedNotice(id, sequence, segment, restrictions, at, by, stop.sequence());
  }
}
