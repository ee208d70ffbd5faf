package org.quakebrake.core.control;

import java.util.List;
import java.util.stream.Stream;

/** What one release rule found: why it lifts a hold, or why it does not. */
public record Review(ReleaseReason rule, boolean lifts, Evidence evidence) {
  public static Review lifts(ReleaseReason rule, Evidence evidence) {
    return new Review(rule, true, evidence);
  }

  public static Review keeps(ReleaseReason rule, Evidence evidence) {
    return new Review(rule, false, evidence);
  }

  /** The same finding for every rule, where a safety rule overrides them all. */
  public static List<Review> allKeep(Evidence safetyRule) {
    return Stream.of(ReleaseReason.values())
        .filter(rule -> rule != ReleaseReason.DISPATCHER)
        .map(rule -> keeps(rule, safetyRule))
        .toList();
  }
}
