package org.quakebrake.web.live;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Situation;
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
    INSPECT,
    /** No rule will release it. */
    RELEASE,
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

  /** Whether there is a hold to lift, or an inspection to clear. */
  public boolean releasable() {
    return !state.holds().isEmpty() || (state.inspectionOwed() && !state.stopped());
  }

  public boolean needsInspection() {
    return (state.inspectionOwed() && !state.stopped())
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
    boolean inspectionDue = objects(Objection.Kind.INSPECTION_DUE);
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
    if (!state.stopped()) {
      return state.inspectionOwed() ? Next.CLEAR : Next.CHECK_STATIONS;
    }
    if (state.holds().isEmpty()) {
      return Next.STORING;
    }
    List<Hold> manual = state.holds().stream().filter(Hold::manual).toList();
    boolean rulesGaveUp = manual.stream().anyMatch(hold -> hold.reason() != StopReason.DISPATCHER);
    if (objects(Objection.Kind.INSPECTION_DUE) || (rulesGaveUp && needsInspection())) {
      return Next.INSPECT;
    }
    return manual.isEmpty() ? Next.WAIT : Next.RELEASE;
  }

  /** Whether the next step is a person's. */
  public boolean due() {
    return next() != Next.WAIT && next() != Next.STORING;
  }

  private boolean objects(Objection.Kind kind) {
    return state.objections().stream().anyMatch(objection -> objection.kind() == kind);
  }
}
