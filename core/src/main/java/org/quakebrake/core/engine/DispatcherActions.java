package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Action.Outcome;

/** Carries out dispatchers' stops and releases. Where a release and a stop cross, the stop wins. */
final class DispatcherActions {
  private static final int ACTIONS_REMEMBERED = 1000;

  private final TrainControl control;
  private final Outputs outputs;
  private final Map<String, Outcome> answered = new LinkedHashMap<>();

  DispatcherActions(TrainControl control, Outputs outputs) {
    this.control = control;
    this.outputs = outputs;
  }

  /** The state of the system in which an action arrives. */
  record Conditions(boolean segmentKnown, boolean shaking, boolean mayRelease) {}

  Outcome act(Action action, Conditions conditions, Instant now) {
    Outcome outcome = answered.get(action.id());
    if (outcome == null) {
      outcome = decide(action, conditions, now);
      answered.put(action.id(), outcome);
      if (answered.size() > ACTIONS_REMEMBERED) {
        answered.remove(answered.keySet().iterator().next());
      }
      outputs.journal(new Entry.OfAction(now, action, outcome));
    }
    return outcome;
  }

  private Outcome decide(Action action, Conditions conditions, Instant now) {
    if (!conditions.segmentKnown() && control.holdsOn(action.segment()).isEmpty()) {
      return Outcome.UNKNOWN_SEGMENT;
    }
    if (action.kind() == Action.Kind.RELEASE) {
      return release(action, conditions, now);
    }
    // A stop is never refused for want of a note.
    Evidence evidence =
        Evidence.of("stop.dispatcher").with("by", action.by()).with("note", action.note());
    control.begin(
        LiveHold.manual(
            Ids.of(action.id()), action.segment(), null, StopReason.DISPATCHER, evidence, now),
        now);
    return Outcome.DONE;
  }

  private Outcome release(Action action, Conditions conditions, Instant now) {
    List<LiveHold> holds = control.holdsOn(action.segment());
    if (action.note().isBlank() || action.by().isBlank()) {
      return Outcome.NOTE_MISSING;
    }
    if (!conditions.mayRelease()) {
      return Outcome.NOT_READY;
    }
    if (holds.isEmpty() && control.debtsOf(action.segment()).isEmpty()) {
      return Outcome.NOT_STOPPED;
    }
    if (conditions.shaking()
        || holds.stream().anyMatch(hold -> !action.seenHolds().contains(hold.id()))) {
      return Outcome.CROSSED_A_STOP;
    }
    String inspection =
        action.inspection() == null || action.inspection().isBlank() ? null : action.inspection();
    if (inspection == null
        && holds.stream()
            .anyMatch(hold -> hold.reachedLimit() || hold.reason() == StopReason.INSPECTION_DUE)) {
      return Outcome.INSPECTION_MISSING;
    }
    Evidence evidence =
        Evidence.of("release.dispatcher").with("by", action.by()).with("note", action.note());
    control.settleInspection(action.segment());
    holds.forEach(
        hold ->
            control.lift(
                hold,
                new Lift(now, ReleaseReason.DISPATCHER, evidence, action.by(), inspection, false),
                null));
    return Outcome.DONE;
  }
}
