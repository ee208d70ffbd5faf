package org.quakebrake.core.release;

import java.util.List;
import java.util.Set;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.ReleaseProposal;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Traffic;

/** All the rules, in the order in which they give the reason. */
public final class ReleaseRules {
  private static final Set<ReleaseReason> PUBLISHED =
      Set.of(
          ReleaseReason.NO_TRAINS,
          ReleaseReason.DISTANCE_MISMATCH,
          ReleaseReason.NO_SEISMIC_HISTORY);

  private final Settings settings;
  private final List<ReleaseRule> rules;

  public ReleaseRules(Settings settings, Traffic traffic, History history) {
    this.settings = settings;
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

  /** What each rule finds. A rule that would lift the hold only proposes that to the guard. */
  public List<Review> review(ReleaseFacts facts) {
    return rules.stream().map(rule -> rule.review(facts)).toList();
  }

  /** A rule's proposal, under the policy that is set. */
  public ReleaseProposal proposal(ReleaseReason rule, LiveHold hold, long version) {
    return settings.get(ControlSettings.POLICY) == ControlSettings.Policy.PUBLISHED
            && PUBLISHED.contains(rule)
        ? ReleaseProposal.asPublished(hold, version)
        : ReleaseProposal.ofRule(rule, hold, version, settings.get(ControlSettings.WAIT_S));
  }

  /** Why a segment runs although it owes an inspection. */
  public Evidence owingInspection(ReleaseFacts facts) {
    Reach checked = facts.checked();
    double dueMin = settings.get(ControlSettings.NO_TRAINS_MIN);
    return checked != null && checked.reaches()
        ? checked.describe(Evidence.of("trains.none_inspection").with("due", dueMin))
        : Evidence.of("trains.none_warned").with("due", dueMin);
  }
}
