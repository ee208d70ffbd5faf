package org.quakebrake.ear.container;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ejb.stream.FrameProcessor;
import org.quakebrake.ejb.stream.StationHealths;
import org.quakebrake.formats.input.Json;

class FrameProcessorIT extends InContainer {
  private static final Site SITE = Site.at("pooled", -10, 20);

  @Inject private StationHealths healths;

  @Test
  void aStationsStateOutlivesEachCallOfTheSessionBeanAndABadFrame() throws NamingException {
    addStations(SITE.station());
    Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS).minusSeconds(2);
    for (Frame frame : new Ground(1).frame(SITE.station(), start, 2).cut(10)) {
      FrameProcessor processor = InitialContext.doLookup("java:app/ejb/FrameProcessor");
      processor.process(Json.write(frame).getBytes(StandardCharsets.UTF_8), null, false, null);
      processor.process("{\"station\": ".getBytes(StandardCharsets.UTF_8), null, false, null);
    }

    assertThat(healths.all())
        .filteredOn(health -> health.station().equals(SITE.id()))
        .extracting(StationHealth::frames)
        .containsExactly(20L);
    assertThat(healths.recent(SITE.id()).orElseThrow().length()).isEqualTo(200);
  }
}
