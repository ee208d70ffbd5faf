package org.quakebrake.ear.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quakebrake.cli.client.FrameSender;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.stream.FrameJson;

/** One connection that sends as fast as it can raises an alarm, and costs nobody else a stop. */
class FloodIT {
  private final TestServer server = TestServer.shared();

  @Test
  void anEarthquakeStopsTheTrainsDuringAFloodOfOldRepeatedUnknownAndUnreadableFrames() {
    Site flooding = Site.at("flood-sender", 44, 25).addTo(server);
    Site site = Site.at("flood-bystander", 44, 45).addTo(server);
    List<byte[]> useless =
        Stream.of(
                frames(flooding, 36_000),
                frames(flooding, 10),
                frames(Site.at("flood-stranger", 44, 65), 10),
                "garbage ".repeat(1000))
            .map(body -> body.getBytes(StandardCharsets.UTF_8))
            .toList();
    AtomicBoolean over = new AtomicBoolean();
    try (TrainControlClient control = new TrainControlClient(server);
        Sensors sensors = Sensors.start(server, site.station());
        FrameSender sender = new FrameSender(server.connection())) {
      CompletableFuture<Void> flood =
          CompletableFuture.runAsync(
              () -> {
                while (!over.get()) {
                  useless.forEach(body -> sender.send(flooding.id(), body));
                }
              },
              task -> new Thread(task).start());
      try {
        Patience.await("the alarm").until(() -> server.alarms().contains("backlog"));
        sensors.play(site.strongQuake());

        assertThat(control.awaitStop(site.id()).reason()).startsWith("P_WAVE");
        assertThat(flood).isNotDone();
      } finally {
        over.set(true);
        flood.join();
      }
    }
  }

  private static String frames(Site site, int ageS) {
    return FrameJson.write(
        new Ground(1).frame(site.station(), Instant.now().minusSeconds(ageS), 10));
  }
}
