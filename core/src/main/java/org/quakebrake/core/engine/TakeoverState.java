package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.geo.Seconds;

/**
 * What a new engine takes on trust from the last situation that was published, while the stored
 * state is on its way. Trains already stand on the segments that were stopped then, so news of
 * those waits for their holds to come back, and does not double them. No other stop waits.
 */
final class TakeoverState {
  /** If the holds take longer than this to come back, the segments are stopped afresh. */
  private static final double LONGEST_S = 10;

  private final Set<String> stopped = new HashSet<>();
  private final Set<String> alerts = new HashSet<>();
  private final List<Consumer<Instant>> postponed = new ArrayList<>();
  private Instant since = Instant.EPOCH;

  void begin(Situation last, Instant now) {
    since = now;
    last.alerts().forEach(alert -> alerts.add(alert.id()));
    // A segment with no hold has a release on its way, and may be running.
    last.segments().stream()
        .filter(state -> state.stopped() && !state.holds().isEmpty())
        .forEach(state -> stopped.add(state.segment()));
  }

  /** Acts now on the threats to running segments, and later on those to standing ones. */
  void act(List<Threat> threats, Instant now, BiConsumer<List<Threat>, Instant> action) {
    if (stopped.isEmpty()) {
      action.accept(threats, now);
      return;
    }
    List<Threat> known = threats.stream().filter(this::isToStandingSegment).toList();
    if (!known.isEmpty()) {
      postponed.add(later -> action.accept(known, later));
    }
    action.accept(threats.stream().filter(threat -> !isToStandingSegment(threat)).toList(), now);
  }

  /** Runs {@code step} now, and once more for the holds that are yet to come back. */
  void repeatLater(Runnable step) {
    step.run();
    if (!stopped.isEmpty()) {
      postponed.add(later -> step.run());
    }
  }

  boolean isOverdue(Instant now) {
    return Math.abs(Seconds.between(since, now)) >= LONGEST_S;
  }

  /** Stops trusting that any segment stands, and does what was put off. */
  void catchUp(Instant now) {
    stopped.clear();
    List<Consumer<Instant>> due = List.copyOf(postponed);
    postponed.clear();
    due.forEach(step -> step.accept(now));
  }

  /** Whether an incident is known only from the situation, and so without its holds. */
  boolean covers(LiveAlert liveAlert) {
    return alerts.contains(liveAlert.id());
  }

  /** Ends the trust in alerts, and gives those that storage does not have as active. */
  Set<String> refutedBy(List<Alert> stored) {
    Set<String> refuted = new HashSet<>(alerts);
    stored.forEach(alert -> refuted.remove(alert.id()));
    alerts.clear();
    return refuted;
  }

  private boolean isToStandingSegment(Threat threat) {
    return stopped.contains(threat.segment().id());
  }
}
