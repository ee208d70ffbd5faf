package org.quakebrake.ear.container;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.control.Holds;

/** From frames to a stop and a release. */
class StopAndReleaseIT extends InContainer {
  private static final Site SITE = Site.at("on-rock", 38, 141);

  @Inject private Alerts alerts;
  @Inject private Holds holds;

  @Test
  void aCoastalStationStopsTheLineAndItsOwnStationsCalmReleasesIt() {
    Station coast = Station.of("coast", SITE.place().moved(90, 25), Station.Role.REMOTE);
    addSegment(SITE);
    addStations(SITE.station(), coast);

    try (JMSContext receiving = broker.createContext();
        JMSContext sending = broker.createContext();
        JMSConsumer orders = receiving.createConsumer(receiving.createTopic("quakebrake.orders"));
        Sensors sensors = sensors(sending, SITE.station(), coast)) {
      sensors.setSiteGain(SITE.station(), 0.03);
      sensors.play(new Quake(Instant.now(), coast.position().moved(90, 8), 10, 6.2));

      Order stop = next(orders, Order.Kind.STOP);
      Order release = next(orders, Order.Kind.RELEASE);

      assertThat(release.sequence()).isGreaterThan(stop.sequence());
      assertThat(alerts.find(stop.alert())).isPresent();
      assertThat(holds.ofAlert(stop.alert()))
          .singleElement()
          .satisfies(hold -> assertThat(hold.lift().reason().name()).isEqualTo(release.reason()));
    }
  }

  private static Order next(JMSConsumer orders, Order.Kind kind) {
    return next(
        orders, Order.class, order -> order.kind() == kind && order.segment().equals(SITE.id()));
  }
}
