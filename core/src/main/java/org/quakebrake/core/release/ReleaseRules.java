package org.quakebrake.core.release;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Traffic;

/** All the rules, in the order in which they give the reason. */
public final class ReleaseRules {
  private final List<ReleaseRule> rules;

  public ReleaseRules(Settings settings, Traffic traffic, History history) {
    boolean guarded = settings.get(ControlSettings.POLICY) == ControlSettings.Policy.GUARDED;
    rules =
        List.of(
            new TimetableRule(
                traffic,
                settings.get(ControlSettings.NO_TRAINS_MIN),
                settings.get(ControlSettings.NEAR_LIMIT_SHARE),
                guarded),
            new DistanceRule(settings.get(ControlSettings.DISTANCE_RATIO), guarded),
            historyRule(history, settings.get(ControlSettings.HISTORY_AREA), settings, guarded),
            new NoiseRule(),
            new WeakShakingRule(),
            new CancelledSourceRule());
  }

  /** Whether the history rule would cancel for an epicentre at a place, before its guard. */
  public static Review historyAt(History history, Position place, Settings settings) {
    return historyRule(history, ControlSettings.HistoryArea.EPICENTRE, settings, false)
        .search(List.of(List.of(place)));
  }

  private static HistoryRule historyRule(
      History history, ControlSettings.HistoryArea area, Settings settings, boolean guarded) {
    return new HistoryRule(
        history,
        area,
        settings.get(ControlSettings.HISTORY_RADIUS_KM),
        settings.get(ControlSettings.HISTORY_COVERAGE),
        guarded);
  }

  /** What each rule finds. */
  public List<Review> review(ReleaseFacts facts) {
    // A station that has just stopped sending is not yet known to be silent, so every rule waits
    // for its next report.
    Optional<Evidence> unheard = facts.waiting().wayside().unheardSince(facts.decidedOn());
    return rules.stream()
        .map(rule -> rule.review(facts))
        .map(
            review ->
                unheard
                    .filter(doubt -> review.lifts())
                    .map(doubt -> Review.keeps(review.rule(), doubt))
                    .orElse(review))
        .toList();
  }

  /** The lift that the first applying rule gives. */
  public static Optional<Lift> lift(List<Review> reviews, Instant now) {
    return reviews.stream()
        .filter(Review::lifts)
        .findFirst()
        .map(
            review ->
                new Lift(
                    now,
                    review.rule(),
                    review.evidence(),
                    null,
                    null,
                    review.evidence().finding().equals(TimetableRule.INSPECTION_OWED)));
  }

  /** The same finding for every rule, where a safety rule overrides them all. */
  public static List<Review> overruled(Evidence safetyRule) {
    return Stream.of(ReleaseReason.values())
        .filter(rule -> rule != ReleaseReason.DISPATCHER)
        .map(rule -> Review.keeps(rule, safetyRule))
        .toList();
  }
}
