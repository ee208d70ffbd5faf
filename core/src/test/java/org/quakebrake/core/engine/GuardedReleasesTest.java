package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.MIDDLE;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;
import static org.quakebrake.core.engine.Stage.at;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Explanation;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Action.Outcome;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.warning.Warning;

/** Safety rule 11, and the guard's other questions, as rules and dispatchers meet them. */
@Tag("engine")
class GuardedReleasesTest {
  private final Stage stage = new Stage();

  private static Action byHoldsAlone(Action action) {
    return new Action(
        action.id(),
        action.kind(),
        action.segment(),
        action.by(),
        action.note(),
        action.seenHolds(),
        action.inspection(),
        null,
        List.of());
  }

  private Stage withRemote(String id, Position place) {
    return stage.with(Station.of(id, place, Station.Role.REMOTE)).pass(20);
  }

  private Stage owingAnInspectionAtNight() {
    return stage
        .with(OneTrain.dueIn(stage, 45))
        .seesP("CAPE", 6.2, 16)
        .pass(1)
        .seesS("CAPE")
        .pass(300);
  }

  @ParameterizedTest
  @CsvSource({"0.5, true", "7, true", "0.5, false", "7, false"})
  void noRuleReleasesWhereStrongShakingWasMeasuredBesideTheTrack(double sAfterS, boolean sawIt) {
    withRemote("BESIDE", at(55, 1)).seesP("COAST", 6.5, 60).pass(sAfterS).seesS("COAST");
    if (sawIt) {
      stage.seesP("BESIDE", 4, 10);
    }

    stage.shakes("BESIDE", 300, 1).pass(400);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.act(Action.Kind.RELEASE, SOUTH, "Fine", stage.holdIds(SOUTH), null))
        .isEqualTo(Outcome.INSPECTION_MISSING);
  }

  @Test
  void noRuleReleasesWhileAGreatEarthquakeShakesStationsFarAway() {
    withRemote("FAR", at(30, 120)).seesP("COAST", 6.2, 16).pass(1).seesS("COAST");

    stage.seesP("FAR", 5, 20).shakes("FAR", 1700, 150);

    assertThat(stage.pass(30).orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
  }

  @ParameterizedTest
  @CsvSource({"28, 45", "90, 76", "145, 41"})
  void aDispatcherWaitsWhileAStationInTheRegionStillShakesAtTheLimit(double km, double gal) {
    withRemote("FAR", at(30, km)).stopByHand(SOUTH);

    stage.seesP("FAR", 4, 20).shakes("FAR", gal).pass(100);

    assertThat(stage.act(stage.prepareRelease(SOUTH))).isEqualTo(Outcome.SHAKING_EXPECTED);
    stage.shakes("FAR", 0.1).pass(60);
    assertThat(stage.act(stage.prepareRelease(SOUTH))).isEqualTo(Outcome.DONE);
  }

  @ParameterizedTest
  @CsvSource({
    "400, 60, true",
    "400, 60, false",
    "400, 0, false",
    "42, 60, true",
    "42, 60, false",
    "42, 600, false"
  })
  void rule11AnAftershockVoidsAReleaseThatWasPreparedBeforeIt(
      double gal, double laterS, boolean namesVersion) {
    Action prepared = stage.shakes("W-SOUTH", 45, 3).pass(laterS).prepareRelease(SOUTH);

    stage.shakes("W-SOUTH", gal, 3).pass(60);

    assertThat(stage.act(namesVersion ? prepared : byHoldsAlone(prepared)))
        .isEqualTo(Outcome.CROSSED_A_STOP);
    assertThat(stage.act(stage.prepareRelease(SOUTH))).isEqualTo(Outcome.DONE);
  }

  @Test
  void rule11CalmDoesNotVoidARelease() {
    Action prepared = stage.shakes("W-SOUTH", 45, 3).pass(5).prepareRelease(SOUTH);

    assertThat(stage.shakes("W-SOUTH", 3, 5).pass(600).act(prepared)).isEqualTo(Outcome.DONE);
  }

  @Test
  void rule11ARestartVoidsAPreparedRelease() {
    stage.stopByHand(SOUTH);
    Action prepared = stage.prepareRelease(SOUTH);

    assertThat(stage.pass(1).crash().recover().act(prepared)).isEqualTo(Outcome.CROSSED_A_STOP);
  }

  @ParameterizedTest
  @CsvSource({"restart", "freeze", "database"})
  void rule11AReleaseThatWasNotSentBeforeAnOutageIsNeverSent(String outage) {
    stage.stopByHand(SOUTH);
    stage.database(false, false).releaseByHand(SOUTH);

    switch (outage) {
      case "restart" -> stage.freeze(7200).crash().recover();
      case "freeze" -> stage.freeze(20).database(true, true);
      default -> stage.pass(61).database(true, true);
    }

    assertThat(stage.pass(30).sent).extracting(Order::kind).containsOnly(Order.Kind.STOP);
    assertThat(stage.hold(SOUTH).evidence().finding()).isEqualTo("stop.void_release");
    assertThat(stage.releaseByHand(SOUTH)).isEqualTo(Outcome.DONE);
  }

  @Test
  void rule11AnUnrelatedStopAndReleaseLeaveAnInspectionOwed() {
    owingAnInspectionAtNight().stopByHand(NORTH);

    assertThat(stage.act(Action.Kind.RELEASE, NORTH, "Tree cleared", stage.holdIds(NORTH), null))
        .isEqualTo(Outcome.INSPECTION_MISSING);
    assertThat(stage.pass(35 * 60).orders(NORTH)).endsWith("stop DISPATCHER");
    assertThat(stage.standing(NORTH)).extracting(Hold::reason).contains(StopReason.INSPECTION_DUE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anAlertIsActiveAgainWhenItsInspectionFallsDue(boolean restarted) {
    owingAnInspectionAtNight();
    if (restarted) {
      stage.crash().recover().pass(5);
    }
    assertThat(stage.alerts.values())
        .extracting(Alert::state)
        .containsExactly(Alert.State.CANCELLED);

    assertThat(stage.pass(35 * 60).alerts.values())
        .extracting(Alert::state)
        .containsExactly(Alert.State.ACTIVE);
  }

  @Test
  void aDispatcherWaitsForTheSWaveAndInspectsWhereTheLimitWasPredicted() {
    stage.warn(stage.telegram(1, 8, at(150, 150))).pass(5);
    assertThat(stage.releaseByHand(NORTH)).isEqualTo(Outcome.SHAKING_EXPECTED);

    stage.pass(120);
    assertThat(stage.act(Action.Kind.RELEASE, NORTH, "Fine", stage.holdIds(NORTH), null))
        .isEqualTo(Outcome.INSPECTION_MISSING);
    assertThat(stage.releaseByHand(NORTH)).isEqualTo(Outcome.DONE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3.5, 4.5})
  void aForecastThatStoppedASegmentCallsForItsInspection(double intensity) {
    stage
        .warn(
            new Warning(
                "E1",
                "VXSE45",
                1,
                stage.now,
                false,
                false,
                stage.now,
                at(170, 20),
                10.0,
                1.0,
                true,
                intensity,
                List.of()))
        .pass(120);

    assertThat(stage.act(Action.Kind.RELEASE, NORTH, "Fine", stage.holdIds(NORTH), null))
        .isEqualTo(Outcome.INSPECTION_MISSING);
  }

  @Test
  void aRestartDoesNotForgetAWaveThatIsOnItsWay() {
    stage.warn(stage.telegram(1, 8, at(150, 150))).pass(5).crash().recover();

    assertThat(stage.releaseByHand(NORTH)).isEqualTo(Outcome.SHAKING_EXPECTED);
  }

  @Test
  void anOverruleNamesEveryObjectionAndTheRecordSaysWhich() {
    stage.warn(stage.telegram(1, 8, at(150, 150))).pass(5);

    assertThat(stage.act(stage.prepareRelease(NORTH, Objection.Kind.SHAKING_EXPECTED)))
        .isEqualTo(Outcome.INSPECTION_MISSING);
    assertThat(
            stage.act(
                stage.prepareRelease(
                    NORTH, Objection.Kind.SHAKING_EXPECTED, Objection.Kind.STRONG_UNMEASURED)))
        .isEqualTo(Outcome.DONE);
    assertThat(Explanation.of(stage.hold(NORTH).lift().evidence(), Locale.ENGLISH))
        .contains("overruled", "still expected", "nothing was inspected")
        .doesNotContain("?");
  }

  @Test
  void nobodyOverrulesMeasuredShaking() {
    Objection.Kind[] all = Objection.Kind.values();

    assertThat(stage.shakes("W-SOUTH", 90).pass(5).act(stage.prepareRelease(SOUTH, all)))
        .isEqualTo(Outcome.CROSSED_A_STOP);
    assertThat(stage.shakes("W-SOUTH", 1).pass(60).act(stage.prepareRelease(SOUTH, all)))
        .isEqualTo(Outcome.INSPECTION_MISSING);
  }

  @Test
  void aRestoredBackupShowsNoSegmentAsRunning() {
    assertThat(stage.crash().recover(true).pass(1).heartbeat().stopped())
        .containsExactlyInAnyOrder(SOUTH, MIDDLE, NORTH);
  }
}
