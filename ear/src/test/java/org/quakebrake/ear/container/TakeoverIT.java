package org.quakebrake.ear.container;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.engine.TrainControlService;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.stream.FrameProcessor;
import org.quakebrake.formats.input.Json;

class TakeoverIT extends InContainer {
  private static final Site SITE = Site.at("taken-over", -10, 50);

  @Inject private FrameProcessor processor;
  @Inject private TrainControlService trainControl;
  @Inject private Situations situations;

  /** The first engine has no segment to stop, so it is as if it had died before it could. */
  @Test
  void aNewEngineIsToldOfShakingThatOnlyTheLastOneHeard() {
    addStations(SITE.station());
    Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS).minusSeconds(100);
    Ground ground =
        new Ground(1).with(new Quake(start.plusSeconds(20), SITE.place().moved(90, 15), 10, 6.3));
    try (JMSContext context = broker.createContext();
        JMSConsumer heartbeats = context.createConsumer(context.createTopic(Addresses.HEARTBEAT))) {
      for (Frame frame : ground.frame(SITE.station(), start, 50).cut(100)) {
        processor.process(Json.write(frame).getBytes(StandardCharsets.UTF_8), null, false, null);
      }
      Instant heard = Instant.now().plusSeconds(1);
      next(heartbeats, Heartbeat.class, beat -> beat.issued().isAfter(heard));
      addSegment(SITE);
      assertThat(situations.stopped(SITE.id())).isFalse();

      trainControl.beginTerm();

      next(heartbeats, Heartbeat.class, beat -> beat.stopped().contains(SITE.id()));
    }
  }
}
