package org.quakebrake.web.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.web.testing.Made.at;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.RestartState;
import org.quakebrake.core.engine.Situation.SegmentState;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.web.live.Headline.Kind;
import org.quakebrake.web.live.LiveSegment.Next;
import org.quakebrake.web.testing.Made;

class LiveSegmentTest {
  private static final Measured STRONG =
      new Measured("ELM", 200, 5.2, 20, true, false, Measured.Inspection.FULL_LINE);
  private static final Hold ESTIMATE = hold("one", StopReason.P_WAVE_ESTIMATE, 0, null);

  @Test
  void theReasonIsWhatWasMeasuredAndNotWhatWasFirstEstimated() {
    LiveSegment row = stopped(List.of(hold("one", StopReason.P_WAVE_ESTIMATE, 0, STRONG)));

    assertThat(row.reasons()).containsExactly(StopReason.MEASURED_SHAKING);
  }

  @Test
  void theHoldsOfOneEarthquakeAreOneCauseAndEachDispatchersIsItsOwn() {
    LiveSegment row =
        stopped(
            List.of(
                hold(null, StopReason.DISPATCHER, -9, null),
                hold(null, StopReason.DISPATCHER, -8, null),
                hold("one", StopReason.NEARBY_SHAKING, 5, null),
                ESTIMATE));

    assertThat(row.causes())
        .extracting(StopCause::reason)
        .containsExactly(StopReason.NEARBY_SHAKING, StopReason.DISPATCHER, StopReason.DISPATCHER);
    assertThat(row.causes().get(0).evidence())
        .extracting(Evidence::finding)
        .containsExactly("P_WAVE_ESTIMATE", "NEARBY_SHAKING");
  }

  @Test
  void theCallNamesTheOrderToPassOn() {
    assertThat(unanswered(Order.Kind.STOP).next()).isEqualTo(Next.CALL_STOP);
    assertThat(unanswered(Order.Kind.RELEASE).next()).isEqualTo(Next.CALL_RELEASE);
  }

  @Test
  void overrulingIsOfferedOnlyForWhatMayBeOverruledAndNotWhileTheGroundShakes() {
    List<Hold> holds = List.of(ESTIMATE);

    assertThat(
            stopped(
                    holds,
                    Objection.Kind.SHAKING_EXPECTED,
                    Objection.Kind.INSPECTION_DUE,
                    Objection.Kind.STRONG_UNMEASURED)
                .overrulableKinds())
        .isEqualTo("SHAKING_EXPECTED");
    assertThat(
            stopped(holds, Objection.Kind.SHAKING, Objection.Kind.SHAKING_EXPECTED).overrulable())
        .isEmpty();
  }

  @Test
  void theHeadlineIsCalmOnlyWhenAllIsKnownToBeWell() {
    LiveSegment owing = row(new SegmentState("b", false, List.of(), null, false, true, List.of()));
    LiveSegment blind = LiveSegment.onlyUnprotected("c");

    assertThat(Headline.of(List.of(), true)).isEmpty();
    assertThat(Headline.of(List.of(), false)).containsExactly(new Headline(Kind.UNKNOWN, 1));
    assertThat(Headline.of(List.of(owing, owing), true))
        .containsExactly(new Headline(Kind.OWING, 2));
    assertThat(Headline.of(List.of(unanswered(Order.Kind.RELEASE), blind), true))
        .extracting(Headline::kind)
        .containsExactly(Kind.UNPROTECTED, Kind.UNANSWERED);
    assertThat(Headline.of(List.of(blind, stopped(List.of(ESTIMATE))), true))
        .extracting(Headline::kind)
        .containsExactly(Kind.STOPPED, Kind.UNPROTECTED);
  }

  @Test
  void aSegmentUnderALimitIsNeitherStoppedNorRunning() {
    List<SpeedRestriction> limits =
        Stream.of(70, 30)
            .map(
                kmH ->
                    new SpeedRestriction(
                        "r" + kmH,
                        "a",
                        1,
                        2,
                        kmH,
                        SpeedRestriction.Origin.TABLE,
                        "desk",
                        "",
                        at(0)))
            .toList();
    RestartState restart =
        new RestartState(
            RestartState.NextStep.RAISE,
            List.of(),
            limits,
            limits,
            List.of(),
            List.of(),
            false,
            false,
            null,
            null);
    LiveSegment row =
        row(
            new SegmentState(
                "a", true, List.of(), null, false, List.of(), false, List.of(), restart));

    assertThat(Headline.of(List.of(row), true)).containsExactly(new Headline(Kind.RESTRICTED, 1));
    assertThat(row.limitKmH()).isEqualTo(30);
    assertThat(row.next()).isEqualTo(Next.RAISE);
    assertThat(row.releasable()).isFalse();
  }

  private static LiveSegment unanswered(Order.Kind kind) {
    boolean stop = kind == Order.Kind.STOP;
    return row(
        new SegmentState(
            "a",
            stop,
            stop ? List.of(ESTIMATE) : List.of(),
            Made.order(kind, "a", 0, "DISPATCHER").delivery(),
            true,
            false,
            List.of()));
  }

  private static LiveSegment stopped(List<Hold> holds, Objection.Kind... against) {
    List<Objection> objections =
        Stream.of(against).map(kind -> new Objection(kind, Evidence.of(kind.name()))).toList();
    return row(new SegmentState("a", true, holds, null, false, false, objections));
  }

  private static LiveSegment row(SegmentState state) {
    return new LiveSegment(state, List.of(), false);
  }

  private static Hold hold(
      @Nullable String alert, StopReason reason, double atS, @Nullable Measured measured) {
    return new Hold(
        "hold" + atS,
        "a",
        alert,
        reason,
        at(atS),
        Evidence.of(reason.name()),
        null,
        null,
        measured,
        false,
        List.of(),
        null);
  }
}
