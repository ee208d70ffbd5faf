package org.quakebrake.ear.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.control.Order;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;

/** A server whose home is on a disk that really fills. */
@Execution(ExecutionMode.CONCURRENT)
class FullDiskIT {
  @Test
  void aFullDiskIsAnAlarmStopsStillGoOutAndTheRecordIsCompleteAfterwards() throws IOException {
    try (TestServer server =
        TestServer.in(TestServer.emptyHome("full-disk")).launchOnOwnDisk(600).awaitReady()) {
      Site site = Site.at("full-disk", 10, 10).addTo(server);
      try (TrainControlClient control = new TrainControlClient(server);
          Sensors sensors = Sensors.start(server, site.station())) {
        Path filler = server.home().resolve("filler");
        assertThatThrownBy(() -> fill(filler)).isInstanceOf(IOException.class);
        assertThat(filler.toFile().getUsableSpace()).isZero();

        sensors.play(site.strongQuake());
        Order stop = control.awaitStop(site.id());
        Patience.await("the alarm").until(() -> server.alarms().contains("disk"));
        assertThat(control.nextHeartbeat().stopped()).contains(site.id());

        Files.delete(filler);
        Patience.await("the stored stop")
            .ignoreException(CommandFailure.class)
            .until(() -> site.storedOrders(server).equals(List.of(stop.id())));
        Patience.await("the end of the alarms").until(() -> server.alarms().isEmpty());
      }
    }
  }

  private static void fill(Path file) throws IOException {
    byte[] block = new byte[1 << 20];
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int megabyte = 0; megabyte < 600; megabyte++) {
        out.write(block);
      }
    }
  }
}
