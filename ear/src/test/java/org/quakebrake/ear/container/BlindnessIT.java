package org.quakebrake.ear.container;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.monitoring.Alarm;
import org.quakebrake.ejb.monitoring.Readiness;

class BlindnessIT extends InContainer {
  private static final Site SITE = Site.at("blind", 10, -60);

  @Inject private Readiness readiness;

  @Test
  void aSegmentIsNamedWhileItHasNoStationAndWhileTheClockDisagreesWithIt() {
    addSegment(SITE);
    try (JMSContext receiving = broker.createContext();
        JMSContext sending = broker.createContext();
        JMSConsumer heartbeats =
            receiving.createConsumer(receiving.createTopic(Addresses.HEARTBEAT))) {
      next(heartbeats, Heartbeat.class, beat -> beat.unprotected().contains(SITE.id()));
      awaitAlarm(Alarm.Kind.UNPROTECTED, SITE.id());
      assertThat(readiness.ready()).isTrue();

      addStations(SITE.station());
      Sensors sensors = sensors(sending, SITE.station());
      try (sensors) {
        next(heartbeats, Heartbeat.class, beat -> !beat.unprotected().contains(SITE.id()));

        SteppedClock.setWrongBy(Duration.ofSeconds(31));

        awaitAlarm(Alarm.Kind.CLOCK, "ahead of most stations");
        awaitAlarm(Alarm.Kind.UNPROTECTED, SITE.id());
        next(heartbeats, Heartbeat.class, beat -> beat.unprotected().contains(SITE.id()));
      }
    } finally {
      SteppedClock.setWrongBy(Duration.ZERO);
    }
  }
}
