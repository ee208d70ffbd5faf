package org.quakebrake.cli.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.miniseed.Packet;
import org.quakebrake.formats.testing.Fuzzer;

class ShakeBridgeTest {
  private final List<Packet> forwarded = new CopyOnWriteArrayList<>();
  private final List<String> log = new CopyOnWriteArrayList<>();

  @Test
  void theAccelerometersPacketsBecomeMiniSeedAndAllElseIsLeftOut() throws IOException {
    send(
        null,
        2,
        "{'EHZ', 1773108000.292, 16000, 16100}",
        "ALARM 2026-03-10T02:00:00Z",
        "{'ENZ', 1773108000.292, 3790000, 99999999999}",
        "{'ENZ', 1773108000.292, 3790000, 3790012, 3789990}",
        "{'ENE', 1773108000.292, -51, 7, 0}");

    assertThat(forwarded)
        .extracting(packet -> packet.id().toString(), Packet::start, Packet::rateHz, Packet::counts)
        .containsExactly(
            tuple(
                "AM.R24FA.00.ENZ",
                Instant.parse("2026-03-10T02:00:00.292Z"),
                100.0,
                new double[] {3790000, 3790012, 3789990}),
            tuple(
                "AM.R24FA.00.ENE",
                Instant.parse("2026-03-10T02:00:00.292Z"),
                100.0,
                new double[] {-51, 7, 0}));
    assertThat(log).anyMatch(line -> line.startsWith("EHZ is not an accelerometer"));
    assertThat(log).filteredOn(line -> line.contains("not a datacast packet")).hasSize(1);
  }

  @Test
  void onlyTheNamedShakeIsBelieved() throws IOException {
    send(InetAddress.getByAddress(new byte[] {127, 0, 0, 2}), 0, "{'ENZ', 1773108000.292, 1, 2}");

    assertThat(forwarded).isEmpty();
    assertThat(log).contains("Packets from 127.0.0.1 are left out.");
  }

  @Test
  void damagedPacketsAreReadOrRefusedButNeverCrash() {
    byte[] sample = "{'ENZ', 1773108000.292, 3790000, -12, 0}".getBytes(StandardCharsets.US_ASCII);

    Fuzzer.survives(
        sample, bytes -> Datacast.parse(new String(bytes, StandardCharsets.ISO_8859_1)));
  }

  private void send(@Nullable InetAddress believed, int expected, String... packets)
      throws IOException {
    ShakeBridge bridge =
        new ShakeBridge(
            new StationCode("AM", "R24FA"),
            100,
            (station, record) -> forwarded.addAll(MiniSeed.read(station, record)),
            log::add);
    InetSocketAddress loopback = new InetSocketAddress("127.0.0.1", 0);
    try (DatagramChannel socket = DatagramChannel.open().bind(loopback);
        DatagramChannel shake = DatagramChannel.open().bind(loopback)) {
      new Thread(
              new FutureTask<Void>(
                  () -> {
                    bridge.run(socket, believed);
                    return null;
                  }))
          .start();
      for (String packet : packets) {
        shake.send(StandardCharsets.US_ASCII.encode(packet), socket.getLocalAddress());
      }
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> forwarded.size() == expected && !log.isEmpty());
    }
  }
}
