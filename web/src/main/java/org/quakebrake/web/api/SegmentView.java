package org.quakebrake.web.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.engine.RestartState;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.WireName;
import org.quakebrake.core.railway.Segment;

/**
 * A segment as the API gives it.
 *
 * @param version rises whenever anything gets worse
 * @param isProtected whether a working station protects it
 * @param objections what the guard has against a release now
 * @param restrictions as decided; trains run at them only while {@code restricted} is true
 * @param approval the release that waits for a second person
 * @param order its newest order, while it stands or that order is unacknowledged
 * @param awaited the registered systems that have not acknowledged that order
 */
record SegmentView(
    String id,
    String name,
    String line,
    State state,
    long version,
    @JsonProperty("protected") boolean isProtected,
    List<HoldView> holds,
    List<ObjectionView> objections,
    RestartState.NextStep nextStep,
    boolean restricted,
    List<SpeedRestriction> restrictions,
    RestartState.@Nullable PendingRelease approval,
    @Nullable OrderView order,
    boolean overdue,
    List<String> awaited,
    boolean inspectionOwed,
    @Nullable Double limitGal,
    List<String> feedingSections,
    List<Position> path) {
  /** What train control has been told. */
  enum State implements WireName {
    RUNNING,
    STOPPED
  }

  /** Gives any segment as it is in the situation. */
  static Function<Segment, SegmentView> in(Situation situation) {
    Map<String, Situation.SegmentState> states =
        situation.segments().stream()
            .collect(Collectors.toMap(Situation.SegmentState::segment, Function.identity()));
    Set<String> unprotected = Set.copyOf(situation.unprotected());
    return segment -> {
      Situation.SegmentState live = states.get(segment.id());
      RestartState restart = live == null ? RestartState.NONE : live.restart();
      return new SegmentView(
          segment.id(),
          segment.name(),
          segment.line(),
          live != null && live.stopped() ? State.STOPPED : State.RUNNING,
          situation.versions().of(segment.id()),
          !unprotected.contains(segment.id()),
          live == null ? List.of() : live.holds().stream().map(HoldView::of).toList(),
          live == null ? List.of() : live.objections().stream().map(ObjectionView::of).toList(),
          restart.next(),
          live != null && live.restricted(),
          restart.restrictions(),
          restart.approval(),
          live == null || live.order() == null ? null : OrderView.of(live.order()),
          live != null && live.overdue(),
          live == null ? List.of() : live.awaited(),
          live != null && live.inspectionOwed(),
          segment.limitGal(),
          segment.feedingSections(),
          segment.path());
    };
  }
}
