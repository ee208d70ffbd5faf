package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.MIDDLE;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;
import static org.quakebrake.core.engine.Stage.at;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.core.warning.AreaForecast;
import org.quakebrake.core.warning.Warning;

/** Safety rules 10 and 12: no stop depends on which earthquake a report is put down to. */
@Tag("engine")
class ThreatsOnTheirOwnMeritsTest {
  private static final Position OFF_NORTH = at(170, 20);
  private final Stage stage = new Stage();

  private Warning telegram(
      String product,
      int serial,
      double magnitude,
      double intensity,
      boolean assumed,
      AreaForecast... areas) {
    return new Warning(
        "E1",
        product,
        serial,
        stage.now,
        false,
        false,
        stage.now.minusSeconds(5),
        OFF_NORTH,
        10.0,
        magnitude,
        assumed,
        intensity,
        List.of(areas));
  }

  private Warning cancellation(String product, int serial) {
    return new Warning(
        "E1", product, serial, stage.now, true, false, null, null, null, null, false, null,
        List.of());
  }

  @ParameterizedTest
  @CsvSource({"3.5, 5", "4.5, 5", "4.5, 8", "4.5, 11", "4.5, 15", "5.4, 7", "5.4, 30"})
  void rule10AMainShockStopsAtOnceWhatItWouldWithoutItsForeshock(double foreshock, double laterS) {
    Stage alone = new Stage().seesP("COAST", 7, 60);

    stage.seesP("COAST", foreshock, 60).pass(laterS).seesP("COAST", 7, 60);

    assertThat(stage.sent)
        .extracting(Order::segment)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(alone.sent.stream().map(Order::segment).toList());
  }

  @Test
  void rule10AMainShockThatLooksNearAndSmallInItsForeshocksWavesIsSizedByTheirRatio() {
    stage.seesP("COAST", 5, 60, 2).pass(8).seesP("COAST", 5.3, 12, 200);

    assertThat(stage.orders(MIDDLE)).containsExactly("stop P_WAVE_ESTIMATE");
  }

  @ParameterizedTest
  @ValueSource(doubles = {45, 70, 80})
  void rule10AReleasedPredictionAnswersNoLaterOnset(double aftershockGal) {
    stage.seesP("W-SOUTH", 4.5, 16, 70).pass(1).seesS("W-SOUTH").shakes("W-SOUTH", 15, 3).pass(45);

    stage.seesP("W-SOUTH", 4, 16, aftershockGal);

    assertThat(stage.orders(SOUTH))
        .containsExactly("stop P_WAVE_SHAKING", "release WEAK_SHAKING", "stop P_WAVE_SHAKING");
  }

  @Test
  void rule10LastingShakingNearTheTrackStopsItThoughItsOnsetWasNeverReported() {
    assertThat(stage.shakes("CAPE", 400, 3).orders(NORTH)).containsExactly("stop NEARBY_SHAKING");
  }

  @Test
  void rule10ShakingThatLastedInLateDataStopsTheTrackWithItsFirstFreshReport() {
    for (int ago = 45; ago > 31; ago--) {
      stage.observe(Stage.shaking("CAPE", stage.now.minusSeconds(ago), 400));
    }
    assertThat(stage.sent).isEmpty();

    stage.stepClock(-31).shakes("CAPE", 400);

    assertThat(stage.orders(NORTH)).containsExactly("stop NEARBY_SHAKING");
  }

  @ParameterizedTest
  @ValueSource(doubles = {4.5, 3.5})
  void rule11EachNewTelegramVoidsAPreparedRelease(double intensity) {
    stage.warn(telegram("VXSE45", 1, 4.5, 5.5, false)).pass(100);
    Action prepared = stage.prepareRelease(NORTH);

    stage.warn(telegram("VXSE45", 2, 1, intensity, true)).pass(100);

    assertThat(stage.act(prepared)).isEqualTo(Action.Outcome.CROSSED_A_STOP);
  }

  @Test
  void rule10ASmallMagnitudeDoesNotHideAHighForecast() {
    assertThat(stage.warn(telegram("VXSE45", 1, 4.5, 5.5, false)).pass(300).orders(NORTH))
        .containsExactly("stop EXTERNAL_WARNING");
  }

  @ParameterizedTest
  @CsvSource({"5.5, 1", "3.5, 1", "2.5, 0"})
  void rule10AForecastAreaStopsTheSegmentsInItHoweverFarTheEpicentreIs(
      double intensity, int stops) {
    stage.warn(
        telegram(
            "VXSE45",
            1,
            4.5,
            intensity,
            false,
            new AreaForecast("243", "Yamagata Okitama", intensity)));

    assertThat(stage.orders(SOUTH)).hasSize(stops);
    assertThat(stage.orders(NORTH)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 20, 60})
  void rule10AnAssumedHypocentreCountsWhateverCameBeforeIt(double laterS) {
    stage.warn(telegram("VXSE45", 1, 4.2, 2.5, false)).pass(laterS);

    stage.warn(telegram("VXSE45", 2, 1, 4.5, true)).pass(300);

    assertThat(stage.orders(NORTH)).containsExactly("stop EXTERNAL_WARNING");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rule12AnotherProductsCancellationLiftsNothing(boolean older) {
    Warning early = cancellation("VXSE44", 1);
    stage.pass(1).warn(telegram("VXSE45", 1, 7.5, 5.5, false)).pass(1);

    stage.warn(older ? early : cancellation("VXSE44", 1)).pass(50);

    assertThat(stage.orders(NORTH)).containsExactly("stop EXTERNAL_WARNING");
    assertThat(stage.warn(cancellation("VXSE45", 1)).pass(2).orders(NORTH))
        .endsWith("release SOURCE_CANCELLED");
  }

  @Test
  void rule12AnotherProductsSmallerRevisionLiftsNothing() {
    stage.warn(telegram("VXSE43", 1, 7.5, 5.5, false)).warn(telegram("VXSE45", 1, 7.5, 5.5, false));

    stage.pass(2).warn(telegram("VXSE45", 2, 4, 1.5, false)).pass(300);

    assertThat(stage.orders(NORTH)).containsExactly("stop EXTERNAL_WARNING");
  }

  @Test
  void rule12AProductsOwnSmallerRevisionLiftsItsHoldOnceItsFirstWavesWouldHavePassed() {
    stage
        .warn(telegram("VXSE45", 1, 7.5, 5.5, false))
        .pass(2)
        .warn(telegram("VXSE45", 2, 4, 1.5, false));

    assertThat(stage.pass(40).standing(NORTH)).isNotEmpty();
    assertThat(stage.pass(60).orders(NORTH)).endsWith("release WEAK_SHAKING");
  }

  @Test
  void anAlertNamesTheMagnitudeThatItsHoldsRestOn() {
    stage.seesP("COAST", 7.7, 60).pass(1).revises("COAST", 6.4, 60).pass(2);

    Alert alert = stage.alerts.values().iterator().next();
    assertThat(alert.estimate().magnitude()).isEqualTo(6.4);
    assertThat(alert.heldMagnitude()).isEqualTo(7.7);
  }

  @Test
  void aDefectInOneHoldsReviewCostsOnlyThatHold() {
    stage.expectsFailures = true;
    stage.with(
        new Traffic() {
          @Override
          public Outlook outlook(String segment, Instant from, Instant to, Instant now) {
            if (segment.equals(MIDDLE)) {
              throw new IllegalStateException("A defect");
            }
            return new Outlook.Busy("Express 1", now);
          }

          @Override
          public List<Train> trainsAt(Instant time) {
            throw new IllegalStateException("Another");
          }
        });

    stage.seesP("COAST", 7, 16).pass(1).seesS("COAST").pass(120);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE", "release WEAK_SHAKING");
    assertThat(stage.finding(MIDDLE, ReleaseReason.WEAK_SHAKING)).isEqualTo("safety.defect");
    assertThat(stage.failures).isNotEmpty();
  }
}
