package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;

/**
 * What a new engine knows from the last situation that was published, while the stored state is on
 * its way. The situation may be out of date, so no stop relies on it.
 */
final class TakeoverState {
  /** The S wave follows a P wave that the last engine heard of within this time. */
  private static final double RECENT_S = 60;

  private final EngineClock clock;
  private final Set<String> alerts = new HashSet<>();
  private List<Situation.SegmentState> segments = List.of();
  private @Nullable Long sinceMs;

  TakeoverState(EngineClock clock) {
    this.clock = clock;
  }

  void begin(Situation last) {
    sinceMs = last.at().equals(Instant.EPOCH) ? null : clock.steadyMs();
    last.alerts().forEach(alert -> alerts.add(alert.id()));
    segments = last.segments();
  }

  /** Whether P waves may have gone to the last engine whose shaking comes to this one. */
  boolean isRecent() {
    return sinceMs != null && clock.secondsSince(sinceMs) < RECENT_S;
  }

  /** Whether an alert is known only from the situation, and so without its holds. */
  boolean covers(LiveAlert alert) {
    return alerts.contains(alert.id());
  }

  /** The stored state, with the stops that the last engine sent and never got stored. */
  Recovered complete(Recovered stored) {
    Map<String, Delivery> orders = new LinkedHashMap<>();
    stored.orders().forEach(delivery -> orders.put(delivery.order().segment(), delivery));
    Map<String, Hold> holds = new LinkedHashMap<>();
    stored.holds().forEach(hold -> holds.put(hold.id(), hold));
    for (Situation.SegmentState state : segments) {
      Delivery published = state.order();
      Delivery kept = orders.get(state.segment());
      if (published != null
          && published.order().kind() == Order.Kind.STOP
          && (kept == null || kept.order().sequence() <= published.order().sequence())) {
        orders.merge(
            state.segment(),
            published,
            (old, lost) -> old.order().equals(lost.order()) ? old : lost);
        state.holds().stream()
            .filter(
                hold -> kept == null || !kept.order().equals(published.order()) || hold.manual())
            .forEach(hold -> holds.putIfAbsent(hold.id(), hold));
      }
    }
    segments = List.of();
    return new Recovered(
        stored.alerts(),
        List.copyOf(holds.values()),
        List.copyOf(orders.values()),
        stored.tasks(),
        stored.speeds(),
        stored.fromBackup());
  }

  /** Ends the trust in alerts, and gives those that storage does not have. */
  Set<String> refutedBy(List<Alert> stored) {
    Set<String> refuted = new HashSet<>(alerts);
    stored.forEach(alert -> refuted.remove(alert.id()));
    alerts.clear();
    return refuted;
  }
}
