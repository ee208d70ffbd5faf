package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.engine.Action.Outcome;

@Tag("engine")
class SpeedRestrictionsTest {
  private final Stage stage = new Stage();
  private final RestartStaff staff = new RestartStaff(stage);

  private void restrictedTo(int limit) {
    stage.stopByHand(SOUTH);
    assertThat(staff.resume(SOUTH, SpeedChange.limit(limit))).isEqualTo(Outcome.DONE);
  }

  @Test
  void rule15ASegmentStaysStoppedThroughEveryStepUntilItsLastRestrictionEnds() {
    stage.shakes("W-SOUTH", 300, 3).pass(20);
    staff.passAll(SOUTH);

    staff.resume(SOUTH, SpeedChange.byTable());
    assertThat(staff.limitsTold(SOUTH)).containsExactly(30);
    for (int step : List.of(70, 160)) {
      assertThat(stage.state(SOUTH).restart().stepAbove(staff.limitsTold(SOUTH).get(0)))
          .contains(step);
      staff.resume(SOUTH, SpeedChange.raise(null, step));
    }
    assertThat(staff.limitsTold(SOUTH)).containsExactly(160);
    assertThat(stage.heartbeat().stopped()).containsExactly(SOUTH);
    assertThat(stage.orders(SOUTH)).containsExactly("stop MEASURED_SHAKING");

    staff.resume(SOUTH, SpeedChange.raise(null, null));
    assertThat(staff.limitsTold(SOUTH)).isEmpty();
    assertThat(stage.orders(SOUTH)).containsExactly("stop MEASURED_SHAKING", "release DISPATCHER");
  }

  @Test
  void rule15ARestrictionOnARunningSegmentIsAStopAndNeedsNoDatabase() {
    stage.database(false, true);

    assertThat(staff.restrict(SOUTH, 14.0, 12.5, 45)).isEqualTo(Outcome.DONE);

    assertThat(stage.orders(SOUTH)).containsExactly("stop DISPATCHER");
    assertThat(stage.pass(0.1).heartbeat().stopped()).containsExactly(SOUTH);
    assertThat(stage.heartbeat().restricted())
        .containsExactly(new Heartbeat.Restricted(SOUTH, 12.5, 14, 45));
  }

  @Test
  void rule15ANewHoldOrdersAStopAtOnceAndAFalseAlarmGivesTheLimitBack() {
    restrictedTo(70);

    stage.seesP("COAST", 6, 10);

    assertThat(stage.orders(SOUTH)).containsExactly("stop DISPATCHER", "stop P_WAVE_ESTIMATE");
    assertThat(staff.limitsTold(SOUTH)).isEmpty();
    stage.pass(120);
    assertThat(staff.limitsTold(SOUTH)).containsExactly(70);
    assertThat(stage.orders(SOUTH)).hasSize(2);
  }

  @Test
  void rule15AReleaseThatSaysNothingOfSpeedEndsNoRestriction() {
    staff.restrict(SOUTH, 1.0, 2.0, 25);
    assertThat(stage.releaseByHand(SOUTH)).isEqualTo(Outcome.RESTRICTED);
    stage.stopByHand(SOUTH);

    assertThat(stage.releaseByHand(SOUTH)).isEqualTo(Outcome.DONE);
    assertThat(staff.limitsTold(SOUTH)).containsExactly(25);

    staff.resume(SOUTH, SpeedChange.limit(160));
    assertThat(staff.limitsTold(SOUTH)).containsExactlyInAnyOrder(160, 25);
  }

  @Test
  void aRaisedLimitIsToldOnlyOnceItIsStored() {
    restrictedTo(30);
    stage.database(false, true);
    assertThat(staff.resume(SOUTH, SpeedChange.raise(null, 70))).isEqualTo(Outcome.NOT_READY);

    stage.database(false, false);
    staff.resume(SOUTH, SpeedChange.raise(null, 70));
    assertThat(staff.limitsTold(SOUTH)).containsExactly(30);

    stage.database(true, true);
    assertThat(staff.limitsTold(SOUTH)).containsExactly(70);
  }

  @ParameterizedTest
  @ValueSource(strings = {"restart", "database", "restriction"})
  void rule11ARaiseThatWasNotToldBeforeAnythingWorseIsNeverTold(String worse) {
    restrictedTo(30);
    stage.database(false, false);
    staff.resume(SOUTH, SpeedChange.raise(null, 70));

    switch (worse) {
      case "restart" -> stage.crash().recover();
      case "database" -> stage.pass(61);
      default -> staff.restrict(SOUTH, 1.0, 2.0, 15);
    }

    stage.database(true, true).pass(5);
    assertThat(stage.heartbeats)
        .flatExtracting(Heartbeat::restricted)
        .allMatch(limit -> limit.limitKmH() == 30);
    assertThat(staff.limitsTold(SOUTH)).isEmpty();
    assertThat(stage.standing(SOUTH)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rule6RestrictionsComeBackInTheFirstHeartbeat(boolean takeover) {
    restrictedTo(70);
    staff.restrict(NORTH, 130.0, 131.0, 25);
    Heartbeat before = stage.pass(1).heartbeat();
    stage.heartbeats.clear();

    (takeover ? stage.takeOver() : stage.crash()).pass(2).recover().pass(30);

    assertThat(before.restricted()).hasSize(2);
    assertThat(stage.heartbeats)
        .isNotEmpty()
        .allMatch(
            beat ->
                beat.restricted().equals(before.restricted())
                    && beat.stopped().equals(before.stopped()));
  }

  @Test
  void rule6ABackupOrALostLowerLimitLetsNoTrainRun() {
    restrictedTo(70);
    SpeedNotice kept = stage.record.speeds.get(SOUTH);
    staff.restrict(SOUTH, 1.0, 2.0, 25);
    stage.record.speeds.put(SOUTH, kept);
    staff.restrict(NORTH, null, null, 25);

    stage.crash().recover();
    assertThat(staff.limitsTold(SOUTH)).isEmpty();
    assertThat(staff.limitsTold(NORTH)).containsExactly(25);

    stage.crash().recover(true);
    assertThat(staff.limitsTold(NORTH)).isEmpty();
  }

  @Test
  void whatIsNoRestrictionOrNoRaiseIsRefused() {
    assertThat(staff.restrict(SOUTH, 50.0, 70.0, 45)).isEqualTo(Outcome.OUTSIDE_SEGMENT);
    assertThat(staff.restrict(SOUTH, 5.0, 5.0, 45)).isEqualTo(Outcome.OUTSIDE_SEGMENT);
    assertThat(staff.restrict(SOUTH, Double.NaN, 5.0, 45)).isEqualTo(Outcome.OUTSIDE_SEGMENT);
    assertThat(staff.resume(SOUTH, SpeedChange.limit(70))).isEqualTo(Outcome.NOT_STOPPED);
    assertThat(stage.sent).isEmpty();

    restrictedTo(70);
    assertThat(staff.resume(SOUTH, SpeedChange.raise(null, 70))).isEqualTo(Outcome.NOT_A_RAISE);
    assertThat(staff.resume(SOUTH, SpeedChange.raise("other", 90)))
        .isEqualTo(Outcome.UNKNOWN_RESTRICTION);
    stage.stopByHand(SOUTH);
    assertThat(staff.resume(SOUTH, SpeedChange.raise(null, 90))).isEqualTo(Outcome.CROSSED_A_STOP);
  }
}
