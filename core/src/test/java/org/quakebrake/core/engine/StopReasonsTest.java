package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.core.engine.Stage.MIDDLE;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;
import static org.quakebrake.core.engine.Stage.segment;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;

@Tag("engine")
class StopReasonsTest {
  private final Stage stage = new Stage();

  @Test
  void anEstimateStopsTheDamageAreaAndNothingBeyond() {
    stage.seesP("COAST", 6.0, 10);

    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_ESTIMATE");
    assertThat(stage.orders(NORTH)).isEmpty();
  }

  @Test
  void aSmallEarthquakeIsAnAlertThatStopsNothingAndCloses() {
    stage.seesP("COAST", 4.0, 10).pass(60);

    assertThat(stage.sent).isEmpty();
    assertThat(stage.alerts.values()).extracting(Alert::state).containsExactly(Alert.State.CLOSED);
  }

  @Test
  void aGrowingEstimateAddsSegmentsAtOnceAndAShrinkingOneReleasesNone() {
    stage.seesP("COAST", 6.0, 10).pass(1).revises("COAST", 7.6, 10);
    assertThat(stage.orders(NORTH)).containsExactly("stop P_WAVE_ESTIMATE");

    stage.pass(1).revises("COAST", 4.0, 10).pass(15);
    assertThat(stage.sent).extracting(Order::kind).containsOnly(Order.Kind.STOP);
  }

  @Test
  void aWaysidePWaveThatPredictsTheLimitStopsItsOwnSegment() {
    stage.seesP("W-SOUTH", 4.5, 10, 39);
    assertThat(stage.sent).isEmpty();

    stage.seesP("W-SOUTH", 4.5, 10, 40);
    assertThat(stage.orders(SOUTH)).containsExactly("stop P_WAVE_SHAKING");
    assertThat(stage.orders(MIDDLE)).isEmpty();
  }

  @Test
  void strongShakingAtARemoteStationStopsTheSegmentsNearIt() {
    stage.seesP("CAPE", 4.5, 10).pass(2).shakes("CAPE", 400);

    assertThat(stage.orders(NORTH)).containsExactly("stop NEARBY_SHAKING");
    assertThat(stage.orders(SOUTH)).isEmpty();
  }

  @Test
  void aMachineThatShakesOneRemoteStationStopsNothing() {
    stage.shakes("CAPE", 400).pass(1).seesNoise("CAPE");

    assertThat(stage.pass(600).sent).isEmpty();
  }

  @Test
  void theLimitAtAWaysideStationStopsWithNoDetectionAndTheDetectionJoinsItsAlert() {
    stage.shakes("W-SOUTH", 40).pass(1).seesP("W-SOUTH", 5, 10).pass(1);

    assertThat(stage.orders(SOUTH)).containsExactly("stop MEASURED_SHAKING");
    assertThat(stage.alerts).hasSize(1);
  }

  @Test
  void aSegmentStopsAtItsOwnLimitAndByItsOwnStations() {
    Segment south = segment(SOUTH, 0);
    stage.with(
        new Segments(
            List.of(new Segment(SOUTH, SOUTH, "", south.path(), 80.0, List.of("W-MIDDLE")))));

    assertThat(stage.shakes("W-SOUTH", 100, 1).shakes("W-MIDDLE", 79, 1).sent).isEmpty();
    assertThat(stage.shakes("W-MIDDLE", 80).orders(SOUTH)).containsExactly("stop MEASURED_SHAKING");
  }

  @Test
  void aHomeSensorNeverStopsATrainOnItsOwn() {
    assertThat(stage.seesP("HOUSE", 7.5, 10, 500).shakes("HOUSE", 500, 10).sent).isEmpty();
  }

  @Test
  void aStationInMaintenanceStopsNothing() {
    assertThat(
            stage
                .inMaintenance("W-SOUTH")
                .seesP("W-SOUTH", 7.5, 10, 500)
                .shakes("W-SOUTH", 500, 10)
                .sent)
        .isEmpty();
  }

  @Test
  void anAlertListsItsTrainsWithTheirSpeedWhenTheSWaveArrives() {
    stage.with(OneTrain.dueIn(stage, -1)).seesP("COAST", 7.5, 60).pass(2);

    AffectedTrain train = stage.alerts.values().iterator().next().trains().get(0);
    assertThat(train.name()).isEqualTo("Express 1");
    assertThat(train.secondsToS()).isBetween(8.0, 18.0);
    assertThat(train.speedAtSKmH()).isCloseTo(300 - 2.6 * train.secondsToS(), within(0.01));
  }
}
