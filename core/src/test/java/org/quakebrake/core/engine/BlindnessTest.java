package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.MIDDLE;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Shaking;

/** Safety rules 13 and 14: stations that fail, and a clock that steps. */
@Tag("engine")
class BlindnessTest {
  private final Stage stage = new Stage();

  private Stage risingTo(double gal) {
    return stage.shakes("W-SOUTH", gal / 3).pass(1).shakes("W-SOUTH", gal);
  }

  @ParameterizedTest
  @ValueSource(doubles = {12, 38})
  void rule13AWaysideStationThatDiesWhileItsShakingRisesHasReachedTheLimit(double gal) {
    assertThat(risingTo(gal).fallsSilent("W-SOUTH").pass(3).orders(SOUTH))
        .containsExactly("stop MEASURED_SHAKING");

    assertThat(stage.pass(60).hold(SOUTH).measured().atLimit()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void rule13SoHasOneThatFails(Fault.Kind fault) {
    risingTo(38).observe(new Fault("W-SOUTH", stage.now, fault));

    assertThat(stage.hold(SOUTH).measured().atLimit()).isTrue();
  }

  @Test
  void rule13SoHasOneThatClipsBelowTheLimit() {
    stage.observe(new Shaking("W-SOUTH", stage.now, 30, 3.6, 3, true)).pass(120);

    assertThat(stage.orders(SOUTH)).containsExactly("stop MEASURED_SHAKING");
    assertThat(stage.hold(SOUTH).measured().inspection()).isEqualTo(Measured.Inspection.FULL_LINE);
  }

  @Test
  void aStationThatDiesAfterItsShakingHasFallenStopsNothing() {
    risingTo(38).shakes("W-SOUTH", 20).pass(3).fallsSilent("W-SOUTH").pass(60);

    assertThat(stage.sent).isEmpty();
  }

  @Test
  void rule13TheHeartbeatNamesTheSegmentsThatNoWorkingStationProtects() {
    assertThat(stage.heartbeat().unprotected()).isEmpty();

    stage.fallsSilent("W-SOUTH").fallsSilent("CAPE").pass(17);
    assertThat(stage.heartbeat().unprotected()).containsExactly(SOUTH, NORTH);
    assertThat(stage.sent).isEmpty();

    assertThat(stage.shakes("W-SOUTH", 0.1).pass(2).heartbeat().unprotected())
        .containsExactly(NORTH);
  }

  @Test
  void rule13NeitherLateDataNorAStationInMaintenanceProtects() {
    stage.inMaintenance("W-MIDDLE").fallsSilent("W-SOUTH");
    for (int second = 0; second < 17; second++) {
      stage.observe(Stage.shaking("W-SOUTH", stage.now.minusSeconds(31), 0.1)).pass(1);
    }

    assertThat(stage.heartbeat().unprotected()).containsExactlyInAnyOrder(SOUTH, MIDDLE);
  }

  @Test
  void aSegmentIsStoppedOnceForEachSpellOfBlindnessIfThatIsSet() {
    stage.set("stop.unprotected_s", "60").fallsSilent("W-SOUTH").pass(70);
    assertThat(stage.sent).isEmpty();

    stage.pass(10).releaseByHand(SOUTH);
    assertThat(stage.pass(300).orders(SOUTH))
        .containsExactly("stop INSPECTION_DUE", "release DISPATCHER");

    stage.shakes("W-SOUTH", 0.1, 2).fallsSilent("W-SOUTH").pass(80);
    assertThat(stage.orders(SOUTH)).endsWith("stop INSPECTION_DUE");
  }

  @Test
  void aSegmentWhoseNamedStationIsGoneIsGuardedByThoseNearIt() {
    Segment south = Stage.segment(SOUTH, 0);
    stage.with(
        new Segments(List.of(new Segment(SOUTH, SOUTH, "", south.path(), null, List.of("GONE")))));

    assertThat(stage.shakes("W-SOUTH", 200).orders(SOUTH)).containsExactly("stop MEASURED_SHAKING");
  }

  @ParameterizedTest
  @CsvSource({"south, CROSSED_A_STOP", "new, DONE"})
  void rule11OnlyProtectionThatIsLostVoidsARelease(String segment, Action.Outcome outcome) {
    stage
        .with(new Segments(List.of(Stage.segment(SOUTH, 0), Stage.segment("new", 500))))
        .stopByHand(segment);
    Action prepared = stage.prepareRelease(segment);

    assertThat(stage.fallsSilent("W-SOUTH").pass(20).act(prepared)).isEqualTo(outcome);
  }

  @Test
  void anHourOfConstantShakingIsOneAlertAndOneHold() {
    stage.shakes("W-SOUTH", 50).pass(3600);

    assertThat(stage.alerts).hasSize(1);
    assertThat(stage.holds).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(longs = {-3600, -20, 20, 3600})
  void rule14AStepOfTheClockReleasesNothingAndSilencesNothing(long stepS) {
    stage.seesP("CAPE", 6.2, 16).pass(1);
    long beat = stage.heartbeat().sequence();
    stage.sent.clear();
    stage.heartbeats.clear();

    stage.stepClock(stepS).pass(120).stopByHand(SOUTH);

    assertThat(stage.orders(NORTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.sent).hasSizeGreaterThan(119).last().matches(order -> order.sequence() > beat);
    assertThat(stage.heartbeats).hasSize(120);
    Situation situation = stage.engine.situation(stage.now);
    assertThat(situation.clockStepS()).isEqualTo(stepS);
    assertThat(situation.segments()).anyMatch(Situation.SegmentState::overdue);
  }

  @Test
  void rule14AStopGivenBeforeTheRecoveryOnAClockSetBackIsGivenAgainWithAHigherNumber() {
    stage.stopByHand(SOUTH);
    stage.releaseByHand(SOUTH);
    long released = stage.pass(1).heartbeat().sequence();

    stage.stepClock(-3600).crash().shakes("W-SOUTH", 50).recover();

    assertThat(stage.sent)
        .last()
        .matches(order -> order.kind() == Order.Kind.STOP && order.sequence() > released);
  }
}
