package org.quakebrake.web.live;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.timetable.Train;

/** One segment that needs attention, as the Live page tells of it. */
public record LiveSegment(Situation.SegmentState state, List<Train> trains, boolean unprotected) {
  /** What the dispatcher should do about a segment. */
  public enum Next {
    /** Train control has not acknowledged the stop. */
    CALL_STOP,
    /** Train control has not acknowledged the release. */
    CALL_RELEASE,
    WAIT_FOR_SHAKING,
    /** An inspection has failed. */
    REPAIR,
    /** A task has no team yet. */
    INSPECT,
    /** A team is on every open task. */
    AWAIT_RESULTS,
    /** An inspection is due that no task stands for. */
    RECORD_INSPECTION,
    /** Nothing is left to inspect, and no rule will release it. */
    RELEASE,
    APPROVE,
    /** It runs under a speed limit. */
    RAISE,
    /** It runs, but owes an inspection before its next train. */
    CLEAR,
    /** The rules are still checking it. */
    WAIT,
    /** Its release goes out as soon as it is stored. */
    STORING,
    /** It runs, and no working station watches it. */
    CHECK_STATIONS
  }

  /** A segment of which nothing is to be said but that it is unprotected. */
  static LiveSegment onlyUnprotected(String segment) {
    return new LiveSegment(
        new Situation.SegmentState(segment, false, List.of(), null, false, false, List.of()),
        List.of(),
        true);
  }

  public String id() {
    return state.segment();
  }

  /** A dispatcher knows of such a stop already, so an earthquake's are listed above it. */
  boolean isStoppedOnlyByHand() {
    return state.holds().stream().allMatch(hold -> hold.reason() == StopReason.DISPATCHER);
  }

  /** The strongest shaking that any of its holds measured. */
  public @Nullable Measured measured() {
    return new StopCause(state.holds()).measured();
  }

  /** The worst first. */
  public List<StopCause> causes() {
    return StopCause.of(state.holds());
  }

  public List<StopReason> reasons() {
    return causes().stream().map(StopCause::reason).distinct().toList();
  }

  /** Whether there is a hold to lift, or an inspection to clear, and no failed one. */
  public boolean releasable() {
    return blockingTasks().stream().allMatch(InspectionTask::open)
        && (!state.holds().isEmpty() || (state.inspectionOwed() && !stands()));
  }

  public boolean needsInspection() {
    return (state.inspectionOwed() && !stands())
        || state.objections().stream()
            .anyMatch(objection -> objection.kind().isAnsweredByInspection());
  }

  /** Separated by spaces. */
  public String holdIds() {
    return state.holds().stream().map(Hold::id).collect(Collectors.joining(" "));
  }

  /**
   * What a dispatcher may overrule: nothing while the ground shakes, as that refuses it anyway, and
   * nothing that an inspection answers which is needed in any case.
   */
  public List<Objection> overrulable() {
    boolean inspectionDue = objects(Objection.Kind.INSPECTION_DUE) || !blockingTasks().isEmpty();
    return objects(Objection.Kind.SHAKING) || state.holds().isEmpty()
        ? List.of()
        : state.objections().stream()
            .filter(objection -> objection.kind().mayBeOverruled())
            .filter(objection -> !(inspectionDue && objection.kind().isAnsweredByInspection()))
            .toList();
  }

  /** Separated by spaces. */
  public String overrulableKinds() {
    return overrulable().stream()
        .map(objection -> objection.kind().name())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  /** When the next S wave is due, or else when the last one passed, in milliseconds since 1970. */
  public @Nullable Long sArrivalMs(Instant now) {
    List<Instant> arrivals =
        state.holds().stream().map(Hold::sArrival).filter(Objects::nonNull).sorted().toList();
    return arrivals.stream()
        .filter(now::isBefore)
        .findFirst()
        .or(() -> arrivals.stream().findFirst())
        .map(Instant::toEpochMilli)
        .orElse(null);
  }

  public Next next() {
    Delivery newest = state.order();
    if (state.overdue() && newest != null) {
      return newest.order().kind() == Order.Kind.STOP ? Next.CALL_STOP : Next.CALL_RELEASE;
    }
    return step();
  }

  /** The next step towards full speed, whatever train control has answered. */
  public Next step() {
    return switch (state.restart().next()) {
      case WAIT_FOR_SHAKING -> Next.WAIT_FOR_SHAKING;
      case WAIT_FOR_CHECK -> state.stopped() ? Next.WAIT : Next.CLEAR;
      case REPAIR -> Next.REPAIR;
      case INSPECT -> unassignedTasks() > 0 ? Next.INSPECT : Next.AWAIT_RESULTS;
      case RECORD_INSPECTION -> state.stopped() ? Next.RECORD_INSPECTION : Next.CLEAR;
      case RELEASE -> Next.RELEASE;
      case APPROVE -> Next.APPROVE;
      case STORING -> Next.STORING;
      case RAISE -> Next.RAISE;
      case NONE ->
          state.stopped()
              ? Next.STORING
              : state.inspectionOwed() ? Next.CLEAR : Next.CHECK_STATIONS;
    };
  }

  /** Whether the next step is a person's. */
  public boolean due() {
    return !Set.of(Next.WAIT, Next.WAIT_FOR_SHAKING, Next.AWAIT_RESULTS, Next.STORING)
        .contains(next());
  }

  /** Whether no train may run in it. */
  public boolean stands() {
    return state.stopped() && !state.restricted();
  }

  /** The name of its style, and of its state. */
  public String look() {
    if (state.stopped()) {
      return stands() ? "stopped" : "restricted";
    }
    return state.inspectionOwed() ? "owing" : "running";
  }

  /** The lowest limit at which trains run in it, if they do run under one. */
  public @Nullable Integer limitKmH() {
    return state.restart().inForce().stream()
        .map(SpeedRestriction::limitKmH)
        .min(Integer::compare)
        .orElse(null);
  }

  /** Those that are open or have failed, most urgent first. */
  public List<InspectionTask> blockingTasks() {
    return state.restart().tasks().stream().filter(InspectionTask::blocks).toList();
  }

  public long unassignedTasks() {
    return blockingTasks().stream()
        .filter(task -> task.state() == InspectionTask.State.DUE)
        .count();
  }

  private boolean objects(Objection.Kind kind) {
    return state.objections().stream().anyMatch(objection -> objection.kind() == kind);
  }
}
