package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.SOUTH;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Explanation;
import org.quakebrake.core.engine.Action.Outcome;

@Tag("engine")
class DispatchersTest {
  private final Stage stage = new Stage();

  @Test
  void aStopAndItsReleaseKeepTheNameAndTheNote() {
    stage.stopByHand(SOUTH);
    stage.pass(600).releaseByHand(SOUTH);

    assertThat(stage.orders(SOUTH)).containsExactly("stop DISPATCHER", "release DISPATCHER");
    assertThat(Explanation.of(stage.hold(SOUTH).evidence(), Locale.ENGLISH))
        .isEqualTo("Stopped by dispatcher. Fallen tree");
    assertThat(stage.journal).filteredOn(Entry.OfAction.class::isInstance).hasSize(2);
  }

  @Test
  void aReleaseThatCrossesAnotherDispatchersStopIsRefused() {
    stage.stopByHand(SOUTH);
    List<String> seen = stage.holdIds(SOUTH);
    stage.stopByHand(SOUTH);

    assertThat(stage.act(Action.Kind.RELEASE, SOUTH, "Clear", seen, null))
        .isEqualTo(Outcome.CROSSED_A_STOP);
    assertThat(stage.standing(SOUTH)).hasSize(2);
  }

  @Test
  void aReleaseThatCrossesANewEarthquakeIsRefused() {
    stage.stopByHand(SOUTH);
    List<String> seen = stage.holdIds(SOUTH);

    assertThat(stage.seesP("COAST", 6, 10).act(Action.Kind.RELEASE, SOUTH, "Clear", seen, null))
        .isEqualTo(Outcome.CROSSED_A_STOP);
    assertThat(stage.orders(SOUTH)).containsExactly("stop DISPATCHER");
  }

  @Test
  void aStopOvertakesAReleaseThatIsStillBeingStored() {
    stage.stopByHand(SOUTH);
    stage.database(false, false).releaseByHand(SOUTH);
    stage.shakes("W-SOUTH", 50, 1).database(true, true).pass(5);

    assertThat(stage.orders(SOUTH)).containsExactly("stop DISPATCHER", "stop MEASURED_SHAKING");
  }

  @Test
  void nobodyReleasesASegmentThatIsShakingAtItsLimit() {
    assertThat(stage.shakes("W-SOUTH", 50).pass(10).releaseByHand(SOUTH))
        .isEqualTo(Outcome.CROSSED_A_STOP);
  }

  @Test
  void aReleaseNeedsANoteAStopAndAKnownSegment() {
    assertThat(stage.releaseByHand(SOUTH)).isEqualTo(Outcome.NOT_STOPPED);
    assertThat(stage.stopByHand("nowhere")).isEqualTo(Outcome.UNKNOWN_SEGMENT);
    stage.stopByHand(SOUTH);
    assertThat(stage.act(Action.Kind.RELEASE, SOUTH, " ", stage.holdIds(SOUTH), null))
        .isEqualTo(Outcome.NOTE_MISSING);
  }

  @Test
  void anActionThatArrivesTwiceIsDoneOnce() {
    Action stop =
        new Action(
            "same",
            Action.Kind.STOP,
            SOUTH,
            "dispatcher",
            "Smoke",
            List.of(),
            null,
            null,
            List.of());
    stage.engine.act(stop, stage.now);

    assertThat(stage.pass(1).engine.act(stop, stage.now)).isEqualTo(Outcome.DONE);
    assertThat(stage.standing(SOUTH)).hasSize(1);
  }
}
