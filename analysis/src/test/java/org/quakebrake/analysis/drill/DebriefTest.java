package org.quakebrake.analysis.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.StopReason;

class DebriefTest {
  private static final Instant ORIGIN = Instant.parse("2026-03-10T02:00:00Z");
  private static final Drill DRILL =
      new Drill(
          "d",
          "ada",
          "7,38,141,20",
          null,
          List.of(DrillFault.parse("no_acknowledgement@10")),
          false,
          0,
          ORIGIN.minusSeconds(90),
          ORIGIN,
          ORIGIN.plusSeconds(200),
          ORIGIN.plusSeconds(600),
          "ada");

  @Test
  void holdsThatOverlapAreOneStopAndWhatTheResetLiftedStillStoodAtTheEnd() {
    Debrief debrief =
        Debrief.of(
            DRILL,
            List.of(
                hold("a", -80, -20, null),
                hold("a", 6, 100, null),
                hold("b", 7, 601, "ada"),
                hold("a", 50, 300, "sato")),
            List.of());

    assertThat(debrief.firstStopS()).isEqualTo(6);
    assertThat(debrief.stops())
        .extracting("segment", "stoppedS", "liftedS", "liftedBy")
        .containsExactly(
            tuple("a", -80.0, -20.0, null),
            tuple("a", 6.0, 300.0, "sato"),
            tuple("b", 7.0, null, null));
  }

  @Test
  void eachPersonsActionsAreCountedWithTheirFirstAndLastTimes() {
    Debrief debrief =
        Debrief.of(
            DRILL,
            List.of(),
            List.of(
                new Debrief.Deed(12, "ito", "alarm.acknowledge", "console", "", false),
                new Debrief.Deed(30, "sato", "segment.release", "a", "", true),
                new Debrief.Deed(300, "sato", "segment.release", "a", "", false)));

    assertThat(debrief.people())
        .containsExactly(
            new Debrief.Tally("ito", "alarm.acknowledge", 1, 0, 12, 12),
            new Debrief.Tally("sato", "segment.release", 2, 1, 30, 300));
    assertThat(Stream.of(-90.0, 59.96, 125.3).map(Debrief::spell))
        .containsExactly("-1:30.0", "1:00.0", "2:05.3");
  }

  @Test
  void acknowledgementsAreLostForTwoMinutesFromTheFault() {
    assertThat(
            Stream.of(9, 10, 129, 130).map(ORIGIN::plusSeconds).map(DRILL::losesAcknowledgementsAt))
        .containsExactly(false, true, true, false);
  }

  private static Hold hold(String segment, int beganS, int liftedS, String by) {
    Evidence why = Evidence.of("stop.estimate");
    return new Hold(
        segment + beganS,
        segment,
        "alert",
        StopReason.P_WAVE_ESTIMATE,
        ORIGIN.plusSeconds(beganS),
        why,
        null,
        null,
        null,
        false,
        List.of(),
        new Lift(
            ORIGIN.plusSeconds(liftedS),
            by == null ? ReleaseReason.WEAK_SHAKING : ReleaseReason.DISPATCHER,
            why,
            by,
            null,
            false));
  }
}
