package org.quakebrake.core.protection;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.railway.Segment;

/**
 * One source's word that a segment may reach its limit.
 *
 * @param source who says so: one onset, one station's shaking, one estimate or one JMA product
 * @param gal the shaking that is predicted or measured there
 * @param at the time of the report, on the source's own clock
 * @param until when the shaking will have passed the whole segment, on the same clock
 * @param evidence made only on demand, as nearly all threats are to segments that already stand
 */
public record Threat(
    Segment segment,
    StopReason reason,
    String source,
    double gal,
    Instant at,
    Instant until,
    AnsweredBy answeredBy,
    Supplier<Evidence> evidence) {

  /** The least that can show a threat to have been harmless, while its source stands by it. */
  public enum AnsweredBy {
    /** A release rule, which checks the alert's own estimate. */
    RULE,
    /** The segment's wayside stations, by measuring less than the limit. */
    WAYSIDE,
    INSPECTION
  }

  /** Whether it tells of ground that is moving, and not of a wave that is to come. */
  public boolean isMeasured() {
    return reason == StopReason.MEASURED_SHAKING
        || reason == StopReason.NEARBY_SHAKING
        || reason == StopReason.INSPECTION_DUE;
  }

  /** Whether one of the segment's own stations has reached the limit. */
  boolean isAtTheWayside() {
    return reason == StopReason.MEASURED_SHAKING || reason == StopReason.INSPECTION_DUE;
  }

  /** The same word, for a hold whose release rules know nothing of its source. */
  public Threat beyondRules() {
    return answeredBy == AnsweredBy.RULE
        ? new Threat(segment, reason, source, gal, at, until, AnsweredBy.WAYSIDE, evidence)
        : this;
  }

  /** One source's worst word for each segment, in the order of their first. */
  public static List<Threat> worstOfEach(Stream<Threat> threats) {
    Map<String, Threat> worst = new LinkedHashMap<>();
    threats.forEach(
        threat ->
            worst.merge(
                threat.segment.id(), threat, (one, other) -> other.gal > one.gal ? other : one));
    return List.copyOf(worst.values());
  }
}
