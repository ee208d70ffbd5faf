package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.MIDDLE;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;
import static org.quakebrake.core.engine.Stage.at;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.warning.Warning;

@Tag("engine")
class JmaWarningsTest {
  private static final Position OFF_NORTH = at(170, 20);

  private final Stage stage = new Stage();

  @Test
  void aWarningStopsItsDamageAreaAndItsCancellationReleasesIt() {
    stage.warn(stage.telegram(1, 6.2, OFF_NORTH)).pass(2).warn(stage.cancellation(1)).pass(1);

    assertThat(stage.orders(NORTH))
        .containsExactly("stop EXTERNAL_WARNING", "release SOURCE_CANCELLED");
    assertThat(stage.orders(SOUTH)).isEmpty();
  }

  @Test
  void aCancellationKeepsTheStopWhereAStationConfirms() {
    stage
        .warn(stage.telegram(1, 6.2, OFF_NORTH))
        .seesP("CAPE", 5, 20)
        .pass(2)
        .warn(stage.cancellation(1))
        .pass(5);

    assertThat(stage.alerts).hasSize(1);
    assertThat(stage.finding(NORTH, ReleaseReason.SOURCE_CANCELLED)).isEqualTo("source.confirmed");
    assertThat(stage.standing(NORTH)).hasSize(1);
  }

  @Test
  void aWarningJoinsTheStationsAlertAndAnotherEarthquakesDoesNot() {
    stage.seesP("CAPE", 5, 20).pass(1).warn(stage.telegram(1, 6.2, OFF_NORTH));
    assertThat(stage.alerts).hasSize(1);

    stage.warn(
        new Warning(
            "E2",
            "VXSE45",
            1,
            stage.now,
            false,
            false,
            stage.now.minusSeconds(5),
            at(-700, 0),
            10.0,
            5.0,
            false,
            3.0,
            List.of()));
    assertThat(stage.alerts).hasSize(2);
  }

  @Test
  void anOlderSerialThatComesLateChangesNothing() {
    Warning first = stage.telegram(1, 7.8, OFF_NORTH);
    stage.pass(1).warn(stage.telegram(2, 6.2, OFF_NORTH)).warn(first).pass(2);

    assertThat(stage.orders(SOUTH)).isEmpty();
    assertThat(stage.alerts.values().iterator().next().estimate().magnitude()).isEqualTo(6.2);
  }

  @Test
  void aWarningThatComesAfterItsOwnCancellationStopsNothing() {
    Warning warning = stage.telegram(3, 7, OFF_NORTH);

    assertThat(stage.pass(1).warn(stage.cancellation(3)).warn(warning).sent).isEmpty();
  }

  @Test
  void aLaterWarningOverridesACancellation() {
    stage
        .warn(stage.telegram(1, 6.2, OFF_NORTH))
        .pass(1)
        .warn(stage.cancellation(1))
        .pass(1)
        .warn(stage.telegram(2, 6.2, OFF_NORTH))
        .pass(2);

    assertThat(stage.orders(NORTH))
        .containsExactly(
            "stop EXTERNAL_WARNING", "release SOURCE_CANCELLED", "stop EXTERNAL_WARNING");
  }

  @Test
  void anAssumedHypocentreStopsWhatIsNearItWhateverItsMagnitude() {
    stage
        .warn(
            new Warning(
                "E1", "VXSE45", 1, stage.now, false, false, stage.now, OFF_NORTH, 10.0, 1.0, true,
                4.5, List.of()))
        .pass(120);

    assertThat(stage.orders(NORTH)).containsExactly("stop EXTERNAL_WARNING");
    assertThat(stage.orders(MIDDLE)).isEmpty();
  }

  @Test
  void aDrillNeitherStopsNorCancels() {
    stage.warn(
        new Warning(
            "E1", "VXSE45", 1, stage.now, false, true, stage.now, OFF_NORTH, 10.0, 8.0, false, 6.5,
            List.of()));
    assertThat(stage.sent).isEmpty();

    stage
        .warn(stage.telegram(1, 6.2, OFF_NORTH))
        .warn(
            new Warning(
                "E1", "VXSE45", 1, stage.now, true, true, null, null, null, null, false, null,
                List.of()))
        .pass(5);
    assertThat(stage.orders(NORTH)).containsExactly("stop EXTERNAL_WARNING");
  }

  @ParameterizedTest
  @CsvSource({"ACTUAL, 0", "EXERCISE, 1"})
  void anOldTelegramStopsTrainsOnlyInAnExercise(Status status, int holds) {
    Stage server = new Stage(status);
    Warning old = server.telegram(1, 6.2, OFF_NORTH);

    assertThat(server.pass(31).warn(old).standing(NORTH)).hasSize(holds);
  }
}
