package org.quakebrake.ejb.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.settings.Settings;

class WarmUpEarthquakeTest {
  @Test
  void itGoesAllTheWayToStopsSoThatTheWholePathIsWarm() {
    WarmUpEarthquake rehearsal =
        WarmUpEarthquake.play(Settings.defaults(), 0, Instant.parse("2026-03-10T02:00:00Z"));

    assertThat(rehearsal.orders()).extracting(Order::kind).contains(Order.Kind.STOP);
    assertThat(rehearsal.lines())
        .<Class<?>>extracting(line -> line.entry().getClass())
        .contains(
            Entry.OfAlert.class, Entry.OfHold.class, Entry.OfOrder.class, Entry.OfTrigger.class);
  }
}
