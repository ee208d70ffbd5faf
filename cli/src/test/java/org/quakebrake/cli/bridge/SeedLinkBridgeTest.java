package org.quakebrake.cli.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.testing.SampleFiles;
import org.quakebrake.formats.testing.SeedLinkServer;
import org.quakebrake.formats.testing.SeedRecords;

class SeedLinkBridgeTest {
  private static final StationCode STATION = new StationCode("XX", "W1");
  private static final Frame RECORD =
      new Ground(1)
          .frame(
              Station.of("W1", new Position(38, 140), Station.Role.WAYSIDE),
              Instant.parse("2020-01-01T00:00:00Z"),
              30);

  private final List<byte[]> forwarded = new CopyOnWriteArrayList<>();
  private final List<String> log = new CopyOnWriteArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {256, 512, 4096})
  void everyRecordIsForwardedOnceThoughTheConnectionBreaksTwice(int recordBytes)
      throws IOException {
    List<SeedRecords.Sent> records = SeedRecords.of(RECORD, "XX", 0.001, recordBytes);
    try (SeedLinkServer server = new SeedLinkServer("XX.W1", records, 3, 5)) {
      runUntil(records.size(), bridge(server, STATION));

      assertThat(forwarded)
          .containsExactlyElementsOf(records.stream().map(SeedRecords.Sent::bytes).toList());
      assertThat(server.commands())
          .startsWith("HELLO", "STATION W1 XX", "SELECT ?N?", "DATA", "END")
          .containsSubsequence("DATA FFFFFE", "DATA 000000");
      assertThat(log).filteredOn(line -> line.startsWith("Resumed")).hasSize(2);
    }
  }

  @Test
  void aCorruptRecordIsLeftOutAndTheStreamGoesOn() throws IOException {
    List<SeedRecords.Sent> records = SeedRecords.of(RECORD, "XX", 0.001, 512);
    Arrays.fill(records.get(4).bytes(), (byte) 0x7F);
    Arrays.fill(records.get(9).bytes(), 20, 30, (byte) 0x7F);
    try (SeedLinkServer server = new SeedLinkServer("XX.W1", records)) {
      runUntil(records.size() - 2, bridge(server, STATION, new StationCode("XX", "GONE")));

      assertThat(log)
          .filteredOn(line -> !line.startsWith("XX."))
          .satisfiesExactly(
              line -> assertThat(line).contains("Connected", "no station XX.GONE"),
              line -> assertThat(line).contains("damaged", "left out"));
    }
  }

  @Test
  void miniSeed3PassesAmongTheOthersAndASlowChannelDoesNot() throws IOException {
    List<SeedRecords.Sent> records = new ArrayList<>(SeedRecords.of(RECORD, "XX", 0.001, 512));
    records.add(2, third("HNZ", 100, 3));
    records.add(5, third("HNZ", 100, 700));
    List<byte[]> wanted = records.stream().map(SeedRecords.Sent::bytes).toList();
    records.add(0, third("LNZ", 1, 50));
    try (SeedLinkServer server = new SeedLinkServer("XX.W1", records)) {
      runUntil(wanted.size(), bridge(server, STATION));
      assertThat(forwarded).containsExactlyElementsOf(wanted);
    }
  }

  @Test
  void version4IsSpokenWhereItIsOfferedWithALoginAndASignOfLife() throws IOException {
    byte[] record = third("HNZ", 100, 9).bytes();
    ByteArrayOutputStream answers = new ByteArrayOutputStream();
    answers.writeBytes(
        SampleFiles.utf8("SeedLink v4.0 (x) :: SLPROTO:4.0\r\nx\r\n" + "OK\r\n".repeat(6)));
    ByteBuffer header = ByteBuffer.allocate(17).order(ByteOrder.LITTLE_ENDIAN);
    header.put(SampleFiles.utf8("SE3D")).putInt(record.length).putLong(1L << 40).put((byte) 5);
    List.of(header.array(), SampleFiles.utf8("XX_W1"), record).forEach(answers::writeBytes);

    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        SeedLinkSession session =
            new SeedLinkSession(
                new SeedLinkAccess(
                    new Address("127.0.0.1", listener.getLocalPort()),
                    List.of("?N?", "!--BNZ.D"),
                    null,
                    "JWT token"),
                Duration.ofMillis(200));
        Socket server = listener.accept()) {
      server.getOutputStream().write(answers.toByteArray());
      session.hello();
      session.subscribe(STATION, 41L);
      session.start();

      assertThat(session.next())
          .usingRecursiveComparison()
          .isEqualTo(new SeedLinkPackets.Numbered(1L << 40, record));
      assertThat(session.next()).isNull();
      assertThat(
              new BufferedReader(
                      new InputStreamReader(server.getInputStream(), StandardCharsets.US_ASCII))
                  .lines()
                  .limit(9))
          .containsExactly(
              "HELLO",
              "SLPROTO 4.0",
              "AUTH JWT token",
              "STATION XX_W1",
              "SELECT *_?_N_?",
              "SELECT !_B_N_Z",
              "DATA 42",
              "END",
              "INFO ID");
    }
  }

  private static SeedRecords.Sent third(String channel, int rateHz, int samples) {
    ChannelId id = new ChannelId("XX", "W1", "", channel);
    return new SeedRecords.Sent(
        MiniSeed.write(id, RECORD.start(), rateHz, new int[samples]), RECORD.start());
  }

  @Test
  void aServerWithNoneOfTheStationsEndsTheCommand() throws IOException {
    try (SeedLinkServer server = new SeedLinkServer("XX.OTHER", List.of())) {
      assertThatThrownBy(bridge(server, STATION)::run)
          .isInstanceOf(CommandFailure.class)
          .hasMessage(server.address() + ": it has no station XX.W1");
    }
  }

  private SeedLinkBridge bridge(SeedLinkServer server, StationCode... stations) {
    return new SeedLinkBridge(
        new SeedLinkAccess(Address.parse(server.address(), 1), List.of("?N?"), null, null),
        List.of(stations),
        (station, record) -> forwarded.add(record),
        () -> {},
        log::add);
  }

  private void runUntil(int records, SeedLinkBridge bridge) {
    FutureTask<Void> running =
        new FutureTask<>(
            () -> {
              bridge.run();
              return null;
            });
    new Thread(running).start();
    try {
      await().atMost(Duration.ofMinutes(1)).until(() -> forwarded.size() >= records);
    } finally {
      running.cancel(true);
    }
  }
}
