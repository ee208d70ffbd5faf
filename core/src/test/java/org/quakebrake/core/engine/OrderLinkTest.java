package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.railway.Segments;

@Tag("engine")
class OrderLinkTest {
  private final Stage stage = new Stage();

  @Test
  void anOrderIsRepeatedUnchangedUntilItIsAcknowledged() {
    stage.stopByHand(SOUTH);
    stage.pass(3);
    assertThat(stage.sent).hasSize(4).containsOnly(stage.sent.get(0));

    stage.engine.acknowledge(stage.sent.get(0).id(), stage.now);
    assertThat(stage.pass(10).sent).hasSize(4);
  }

  @Test
  void onlyASegmentsNewestOrderIsRepeatedOrAcknowledged() {
    stage.stopByHand(SOUTH);
    stage.releaseByHand(SOUTH);
    stage.engine.acknowledge(stage.sent.get(0).id(), stage.now);

    assertThat(stage.pass(2).sent)
        .extracting(Order::kind)
        .containsExactly(
            Order.Kind.STOP, Order.Kind.RELEASE, Order.Kind.RELEASE, Order.Kind.RELEASE);
  }

  @Test
  void aStopIsStillRepeatedWhileItsReleaseWaitsToBeStored() {
    stage.stopByHand(SOUTH);
    stage.database(false, false).releaseByHand(SOUTH);
    assertThat(stage.pass(3).sent).hasSize(4).containsOnly(stage.sent.get(0));

    stage.engine.acknowledge(stage.sent.get(0).id(), stage.now);
    assertThat(stage.pass(3).sent).hasSize(4);
  }

  @Test
  void anOrderIsOverdueAfterTwoSeconds() {
    stage.stopByHand(SOUTH);

    assertThat(stage.pass(1.9).engine.situation(stage.now).segments().get(0).overdue()).isFalse();
    assertThat(stage.pass(0.1).engine.situation(stage.now).segments().get(0).overdue()).isTrue();
  }

  @Test
  void theHeartbeatCarriesTheWholeStateEverySecond() {
    stage.stopByHand(SOUTH);
    stage.stopByHand(NORTH);
    stage.heartbeats.clear();

    assertThat(stage.pass(3).heartbeats)
        .hasSize(3)
        .allSatisfy(
            beat -> {
              assertThat(beat.stopped()).containsExactlyInAnyOrder(SOUTH, NORTH);
              assertThat(beat.sequence()).isEqualTo(stage.sent.get(1).sequence());
            });
  }

  @Test
  void aReleaseThatWaitedToBeStoredIsNumberedAboveTheStopsSentMeanwhile() {
    stage.stopByHand(SOUTH);
    stage.database(false, false).releaseByHand(SOUTH);
    stage.pass(1).stopByHand(NORTH);
    stage.database(true, true);

    assertThat(stage.sent.stream().distinct().map(Order::sequence)).hasSize(3).isSorted();
  }

  @Test
  void anOrderIsRepeatedUntilEachRegisteredSystemHasAcknowledgedIt() {
    stage.set("orders.systems", "atc、 power").stopByHand(SOUTH);
    String stop = stage.sent.get(0).id();
    for (String system : List.of("atc", "atc", "display")) {
      stage.engine.acknowledge(stop, system, stage.now);
    }

    assertThat(stage.pass(3).sent).hasSize(4);
    assertThat(stage.engine.situation(stage.now).silentSystems()).containsExactly("power");

    stage.engine.acknowledge(stop, "power", stage.now);

    assertThat(stage.pass(3).sent).hasSize(4);
    assertThat(stage.engine.situation(stage.now).silentSystems()).isEmpty();
  }

  @Test
  void anAnswerToAStopDoesNotCountForItsRelease() {
    stage.set("orders.systems", "atc,power").stopByHand(SOUTH);
    stage.engine.acknowledge(stage.sent.get(0).id(), "atc", stage.now);
    stage.releaseByHand(SOUTH);
    stage.engine.acknowledge(stage.sent.get(0).id(), "atc", stage.now);
    stage.engine.acknowledge(stage.sent.get(1).id(), "power", stage.now);

    assertThat(stage.pass(3).engine.situation(stage.now).silentSystems()).containsExactly("atc");
  }

  @Test
  void withNoSystemRegisteredAnyonesAcknowledgementIsEnough() {
    stage.stopByHand(SOUTH);
    stage.engine.acknowledge(stage.sent.get(0).id(), "anyone", stage.now);

    assertThat(stage.pass(3).sent).hasSize(1);
  }

  @Test
  void aSharedFeedingSectionStaysOffUntilItsLastSegmentRuns() {
    stage.with(
        new Segments(
            List.of(
                Stage.segment(SOUTH, 0).withFeedingSections(List.of("F1", "F2")),
                Stage.segment(NORTH, 60).withFeedingSections(List.of("F2", "F3")))));
    stage.stopByHand(SOUTH);
    stage.stopByHand(NORTH);

    assertThat(stage.pass(1).sent)
        .filteredOn(order -> order.segment().equals(SOUTH))
        .hasSize(2)
        .allMatch(stop -> stop.feedingSections().equals(List.of("F1", "F2")));
    assertThat(powerOff()).containsExactly("F1", "F2", "F3");

    stage.releaseByHand(SOUTH);

    assertThat(powerOff()).containsExactly("F2", "F3");
    assertThat(stage.sent)
        .filteredOn(order -> order.kind() == Order.Kind.RELEASE)
        .isNotEmpty()
        .allMatch(release -> release.feedingSections().isEmpty());
  }

  private List<String> powerOff() {
    return stage.pass(1).heartbeats.get(stage.heartbeats.size() - 1).powerOff();
  }
}
