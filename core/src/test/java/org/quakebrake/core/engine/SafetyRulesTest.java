package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.core.engine.Stage.EAST;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;
import static org.quakebrake.core.engine.Stage.at;
import static org.quakebrake.core.engine.Stage.shaking;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.StationEstimate;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.core.warning.Warning;

@Tag("engine")
class SafetyRulesTest {
  private final Stage stage = new Stage();

  /** An alarm that every rule would be glad to cancel. */
  private Stage falseAlarm() {
    return stage
        .with(Histories.offshore(150))
        .with(OneTrain.dueIn(stage, 600))
        .seesP("COAST", 6.5, 60);
  }

  @Test
  void rule1AStopWaitsForNothing() {
    Traffic broken =
        new Traffic() {
          @Override
          public Outlook outlook(String segment, Instant from, Instant to, Instant now) {
            throw new AssertionError("A stop asked the timetable");
          }

          @Override
          public List<Train> trainsAt(Instant time) {
            throw new AssertionError("A stop asked the timetable");
          }
        };
    stage.database(false, true).crash().with(broken).seesP("COAST", 6.0, 10);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.deliveries).isEmpty();
  }

  @Test
  void rule1SequencesRiseAcrossARestartWithNoDatabase() {
    stage.database(false, true).shakes("W-SOUTH", 50, 1).crash().shakes("W-MIDDLE", 50);

    assertThat(stage.sent.stream().distinct().map(Order::sequence))
        .hasSize(2)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void rule2ASegmentStandsWhileAnyHoldDoes() {
    stage.warn(stage.telegram(1, 6.2, at(170, 20))).stopByHand(NORTH);
    stage.warn(stage.cancellation(1)).pass(5);

    assertThat(stage.orders(NORTH)).containsExactly("stop EXTERNAL_WARNING");
    assertThat(stage.standing(NORTH))
        .extracting(Hold::reason)
        .containsExactly(StopReason.DISPATCHER);
  }

  @Test
  void rule2CancellingOneAlertLeavesAnothersStop() {
    stage
        .warn(stage.telegram(1, 6.2, at(170, 20)))
        .pass(1)
        .warn(
            new Warning(
                "E2",
                "VXSE45",
                1,
                stage.now,
                false,
                false,
                stage.now,
                at(170, -20),
                10.0,
                6.4,
                false,
                5.0,
                List.of()))
        .warn(stage.cancellation(1))
        .pass(5);

    assertThat(stage.orders(NORTH)).containsExactly("stop EXTERNAL_WARNING");
    assertThat(stage.alerts.values())
        .extracting(Alert::state)
        .containsExactly(Alert.State.CANCELLED, Alert.State.ACTIVE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"guarded", "published"})
  void rule3SilenceIsNotEvidenceEvenIfTheStationComesBack(String policy) {
    stage
        .set("release.policy", policy)
        .seesP("COAST", 6.5, 60)
        .fallsSilent("W-SOUTH")
        .pass(6)
        .shakes("W-SOUTH", 0.1)
        .seesS("COAST")
        .pass(120);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.hold(SOUTH).manual()).isTrue();
    assertThat(stage.releaseByHand(SOUTH)).isEqualTo(Action.Outcome.DONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"guarded", "published"})
  void rule3AStationThatHasJustStoppedSendingIsWaitedFor(String policy) {
    stage
        .set("release.policy", policy)
        .seesP("COAST", 6.5, 60)
        .fallsSilent("W-SOUTH")
        .pass(0.5)
        .seesS("COAST")
        .pass(120);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
  }

  @Test
  void rule3AFaultyStationIsNoEvidenceOfCalm() {
    falseAlarm()
        .observe(new Fault("W-SOUTH", stage.now, Fault.Kind.FLAT_CHANNEL))
        .pass(0.5)
        .seesS("COAST")
        .pass(120);

    assertThat(stage.finding(SOUTH, ReleaseReason.WEAK_SHAKING)).isEqualTo("safety.silent");
  }

  @Test
  void rule3AStationInMaintenanceIsNoEvidenceOfCalm() {
    stage
        .inMaintenance("W-SOUTH")
        .pass(60)
        .seesP("COAST", 6.5, 60)
        .pass(0.5)
        .seesS("COAST")
        .pass(120);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.finding(SOUTH, ReleaseReason.WEAK_SHAKING)).isEqualTo("wait.no_witness");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rule3AReleaseIsStoredBeforeItIsSent(boolean outageNoticed) {
    falseAlarm().database(false, outageNoticed).pass(0.5).seesS("COAST").pass(90);
    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.heartbeats.get(stage.heartbeats.size() - 1).stopped()).contains(SOUTH);

    assertThat(stage.database(true, true).pass(1).orders(SOUTH)).endsWith("release NO_TRAINS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"guarded", "published"})
  void rule4MeasuredShakingOutranksEveryEstimate(String policy) {
    stage.set("release.policy", policy);
    falseAlarm().shakes("W-SOUTH", 130, 0.5).seesS("COAST").pass(600);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.hold(SOUTH).measured())
        .extracting(Measured::peakGal, Measured::siKine, Measured::inspection)
        .containsExactly(130.0, 13.0, Measured.Inspection.SPOT_CHECK);
    assertThat(stage.act(Action.Kind.RELEASE, SOUTH, "Looks fine", stage.holdIds(SOUTH), " "))
        .isEqualTo(Action.Outcome.INSPECTION_MISSING);
    assertThat(stage.releaseByHand(SOUTH)).isEqualTo(Action.Outcome.DONE);
    assertThat(stage.hold(SOUTH).lift().inspection()).isEqualTo("Walked the line");
  }

  @Test
  void rule5WithNoTimetableTrainsAreRunning() {
    stage.seesP("CAPE", 6.2, 16).pass(1).seesS("CAPE").pass(120);

    assertThat(stage.standing(NORTH)).hasSize(1);
    assertThat(stage.finding(NORTH, ReleaseReason.NO_TRAINS)).isEqualTo("trains.no_timetable");
  }

  @Test
  void rule5ATrainThatAStopHasHeldStaysInItsSegment() {
    stage
        .with(new OneTrain(stage.now.minusSeconds(60), stage.now.plusSeconds(20)))
        .seesP("CAPE", 6.2, 16)
        .pass(1)
        .seesS("CAPE")
        .pass(300);

    assertThat(stage.orders(NORTH)).containsExactly("stop P_WAVE_ESTIMATE");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 99})
  void rule5AThinHistoryCancelsNothing(int hypocentres) {
    stage
        .set("release.policy", "published")
        .with(Histories.offshore(hypocentres))
        .seesP("CAPE", 6.2, 16)
        .pass(1)
        .seesS("CAPE")
        .pass(120);

    assertThat(stage.standing(NORTH)).hasSize(1);
    assertThat(stage.finding(NORTH, ReleaseReason.NO_SEISMIC_HISTORY))
        .isEqualTo("history.uncovered");
  }

  @Test
  void rule6ARestartForgetsNoHoldAndReleasesNothingUntilItHasThem() {
    falseAlarm().pass(0.2).stopByHand(NORTH);
    List<String> before = stage.holdIds(SOUTH);
    stage.crash().heartbeats.clear();
    stage.pass(3).stopByHand(NORTH);
    assertThat(stage.releaseByHand(NORTH)).isEqualTo(Action.Outcome.NOT_READY);
    assertThat(stage.heartbeats).isEmpty();

    stage.recover().seesS("COAST").pass(120);
    assertThat(stage.heartbeats.get(0).stopped()).contains(SOUTH, NORTH);
    assertThat(stage.holdIds(SOUTH)).isEqualTo(before);
    assertThat(stage.standing(NORTH)).hasSize(2);
    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.alerts).hasSize(1);
  }

  @Test
  void rule6AStopWhoseHoldWasNeverStoredStillStands() {
    stage.shakes("W-SOUTH", 50, 1).holds.clear();

    assertThat(stage.crash().recover().pass(60).standing(SOUTH)).hasSize(1);
  }

  @Test
  void rule7OldDataRaisesNoAlarmButItsShakingCallsForAnInspection() {
    Instant then = stage.now.minusSeconds(31);
    stage
        .observe(
            new Detection(
                "W-SOUTH",
                then,
                then.minusSeconds(1),
                Detection.Verdict.EARTHQUAKE,
                new StationEstimate(1, 10, 8, 1.5, EAST, 0.5, 10),
                300,
                null,
                List.of()))
        .observe(shaking("W-SOUTH", then, 39));
    assertThat(stage.sent).isEmpty();
    assertThat(stage.alerts).isEmpty();

    stage
        .observe(shaking("W-SOUTH", then, 41))
        .observe(shaking("W-SOUTH", then.plusMillis(500), 90))
        .pass(120);
    assertThat(stage.orders(SOUTH)).containsExactly("stop INSPECTION_DUE");
    assertThat(stage.standing(SOUTH))
        .extracting(hold -> hold.measured().peakGal())
        .containsOnly(90.0);
  }

  @ParameterizedTest
  @EnumSource
  void rule8EveryOrderAndHeartbeatSaysWhetherItIsAnExercise(Status status) {
    Stage server = new Stage(status).seesP("CAPE", 6.2, 16).pass(60);

    assertThat(server.sent).extracting(Order::kind).contains(Order.Kind.STOP, Order.Kind.RELEASE);
    assertThat(server.sent).extracting(Order::status).containsOnly(status);
    assertThat(server.heartbeats).extracting(Heartbeat::status).containsOnly(status);
  }

  @Test
  void rule9ACancelledAlertKeepsItsEstimateItsPicksAndItsEvidence() {
    stage.seesP("CAPE", 6.2, 16).pass(600);

    Alert alert = stage.alerts.values().iterator().next();
    assertThat(alert.state()).isEqualTo(Alert.State.CANCELLED);
    assertThat(alert.estimate().magnitude()).isCloseTo(6.2, within(0.1));
    assertThat(alert.picks()).hasSize(1);
    assertThat(stage.hold(NORTH).lift().evidence().facts()).containsKeys("seconds", "peak");
    assertThat(stage.hold(NORTH).reviews()).hasSize(6);
  }
}
