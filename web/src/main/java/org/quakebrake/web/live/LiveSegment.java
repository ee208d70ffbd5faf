package org.quakebrake.web.live;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.timetable.Train;

/** One segment that needs attention, as the Live page tells of it. */
public record LiveSegment(Situation.SegmentState state, List<Train> trains) {
  /** What the dispatcher should do about a segment. */
  public enum Next {
    /** Train control has not acknowledged the order. */
    CALL,
    INSPECT,
    /** No rule will release it. */
    RELEASE,
    /** It runs, but owes an inspection before its next train. */
    CLEAR,
    /** The rules are still checking it. */
    WAIT,
    /** Its release goes out as soon as it is stored. */
    STORING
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
    return state.holds().stream()
        .map(Hold::measured)
        .filter(Objects::nonNull)
        .max(Comparator.comparingDouble(Measured::peakGal))
        .orElse(null);
  }

  public boolean needsInspection() {
    return reasons().contains(StopReason.INSPECTION_DUE)
        || state.holds().stream()
            .map(Hold::measured)
            .filter(Objects::nonNull)
            .anyMatch(Measured::atLimit);
  }

  public List<StopReason> reasons() {
    return state.holds().stream().map(Hold::reason).distinct().toList();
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
    if (state.overdue()) {
      return Next.CALL;
    }
    if (!state.stopped()) {
      return Next.CLEAR;
    }
    if (state.holds().isEmpty()) {
      return Next.STORING;
    }
    if (needsInspection()) {
      return Next.INSPECT;
    }
    return state.holds().stream().anyMatch(Hold::manual) ? Next.RELEASE : Next.WAIT;
  }

  /** Whether the next step is a person's. */
  public boolean due() {
    return next() != Next.WAIT && next() != Next.STORING;
  }
}
