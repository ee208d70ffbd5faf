package org.quakebrake.cli.orders;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.control.Order.Kind.RELEASE;
import static org.quakebrake.core.control.Order.Kind.STOP;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.cli.orders.LineState.Correction;
import org.quakebrake.cli.orders.LineState.Novelty;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.Status;

class LineStateTest {
  private static final Instant NOW = Instant.parse("2026-03-10T02:00:00Z");

  private final LineState line = new LineState();

  @Test
  void aRestrictedSegmentCountsAsStoppedAndAnyLaterOrderEndsItsLimits() {
    Heartbeat.Restricted slow = new Heartbeat.Restricted("a", 1, 4, 70);
    Heartbeat restricted =
        new Heartbeat(NOW, 5, List.of("a"), List.of(), List.of(slow), List.of(), Status.EXERCISE);
    LineState client = new LineState();

    client.take(restricted, 0);
    assertThat(client.stopped()).containsExactly("a");
    assertThat(client.takeLimits(restricted)).containsExactly("a");
    assertThat(client.takeLimits(restricted)).isEmpty();

    client.take(
        new Order("late", 5, Order.Kind.STOP, "a", "DISPATCHER", null, NOW, Status.EXERCISE));
    assertThat(client.limitsOf("a")).containsExactly(slow);

    client.take(
        new Order("new", 6, Order.Kind.STOP, "a", "P_WAVE_SHAKING", null, NOW, Status.EXERCISE));
    client.take(restricted, 1);
    client.takeLimits(restricted);
    assertThat(client.limitsOf("a")).as("an overtaken heartbeat lets no train run").isEmpty();
  }

  @Test
  void anOrderSentAgainIsObeyedOnce() {
    assertThat(line.take(order(5, STOP, "a"))).isEqualTo(Novelty.NEW);
    assertThat(line.take(order(5, STOP, "a"))).isEqualTo(Novelty.REPEAT);
  }

  @Test
  void aReleaseThatArrivesAfterANewerStopIsNotObeyed() {
    line.take(order(7, STOP, "a"));

    assertThat(line.take(order(6, RELEASE, "a"))).isEqualTo(Novelty.OLD);
    assertThat(line.take(order(4, STOP, "b"))).isEqualTo(Novelty.NEW);
    assertThat(line.stopped()).containsExactly("a", "b");
  }

  @Test
  void aClientThatJoinsLateOrMissedOrdersTakesTheStateFromTheHeartbeat() {
    line.take(order(1, STOP, "a"));

    assertThat(line.take(heartbeat(9, "b"), 0))
        .containsExactly(new Correction("a", RELEASE), new Correction("b", STOP));
    assertThat(line.take(order(3, RELEASE, "b"))).isEqualTo(Novelty.OLD);
    assertThat(line.take(order(9, STOP, "b")))
        .as("overtaken by the heartbeat")
        .isEqualTo(Novelty.NEW);
    assertThat(line.stopped()).containsExactly("b");
  }

  @Test
  void aHeartbeatFromBeforeAStopDoesNotUndoIt() {
    line.take(order(10, STOP, "a"));

    assertThat(line.take(heartbeat(9), 0)).isEmpty();
    assertThat(line.stopped()).containsExactly("a");
  }

  @Test
  void aLostHeartbeatIsToldOnceAndReleasesNothing() {
    line.take(heartbeat(1, "a"), 0);

    assertThat(line.noticesLoss(SECONDS.toNanos(2))).isFalse();
    assertThat(line.noticesLoss(SECONDS.toNanos(4))).isTrue();
    assertThat(line.noticesLoss(SECONDS.toNanos(5))).isFalse();
    assertThat(line.stopped()).containsExactly("a");

    line.take(heartbeat(1, "a"), SECONDS.toNanos(6));
    assertThat(line.isLost()).isFalse();
  }

  @Test
  void eachChangeOfTheUnprotectedSegmentsIsToldOnce() {
    Heartbeat blind = new Heartbeat(NOW, 1, List.of(), List.of("a"), Status.EXERCISE);

    assertThat(line.noticesProtection(heartbeat(1))).isFalse();
    assertThat(line.noticesProtection(blind)).isTrue();
    assertThat(line.noticesProtection(blind)).isFalse();
    assertThat(line.noticesProtection(heartbeat(1))).isTrue();
  }

  @Test
  void anOrderWhoseSignatureFailsStopsButNeitherReleasesNorOutranksTheServer() {
    line.take(order(1, Order.Kind.STOP, "a"));

    assertThat(line.takeUnsigned(order(2, Order.Kind.RELEASE, "a"))).isFalse();
    assertThat(line.takeUnsigned(order(Long.MAX_VALUE, Order.Kind.STOP, "b"))).isTrue();
    assertThat(line.stopped()).containsExactly("a", "b");
    assertThat(line.take(heartbeat(1, "a"), 0))
        .containsExactly(new Correction("b", Order.Kind.RELEASE));
  }

  @Test
  void aHeartbeatThatAStopHasOvertakenRestoresNoPower() {
    line.take(order(5, Order.Kind.STOP, "a"));

    assertThat(line.isCurrent(heartbeat(4))).isFalse();
    assertThat(line.isCurrent(heartbeat(5, "a"))).isTrue();
  }

  private static Order order(long sequence, Order.Kind kind, String segment) {
    return new Order(
        "o" + sequence, sequence, kind, segment, "DISPATCHER", null, NOW, Status.EXERCISE);
  }

  private static Heartbeat heartbeat(long sequence, String... stopped) {
    return new Heartbeat(NOW, sequence, List.of(stopped), List.of(), Status.EXERCISE);
  }
}
