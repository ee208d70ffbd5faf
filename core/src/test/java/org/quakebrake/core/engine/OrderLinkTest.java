package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Order;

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
}
