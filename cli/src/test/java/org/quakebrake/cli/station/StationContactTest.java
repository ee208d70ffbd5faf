package org.quakebrake.cli.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.cli.station.RunningStation.CALM;
import static org.quakebrake.cli.station.RunningStation.STRONG;
import static org.quakebrake.cli.station.RunningStation.eventually;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.cli.bridge.Address;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.testing.SeedLinkServer;
import org.quakebrake.formats.testing.SeedRecords;

/** The whole command with no server, from its sensor to its relay. */
class StationContactTest {
  @TempDir private Path home;

  @Test
  void theRelayIsPulsedUntilAnEarthquakeAndStaysOpenThroughARestartUntilAReset()
      throws IOException {
    try (ModbusSimulator relay = new ModbusSimulator()) {
      try (RunningStation station =
          station("--modbus", relay.address(), "--unit", "3", "--coil", "16")) {
        station.feed(STRONG, 0, 15);
        eventually(() -> relay.writes.stream().filter(write -> write.contact()).count() >= 3);
        assertThat(relay.writes)
            .startsWith(new ModbusSimulator.Write(3, 16, false, false))
            .containsSequence(
                new ModbusSimulator.Write(3, 16, true, true),
                new ModbusSimulator.Write(3, 16, true, false));

        station.feed(STRONG, 15, 36);
        eventually(() -> !relay.isClosed());
        assertThat(reset()).as("a reset during the shaking").isEqualTo(1);
        assertThat(station.end()).isZero();
      }
      relay.writes.clear();
      try (RunningStation again = station("--modbus", relay.address()).feed(CALM, 100, 200)) {
        eventually(() -> relay.writes.size() >= 3);
        assertThat(relay.writes).noneMatch(write -> write.contact() || write.pulse());

        assertThat(reset()).isZero();
        eventually(relay::isClosed);
        again.end();
        assertThat(relay.isClosed()).as("at the end of input").isFalse();
        assertThat(again.changes())
            .startsWith("stop MEASURED_SHAKING")
            .last()
            .asString()
            .startsWith("release");
      }
    }
  }

  @Test
  void aDamagedStateIsAStopWhichAResetEndsWithNoProgramRunning() throws IOException {
    Files.writeString(
        Files.createDirectories(home.resolve("station-W1")).resolve("contact"), "cle");
    assertThat(calmRun()).containsExactly("stop STATE_UNREADABLE");
    assertThat(reset()).isZero();
    assertThat(calmRun()).isEmpty();
  }

  @Test
  void aLostLinkIsAStopAndTheContactClosesAgainAfterIt() throws IOException {
    try (ModbusSimulator relay = new ModbusSimulator();
        RunningStation station = station("--modbus", relay.address()).feed(CALM, 0, 10)) {
      eventually(relay::isClosed);
      relay.cut = true;
      eventually(() -> station.changes().contains("stop RELAY_FAULT"));
      relay.cut = false;
      AtomicInteger second = new AtomicInteger(10);
      eventually(
          () -> {
            station.feed(CALM, second.get(), second.incrementAndGet());
            return relay.isClosed() && station.changes().contains("release SOUND_DATA");
          });
    }
  }

  @Test
  void aSilentSensorIsAStop() throws IOException {
    try (RunningStation station =
        new RunningStation("--set", "stream.silent_s=1").feed(CALM, 0, 10)) {
      eventually(() -> station.changes().contains("stop SENSOR_SILENT"));
    }
  }

  @Test
  void aStopOvertakesACommandThatHangsWhileClosing() throws IOException, InterruptedException {
    Path told = home.resolve("told");
    Relay relay =
        new CommandRelay(
            "f() { echo $1 >>'"
                + told
                + "'; [ $1 = open ] || { sleep 1; echo late >>'"
                + told
                + "'; }; }; f");
    try (RelayDriver driver = new RelayDriver(relay, line -> {})) {
      eventually(
          () -> {
            driver.want(true);
            return Files.exists(told) && Files.readString(told).endsWith("closed\n");
          });
      driver.want(false);
      Thread.sleep(1200);
      eventually(() -> Files.readString(told).endsWith("open\n"));
    }
    assertThat(Files.readString(told)).doesNotContain("open\nlate");
  }

  @Test
  void aDecisionThatIsNotRenewedOpensTheRelay() throws IOException {
    try (ModbusSimulator relay = new ModbusSimulator();
        RelayDriver driver =
            new RelayDriver(new ModbusRelay(Address.parse(relay.address(), 1), 1, 0), line -> {})) {
      eventually(
          () -> {
            driver.want(true);
            return relay.isClosed();
          });
      eventually(() -> !relay.isClosed());
    }
  }

  @Test
  void aSeedLinkSensorOpensItAndItsOldDataNeverClosesIt() throws IOException {
    Instant old = Instant.parse("2020-01-01T00:00:00Z");
    Frame record = STRONG.frame(RunningStation.STATION, RunningStation.START, 60).startingAt(old);
    try (SeedLinkServer sensor =
            new SeedLinkServer("XX.W1", SeedRecords.of(record, "XX", 0.001, 512));
        RunningStation station =
            new RunningStation(
                "--from",
                "seedlink://" + sensor.address() + "/XX.W1",
                "--gal-per-count",
                "0.001")) {
      eventually(() -> station.changes().size() == 2);
      assertThat(station.changes().get(0)).isEqualTo("stop DATA_LATE");
      assertThat(station.changes().get(1)).startsWith("stop P_WAVE");
    }
  }

  @Test
  void aShakesDatacastOpensIt() throws IOException, InterruptedException {
    InetSocketAddress address;
    try (DatagramChannel free =
        DatagramChannel.open().bind(new InetSocketAddress("127.0.0.1", 0))) {
      address = (InetSocketAddress) free.getLocalAddress();
    }
    try (DatagramChannel shake =
            DatagramChannel.open().bind(new InetSocketAddress("127.0.0.1", 0));
        RunningStation station =
            new RunningStation(
                "--from", "shake://127.0.0.1:" + address.getPort(), "--gal-per-count", "0.001")) {
      eventually(() -> station.err.toString().contains("Listening on"));
      for (Frame frame : STRONG.frame(RunningStation.STATION, RunningStation.START, 40).cut(100)) {
        for (int axis = 0; axis < 3; axis++) {
          String counts = Arrays.toString(SeedRecords.counts(frame.channel(axis), 0.001));
          String packet =
              "{'EN%c', %d, %s}"
                  .formatted(
                      "ZNE".charAt(axis),
                      frame.start().getEpochSecond(),
                      counts.substring(1, counts.length() - 1));
          shake.send(StandardCharsets.US_ASCII.encode(packet), address);
        }
        // UDP drops what does not fit the receiver's buffer.
        Thread.sleep(25);
      }
      eventually(
          () ->
              station.changes().stream()
                  .anyMatch(change -> change.matches("stop (P_WAVE|MEASURED).*")));
    }
  }

  private List<String> calmRun() throws IOException {
    try (RunningStation station = station().feed(CALM, 0, 10)) {
      assertThat(station.end()).isZero();
      return station.changes();
    }
  }

  private int reset() throws IOException {
    try (RunningStation command = station("--reset")) {
      return command.end();
    }
  }

  private RunningStation station(String... options) throws IOException {
    return new RunningStation(
        Stream.concat(Stream.of("--home", home.toString()), Stream.of(options))
            .toArray(String[]::new));
  }
}
