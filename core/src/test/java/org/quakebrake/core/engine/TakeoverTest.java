package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.MIDDLE;
import static org.quakebrake.core.engine.Stage.SOUTH;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.StopReason;

/** A new engine starts while the ground still shakes, and hears of it before it has recovered. */
@Tag("engine")
class TakeoverTest {
  private final Stage stage = new Stage();

  private Stage takenOverDuringShaking() {
    return stage.seesP("W-SOUTH", 5, 10, 60).shakes("W-SOUTH", 50).pass(2).takeOver();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 3, 9})
  void shakingThatGoesOnStaysWithItsAlertAndKeepsItsHolds(double recoveryS) {
    takenOverDuringShaking();
    List<String> holds = List.copyOf(stage.holds.keySet());

    stage.revises("W-SOUTH", 5, 10).shakes("W-SOUTH", 120).shakes("W-SOUTH", 45).pass(recoveryS);
    stage.recover().pass(5);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_SHAKING", "stop P_WAVE_SHAKING");
    assertThat(stage.holdIds(SOUTH)).hasSize(2).containsAll(holds);
    assertThat(stage.hold(SOUTH).measured().peakGal()).isEqualTo(120);
    assertThat(stage.alerts.values()).extracting(Alert::state).containsExactly(Alert.State.ACTIVE);
  }

  @Test
  void shakingThatGoesOnAfterTheRecoveryDoublesNothing() {
    List<String> holds = takenOverDuringShaking().recover().holdIds(SOUTH);

    assertThat(stage.pass(60).holdIds(SOUTH)).hasSize(1).isEqualTo(holds);
    assertThat(stage.orders(SOUTH)).hasSize(1);
  }

  @Test
  void aRunningSegmentIsStoppedAtOnceUnderTheSameAlert() {
    takenOverDuringShaking().pass(8).shakes("W-MIDDLE", 45);

    assertThat(stage.orders(MIDDLE)).containsExactly("stop MEASURED_SHAKING");
    assertThat(stage.hold(MIDDLE).alert()).isEqualTo(stage.hold(SOUTH).alert());
    assertThat(stage.recover().pass(5).holdIds(MIDDLE)).hasSize(1);
  }

  @Test
  void lateFramesOfTheSameShakingDoubleNothingEither() {
    takenOverDuringShaking().recover();
    stage.observe(Stage.shaking("W-SOUTH", stage.now.minusSeconds(40), 50));

    assertThat(stage.pass(1).holdIds(SOUTH)).hasSize(1);
    assertThat(stage.orders(SOUTH)).hasSize(1);
  }

  @Test
  void shakingBehindAPWaveThatTheLastEngineHeardStopsTheSegmentsNearIt() {
    stage.seesP("CAPE", 4.5, 10).pass(1).takeOver().shakes("CAPE", 400);

    assertThat(stage.orders(Stage.NORTH)).containsExactly("stop NEARBY_SHAKING");
  }

  @Test
  void aStopThatWasPublishedAndNeverStoredStillStands() {
    stage.stopByHand(SOUTH);
    stage.holds.clear();
    stage.deliveries.clear();

    assertThat(stage.takeOver().recover().pass(2).heartbeat().stopped()).containsExactly(SOUTH);
    assertThat(stage.hold(SOUTH).reason()).isEqualTo(StopReason.DISPATCHER);
  }

  @Test
  void aSegmentReleasedSinceTheLastSituationIsStoppedAgainAtOnce() {
    stage.stopByHand(SOUTH);
    Situation outdated = stage.engine.situation(stage.now);
    stage.pass(1).releaseByHand(SOUTH);

    stage.pass(1).crash().engine.presume(outdated, stage.now);
    stage.shakes("W-SOUTH", 50);

    assertThat(stage.orders(SOUTH))
        .containsExactly("stop DISPATCHER", "release DISPATCHER", "stop MEASURED_SHAKING");
  }

  @Test
  void theHeartbeatsSequenceDoesNotFallAtARestartAfterATakeover() {
    stage.stopByHand(SOUTH);
    stage.pass(1).stopByHand(SOUTH);
    long afterTakeover = stage.pass(1).takeOver().recover().pass(2).heartbeat().sequence();

    assertThat(stage.crash().recover().pass(2).heartbeat().sequence()).isEqualTo(afterTakeover);
  }

  @Test
  void aSegmentThatStoodInARestoredBackupGetsANewStop() {
    stage.stopByHand(SOUTH);

    stage.pass(1).crash().recover(true);

    assertThat(stage.orders(SOUTH)).containsExactly("stop DISPATCHER", "stop INSPECTION_DUE");
  }

  @Test
  void noRuleEndsAStopThatBeganBeforeTheRecovery() {
    stage.crash().pass(2).seesP("W-SOUTH", 5, 10, 60).pass(1).recover().pass(200);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_SHAKING");
  }

  @Test
  void anAlertCancelledSinceTheLastSituationKeepsItsRecord() {
    Situation outdated = stage.seesP("CAPE", 6.2, 16).pass(1).engine.situation(stage.now);
    List<Alert> record = List.copyOf(stage.pass(120).alerts.values());

    stage.crash().engine.presume(outdated, stage.now);
    stage.pass(2).recover().pass(300);

    assertThat(record).extracting(Alert::reason).containsExactly(ReleaseReason.NOISE);
    assertThat(stage.alerts.values()).containsExactlyElementsOf(record);
    assertThat(stage.engine.situation(stage.now).alerts()).isEmpty();
  }
}
