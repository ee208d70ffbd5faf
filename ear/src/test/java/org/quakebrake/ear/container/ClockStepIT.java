package org.quakebrake.ear.container;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.engine.Action;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ejb.control.Dispatching;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.engine.TrainControlService;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.monitoring.Alarm;

class ClockStepIT extends InContainer {
  private static final Site BEFORE = Site.at("before-the-step", -10, 80);
  private static final Site AFTER = Site.at("after-the-step", -10, 110);
  private static final Site LATER = Site.at("after-a-takeover", -10, 140);

  @Inject private Dispatching dispatching;
  @Inject private Situations situations;
  @Inject private TrainControlService trainControl;

  @Test
  void aStepEitherWaySilencesNothingAndLowersNoSequence() {
    List.of(BEFORE, AFTER, LATER).forEach(this::addSegment);
    try (JMSContext context = broker.createContext();
        JMSConsumer orders = context.createConsumer(context.createTopic(Addresses.ORDERS));
        JMSConsumer heartbeats = context.createConsumer(context.createTopic(Addresses.HEARTBEAT))) {
      SteppedClock.setWrongBy(Duration.ofHours(1));
      // The step with which another test has just set the clock right may count as part of this
      // one.
      Patience.await("the step forward")
          .until(() -> String.valueOf(alarm(Alarm.Kind.CLOCK)).matches(".* 3[56]\\d\\d s forward"));
      Order before = stop(BEFORE, orders);

      SteppedClock.setWrongBy(Duration.ofHours(-1));
      awaitAlarm(Alarm.Kind.CLOCK, "7200 s back");
      Order after = stop(AFTER, orders);
      assertThat(after.issued()).isBefore(before.issued());
      assertThat(after.sequence()).isGreaterThan(before.sequence());
      assertThat(next(orders, Order.class, before::equals)).as("a repeat").isNotNull();
      next(heartbeats, Heartbeat.class, beat -> beat.stopped().contains(AFTER.id()));
      awaitAlarm(Alarm.Kind.UNACKNOWLEDGED, BEFORE.id());

      trainControl.beginTerm();
      assertThat(stop(LATER, orders).sequence()).isGreaterThan(after.sequence());
      Patience.await("the recovery").until(situations::known);
      assertThat(dispatching.release(BEFORE.id(), "desk", "Clear", null, null, null))
          .isEqualTo(Action.Outcome.DONE);
      next(orders, Order.class, order -> order.kind() == Order.Kind.RELEASE);

      // Had the journal's revisions fallen, the database would have kept the hold.
      String session = situations.leaderSession();
      trainControl.beginTerm();
      Patience.await("the next recovery")
          .until(() -> !situations.leaderSession().equals(session) && situations.known());
      assertThat(situations.stopped(BEFORE.id())).isFalse();
      assertThat(situations.stopped(AFTER.id())).isTrue();
    } finally {
      SteppedClock.setWrongBy(Duration.ZERO);
    }
  }

  private Order stop(Site site, JMSConsumer orders) {
    assertThat(dispatching.stop(site.id(), "desk", "Test")).isEqualTo(Action.Outcome.DONE);
    return next(orders, Order.class, order -> order.segment().equals(site.id()));
  }
}
