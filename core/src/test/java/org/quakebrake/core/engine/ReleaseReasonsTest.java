package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;
import static org.quakebrake.core.engine.Stage.at;

import java.util.Locale;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Explanation;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.history.History;
import org.quakebrake.core.station.Shaking;

@Tag("engine")
class ReleaseReasonsTest {
  private final Stage stage = new Stage();

  /** The P wave says M6.6 at 60 km; an S-P time of 1.5 s says 12 km, and so about M5.5. */
  private Stage nearerThanItLooked(String station, double magnitude) {
    return stage.seesP(station, magnitude, 60).pass(0.5).seesS(station);
  }

  @Nested
  class DistanceMismatch {
    @Test
    void releasesAfterAQuietWaitWithItsNumbers() {
      nearerThanItLooked("COAST", 6.5).pass(15);
      assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");

      stage.pass(45);
      assertThat(stage.orders(SOUTH))
          .containsExactly("stop P_WAVE_ESTIMATE", "release DISTANCE_MISMATCH");
      assertThat(Explanation.of(stage.hold(SOUTH).lift().evidence(), Locale.ENGLISH))
          .contains("60 km", "12 km", "ratio 5.0", "limit 2.0");
      assertThat(stage.alerts.values())
          .extracting(Alert::state, Alert::reason)
          .containsExactly(tuple(Alert.State.CANCELLED, ReleaseReason.DISTANCE_MISMATCH));
    }

    @Test
    void keepsTheStopWhereTheRedoneEstimateStillReaches() {
      stage.seesP("CAPE", 6.5, 12).pass(4).seesS("CAPE").pass(120);

      assertThat(stage.orders(NORTH)).containsExactly("stop P_WAVE_ESTIMATE");
      assertThat(stage.finding(NORTH, ReleaseReason.DISTANCE_MISMATCH))
          .isEqualTo("distance.still_reaches");
    }

    @Test
    void keepsTheStopWhereTheStationThatRaisedItFellSilent() {
      nearerThanItLooked("CAPE", 6.5).fallsSilent("CAPE").pass(120);

      assertThat(stage.orders(NORTH)).containsExactly("stop P_WAVE_ESTIMATE");
      assertThat(stage.finding(NORTH, ReleaseReason.DISTANCE_MISMATCH)).isEqualTo("wait.silent");
    }

    @Test
    void doesNotApplyUnderTheRatioThatIsSet() {
      stage.set("release.distance_ratio", "6");
      nearerThanItLooked("COAST", 6.5).pass(60);

      assertThat(stage.finding(SOUTH, ReleaseReason.DISTANCE_MISMATCH))
          .isEqualTo("distance.agrees");
    }

    @Test
    void asPublishedReleasesAtOnceAndMeasuredShakingStopsAgain() {
      stage
          .set("release.policy", "published")
          .seesP("COAST", 6.5, 12)
          .pass(4)
          .seesS("COAST")
          .pass(1)
          .shakes("W-SOUTH", 90, 3)
          .pass(60);

      assertThat(stage.orders(SOUTH))
          .containsExactly(
              "stop P_WAVE_ESTIMATE", "release DISTANCE_MISMATCH", "stop MEASURED_SHAKING");
    }
  }

  @Nested
  class NoSeismicHistory {
    private Stage loneAlarm(History history) {
      return stage.with(history).seesP("CAPE", 6.2, 16).pass(1).seesS("CAPE").pass(90);
    }

    @Test
    void releasesALoneAlarmWhereNothingEverHappened() {
      assertThat(loneAlarm(Histories.offshore(150)).orders(NORTH))
          .containsExactly("stop P_WAVE_ESTIMATE", "release NO_SEISMIC_HISTORY");
    }

    @ParameterizedTest
    @CsvSource({
      "both, 60, false",
      "both, -20, false",
      "segment, 60, true",
      "segment, -20, false",
      "epicentre, 60, false",
      "epicentre, -20, true"
    })
    void searchesTheAreaThatIsSet(String area, double pastEarthquakeEastKm, boolean released) {
      stage.set("release.history_area", area);

      assertThat(
              loneAlarm(Histories.offshore(150, at(150, pastEarthquakeEastKm)))
                  .standing(NORTH)
                  .isEmpty())
          .isEqualTo(released);
    }

    @ParameterizedTest
    @CsvSource({"5, true", "12, false", "35, false"})
    void keepsTheStopWhereAnSWaveReallyShookTheStation(double gal, boolean released) {
      stage.with(Histories.offshore(150)).seesP("CAPE", 6.2, 16).pass(1).seesS("CAPE");

      stage.shakes("CAPE", gal, 4).pass(90);

      assertThat(stage.standing(NORTH).isEmpty()).isEqualTo(released);
    }

    @Test
    void keepsTheStopWhenASecondStationConfirms() {
      stage
          .with(Histories.offshore(150))
          .seesP("COAST", 6.2, 16)
          .pass(3)
          .seesP("W-SOUTH", 6.2, 36)
          .pass(5);

      assertThat(stage.finding(SOUTH, ReleaseReason.NO_SEISMIC_HISTORY))
          .isEqualTo("confirmed.stations");
    }

    @Test
    void asPublishedNeedsNoWait() {
      stage
          .set("release.policy", "published")
          .with(Histories.offshore(150))
          .seesP("CAPE", 6.2, 16)
          .pass(1);

      assertThat(stage.orders(NORTH)).endsWith("release NO_SEISMIC_HISTORY");
    }
  }

  @Nested
  class NoTrains {
    private Stage strongAtNight() {
      return stage
          .with(OneTrain.dueIn(stage, 45))
          .seesP("CAPE", 6.2, 16)
          .pass(1)
          .seesS("CAPE")
          .pass(1);
    }

    @Test
    void waitsForTheSCheckAndForNothingElse() {
      stage.with(OneTrain.dueIn(stage, 45)).seesP("CAPE", 6.2, 16).pass(1);
      assertThat(stage.orders(NORTH)).containsExactly("stop P_WAVE_ESTIMATE");

      assertThat(stage.seesS("CAPE").pass(1).orders(NORTH)).endsWith("release NO_TRAINS");
    }

    @Test
    void keepsTheStopWhenATrainIsDueWithinHalfAnHour() {
      stage.with(OneTrain.dueIn(stage, 29)).seesP("CAPE", 6.2, 16).pass(1).seesS("CAPE").pass(60);

      assertThat(stage.finding(NORTH, ReleaseReason.NO_TRAINS)).isEqualTo("trains.running");
      assertThat(stage.standing(NORTH)).hasSize(1);
    }

    @Test
    void stopsAnUnmeasuredSegmentAgainBeforeItsNextTrainEvenAfterARestart() {
      strongAtNight().pass(60).crash().recover().pass(30 * 60);
      assertThat(stage.orders(NORTH)).containsExactly("stop P_WAVE_ESTIMATE", "release NO_TRAINS");

      assertThat(stage.pass(10 * 60).orders(NORTH))
          .endsWith("release NO_TRAINS", "stop INSPECTION_DUE");
      assertThat(stage.releaseByHand(NORTH)).isEqualTo(Action.Outcome.DONE);
      assertThat(stage.crash().recover().pass(60).orders(NORTH)).endsWith("release DISPATCHER");
    }

    @Test
    void aDispatcherCanClearTheInspectionBeforehand() {
      strongAtNight();

      assertThat(stage.releaseByHand(NORTH)).isEqualTo(Action.Outcome.DONE);
      assertThat(stage.pass(46 * 60).orders(NORTH))
          .containsExactly("stop P_WAVE_ESTIMATE", "release NO_TRAINS");
    }

    @Test
    void asPublishedOwesNoInspection() {
      stage.set("release.policy", "published");

      assertThat(strongAtNight().pass(46 * 60).orders(NORTH))
          .containsExactly("stop P_WAVE_ESTIMATE", "release NO_TRAINS");
    }

    @Test
    void letsWaysideStationsMeasureStrongShakingInPlaceOfAnInspection() {
      stage
          .with(OneTrain.dueIn(stage, 45))
          .seesP("COAST", 6.2, 16)
          .pass(1)
          .seesS("COAST")
          .pass(5)
          .shakes("W-SOUTH", 25, 3);
      assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");

      assertThat(stage.pass(46 * 60).orders(SOUTH))
          .containsExactly("stop P_WAVE_ESTIMATE", "release NO_TRAINS");
    }
  }

  @Nested
  class Noise {
    @Test
    void releasesWhenNoSWaveCouldStillComeFromTwoHundredKilometres() {
      stage.seesP("CAPE", 6.2, 16).pass(33);
      assertThat(stage.orders(NORTH)).containsExactly("stop P_WAVE_ESTIMATE");

      assertThat(stage.pass(20).orders(NORTH)).endsWith("release NOISE");
    }

    @Test
    void aStationThatChangesItsVerdictReleasesNothingBeforeTheWait() {
      stage.seesP("W-SOUTH", 4, 10, 60).pass(1).callsItNoise("W-SOUTH").pass(30);
      assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_SHAKING");

      assertThat(stage.pass(30).orders(SOUTH)).endsWith("release NOISE");
    }

    @Test
    void keepsTheStopWhenTheStationReachedTheLimit() {
      stage.seesP("CAPE", 6.2, 16).shakes("CAPE", 45, 2).pass(120);

      assertThat(stage.standing(NORTH)).hasSize(1);
      assertThat(stage.finding(NORTH, ReleaseReason.NOISE)).isEqualTo("wait.strong");
    }
  }

  @Nested
  class WeakShaking {
    private Stage realEarthquake() {
      return stage.seesP("COAST", 6.2, 16).pass(1).seesS("COAST").pass(4);
    }

    @Test
    void releasesWhenTheMeasuredShakingHasPassedBelowTheLimit() {
      realEarthquake().shakes("W-SOUTH", 22, 5).pass(40);

      assertThat(stage.orders(SOUTH))
          .containsExactly("stop P_WAVE_ESTIMATE", "release WEAK_SHAKING");
      assertThat(Explanation.of(stage.hold(SOUTH).lift().evidence(), Locale.ENGLISH))
          .contains("22.0 gal");
    }

    @Test
    void keepsTheStopForAsLongAsShakingGrows() {
      realEarthquake();
      for (double gal = 3; gal < 39; gal *= 1.15) {
        stage.shakes("W-SOUTH", gal).pass(5);
      }

      assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
      assertThat(stage.finding(SOUTH, ReleaseReason.WEAK_SHAKING)).isEqualTo("wait.growing");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 60})
    void aLaterPWaveKeepsTheStopUntilItsOwnSWaveCouldHavePassed(double predictedGal) {
      stage.set("release.probability", "0.99");
      realEarthquake()
          .shakes("W-SOUTH", 22, 5)
          .pass(3)
          .seesP("W-SOUTH", 4, 150, predictedGal)
          .pass(33);
      assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");

      assertThat(stage.pass(60).standing(SOUTH)).isEmpty();
    }

    @Test
    void aClippedSensorShowsNoCalm() {
      realEarthquake().observe(new Shaking("W-SOUTH", stage.now, 20, 3, 2, true)).pass(120);

      assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
    }

    @Test
    void releasesAnUnguardedSegmentThatTheCheckedEstimateDoesNotReach() {
      stage.seesP("CAPE", 6.2, 16).pass(1).revises("CAPE", 4.8, 16).seesS("CAPE").pass(60);

      assertThat(stage.orders(NORTH))
          .containsExactly("stop P_WAVE_ESTIMATE", "release WEAK_SHAKING");
    }

    @Test
    void keepsAnUnguardedSegmentThatTheCheckedEstimateReaches() {
      stage.seesP("CAPE", 6.2, 16).pass(1).seesS("CAPE").pass(400);

      assertThat(stage.standing(NORTH)).hasSize(1);
      assertThat(stage.finding(NORTH, ReleaseReason.WEAK_SHAKING)).isEqualTo("weak.reached");
    }

    @Test
    void anEstimateThatGrowsAfterTheReleaseStopsAnUnguardedSegmentAgain() {
      stage
          .seesP("CAPE", 6.2, 16)
          .pass(1)
          .revises("CAPE", 4.8, 16)
          .seesS("CAPE")
          .pass(45)
          .revises("CAPE", 7.2, 16);

      assertThat(stage.orders(NORTH))
          .containsExactly("stop P_WAVE_ESTIMATE", "release WEAK_SHAKING", "stop P_WAVE_ESTIMATE");
    }
  }
}
