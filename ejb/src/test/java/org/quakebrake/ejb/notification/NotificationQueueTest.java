package org.quakebrake.ejb.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.ejb.notification.Letters.NOON;
import static org.quakebrake.ejb.notification.Letters.message;
import static org.quakebrake.ejb.notification.NotificationTopic.CREW_WARNING;
import static org.quakebrake.ejb.notification.NotificationTopic.RESTART;
import static org.quakebrake.ejb.notification.NotificationTopic.STOP;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.ejb.notification.QueuedNotification.State;
import org.quakebrake.ejb.storage.TestDatabase;

class NotificationQueueTest {
  private static final SendFailure DOWN = new SendFailure(SendFailure.Cause.UNREACHABLE, "");

  private final Notification stop = message("depot", STOP, "stop");

  @ParameterizedTest
  @EnumSource
  void aRecipientsMessagesKeepTheirOrderButForAWarningAndHoldUpNobodyElses(TestDatabase database) {
    Notification restart = message("depot", RESTART, "restart");
    Notification others = message("office", STOP, "stop");
    Notification warning = message("depot", CREW_WARNING, "warning");
    database.run(
        beans -> {
          NotificationQueue queue = beans.get(NotificationQueue.class);
          queue.add(List.of(stop, restart, others, warning));
          queue.add(List.of(stop));
          beans.settle();

          assertThat(queue.due(NOON)).containsExactly(warning, stop, others);
          queue.attempted(stop.id(), DOWN, NOON);
          assertThat(queue.due(NOON)).containsExactly(warning, others);
          queue.attempted(stop.id(), null, NOON);
          assertThat(queue.due(NOON)).containsExactly(warning, restart, others);
          assertThat(queue.count(false)).isEqualTo(4);
          assertThat(queue.count(true)).isEqualTo(3);
          assertThat(queue.newestOfEach().get("depot").message()).isEqualTo(warning);
        });
  }

  @ParameterizedTest
  @EnumSource
  void oneNodeGetsAMessageAndAnotherOnlyIfThatOneDies(TestDatabase database) {
    database.run(
        beans -> {
          NotificationQueue queue = beans.get(NotificationQueue.class);
          queue.add(List.of(stop));

          assertThat(queue.claim(stop.id(), NOON)).isTrue();
          beans.settle();
          queue.retry(stop.id());
          assertThat(queue.claim(stop.id(), NOON.plusSeconds(1))).isFalse();
          assertThat(queue.claim(stop.id(), NOON.plus(NotificationQueue.CLAIM))).isTrue();
          queue.attempted(stop.id(), null, NOON);
          queue.attempted(stop.id(), DOWN, NOON);
          assertThat(queue.retry(stop.id())).isEmpty();
          assertThat(queue.claim(stop.id(), NOON.plusSeconds(3600))).isFalse();
        });
  }

  @ParameterizedTest
  @EnumSource
  void thePausesDoubleUntilADayHasPassedAndThenSomebodyMustAsk(TestDatabase database) {
    database.run(
        beans -> {
          NotificationQueue queue = beans.get(NotificationQueue.class);
          queue.add(List.of(stop));
          List<Long> pauses = new ArrayList<>();
          for (int i = 0; i < 7; i++) {
            queue.attempted(stop.id(), DOWN, NOON);
            pauses.add(
                Duration.between(NOON, queue.search(true, 0, 1).get(0).nextAttempt()).toSeconds());
          }
          assertThat(pauses).containsExactly(5L, 10L, 20L, 40L, 80L, 120L, 120L);
          assertThat(queue.due(NOON)).isEmpty();
          assertThat(queue.due(NOON.minusSeconds(3600))).as("after a step of the clock").hasSize(1);

          Instant tomorrow = NOON.plus(Duration.ofHours(25));
          queue.attempted(stop.id(), DOWN, tomorrow);
          assertThat(queue.search(true, 0, 1).get(0).state()).isEqualTo(State.FAILED);
          assertThat(queue.due(tomorrow.plusSeconds(3600))).isEmpty();
          queue.retry(stop.id());
          assertThat(queue.due(tomorrow)).containsExactly(stop);
        });
  }

  @ParameterizedTest
  @EnumSource
  void newsEndsItsRecipientsPauseAndARefusedMessageBlocksNothing(TestDatabase database) {
    Notification restart = message("depot", RESTART, "restart");
    database.run(
        beans -> {
          NotificationQueue queue = beans.get(NotificationQueue.class);
          queue.add(List.of(stop));
          queue.attempted(stop.id(), DOWN, NOON);
          beans.settle();
          queue.add(List.of(restart));
          beans.settle();

          assertThat(queue.due(NOON)).containsExactly(stop);
          queue.attempted(stop.id(), new SendFailure(SendFailure.Cause.REFUSED, "550\0"), NOON);
          assertThat(queue.due(NOON)).containsExactly(restart);
        });
  }
}
