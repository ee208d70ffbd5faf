package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.MIDDLE;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.control.Status;

class ExerciseResetTest {
  @Test
  void everySegmentRunsThoughTheGroundStillShakesAndTheNextEngineFindsNothingOpen() {
    Stage stage = shaken(Status.EXERCISE);
    int recorded = stage.holds.size();
    assertThat(segments(stage))
        .anyMatch(segment -> !segment.restart().tasks().isEmpty())
        .anyMatch(segment -> !segment.restart().restrictions().isEmpty());

    stage.engine.resetExercise("ada");
    stage.pass(1);

    assertThat(stage.engine.isReset()).isTrue();
    assertThat(stage.holds.values()).hasSize(recorded).noneMatch(Hold::stands);
    assertThat(stage.alerts.values())
        .isNotEmpty()
        .noneMatch(alert -> alert.state() == Alert.State.ACTIVE);

    stage.shakes("W-SOUTH", 0.1).takeOver().recover().pass(30);
    assertThat(stage.heartbeat().stopped()).isEmpty();
    assertThat(segments(stage))
        .allMatch(segment -> segment.restart().tasks().isEmpty())
        .allMatch(segment -> segment.restart().restrictions().isEmpty());
  }

  @Test
  void aReleaseThatIsStoredTooLateIsGivenAgain() {
    Stage stage = shaken(Status.EXERCISE).database(false, false);

    stage.engine.resetExercise("ada");
    stage.pass(120);
    assertThat(stage.engine.isReset()).isFalse();

    stage.database(true, true).pass(5);
    assertThat(stage.engine.isReset()).isTrue();
  }

  @Test
  void anEngineWhoseOrdersAreActualIsNeverReset() {
    Stage stage = shaken(Status.ACTUAL);

    stage.engine.resetExercise("ada");
    stage.pass(5);

    assertThat(stage.engine.isReset()).isFalse();
    assertThat(stage.heartbeat().stopped()).contains(SOUTH, MIDDLE, NORTH);
  }

  /** One segment was shaken and shakes again, one is stopped by hand, and one is restricted. */
  private static Stage shaken(Status status) {
    Stage stage = new Stage(status);
    stage.act(
        new Action(
            "slow",
            Action.Kind.RESTRICT,
            NORTH,
            "sato",
            "Works",
            List.of(),
            null,
            null,
            List.of(),
            false,
            SpeedChange.restrict(null, null, 45),
            null));
    stage.stopByHand(MIDDLE);
    return stage.shakes("W-SOUTH", 300, 5).pass(120).shakes("W-SOUTH", 200).pass(2);
  }

  private static List<Situation.SegmentState> segments(Stage stage) {
    return stage.engine.situation(stage.now).segments();
  }
}
