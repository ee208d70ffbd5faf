package org.quakebrake.cli.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.testing.SeedRecords;
import picocli.CommandLine;

/**
 * The SeedLink client against EarthScope's ringserver, the usual server. That listens on every
 * interface, so this runs only where it is named, in a network with nothing but loopback; see
 * docs/stations.md.
 */
@EnabledIfSystemProperty(named = "ringserver", matches = ".+")
class RingserverTest {
  private static final int PORT = 21_810;
  private static final int TLS_PORT = 21_811;
  private static final String PLAIN = "127.0.0.1:" + PORT;
  private static final Instant START = Instant.parse("2026-03-10T02:00:00Z");

  /** With a selector that version 4 cannot spell, the client speaks version 3. */
  private static final String ONLY_VERSION_3 = "--select=?N?,?L?,?G?,!LOG.L";

  private final List<byte[]> forwarded = new CopyOnWriteArrayList<>();
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final List<FutureTask<Void>> bridges = new ArrayList<>();
  private @Nullable Process server;

  @TempDir private Path folder;

  @BeforeAll
  static void refuseAnyRealNetwork() throws IOException {
    assertThat(NetworkInterface.networkInterfaces().map(NetworkInterface::getName))
        .containsExactly("lo");
  }

  @AfterEach
  void stop() throws InterruptedException {
    bridges.forEach(bridge -> bridge.cancel(true));
    Objects.requireNonNull(server).destroyForcibly().waitFor();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void everyAccelerometerArrivesInEitherFormatAndEachStationIsAccountedFor(int version)
      throws IOException {
    serve("");
    write("GEO", "EHZ", 100, false);
    run(version == 3 ? bridge(PLAIN, ONLY_VERSION_3) : bridge(PLAIN));
    awaitLine("protocol " + version);
    awaitLine("XX.TYPO: nothing arrives");

    List<byte[]> sent = writeAll();
    await().until(() -> forwarded.size() == sent.size());
    assertThat(forwarded).containsExactlyElementsOf(sent);
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () -> {
              writeAll();
              assertThat(log)
                  .contains(
                      "XX.NEW: HGE, HGN, HGZ at 100 Hz.",
                      "XX.OLD: HLE, HLN, HLZ at 100 Hz; LNE, LNN, LNZ at 1 Hz (left out).");
            });
    if (version == 4) {
      awaitLine("XX.TYPO: nothing arrives; on connecting, the server had no station by that name.");
      awaitLine("XX.GEO: nothing arrives; on connecting, the server had EHZ.");
    }
    await("a quiet stream that is kept alive")
        .during(Duration.ofSeconds(5))
        .until(() -> log.stream().noneMatch(line -> line.contains("trying again")));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void aStationResumesFromItsNumber(int version) throws IOException {
    serve("");
    SeedLinkAccess access = version == 3 ? access(PLAIN, ONLY_VERSION_3) : access(PLAIN);
    List<byte[]> sent = new ArrayList<>();
    for (String channel : List.of("HNZ", "HNN", "HNE")) {
      sent.add(write("OLD", channel, 100, false));
    }
    try (SeedLinkSession session = new SeedLinkSession(access, Duration.ofSeconds(5))) {
      assertThat(session.hello()).endsWith("protocol " + version);
      session.subscribe(new StationCode("XX", "OLD"), 1L);
      session.start();
      assertThat(session.next())
          .isInstanceOfSatisfying(
              SeedLinkPackets.Numbered.class,
              next -> assertThat(next.record()).isEqualTo(sent.get(1)));
    }
  }

  @Test
  void aLoginAndACertificateAreAskedForAndUsed() throws IOException, InterruptedException {
    String certificate = folder.resolve("cert.pem").toString();
    new ProcessBuilder(
            "sh",
            "-c",
            "openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=ring"
                + " -addext subjectAltName=IP:127.0.0.1")
        .directory(folder.toFile())
        .start()
        .waitFor();
    Files.writeString(
        folder.resolve("auth.sh"),
        """
        [ "$AUTH_USERNAME:$AUTH_PASSWORD" = rail:secret ] && ok=true || ok=false
        echo "{\\"authenticated\\": $ok}"
        """);
    serve(
        """
        ListenPort %d TLS IPv4
        TLSCertFile cert.pem
        TLSKeyFile key.pem
        AuthCommand /bin/sh auth.sh
        AuthRequiredForStreams 1
        """
            .formatted(TLS_PORT));
    String secure = "127.0.0.1:" + TLS_PORT;
    String right = Files.writeString(folder.resolve("right"), "rail secret\r\n").toString();
    String wrong = Files.writeString(folder.resolve("wrong"), "rail guess").toString();

    assertThatThrownBy(bridge(PLAIN)::run).hasMessageContaining("--login");
    assertThatThrownBy(bridge(PLAIN, ONLY_VERSION_3)::run).hasMessageContaining("--login");
    assertThatThrownBy(bridge(PLAIN, "--login", wrong)::run)
        .hasMessageContaining("refuses the login");
    assertThatThrownBy(bridge(secure, "--tls")::run).hasMessageContaining("not trusted");
    assertThatThrownBy(bridge("localhost:" + TLS_PORT, "--trust", certificate)::run)
        .hasMessageContaining("another name");

    log.clear();
    run(bridge(secure, "--trust", certificate, "--login", right));
    awaitLine("XX.OLD: nothing arrives");
    byte[] record = write("OLD", "HNZ", 100, false);
    await().until(() -> !forwarded.isEmpty());
    assertThat(forwarded).containsExactly(record);
  }

  private void serve(String more) throws IOException {
    Files.writeString(
        folder.resolve("ring.conf"),
        "VolatileRing 1\nRingSize 1M\nResolveHostnames 0\nListenPort " + PORT + " IPv4\n" + more);
    server =
        new ProcessBuilder(System.getProperty("ringserver"), "ring.conf")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("ring.log").toFile())
            .start();
    await()
        .ignoreExceptions()
        .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), PORT).close());
  }

  /** Writes wanted and unwanted channels, and returns the wanted. */
  private static List<byte[]> writeAll() throws IOException {
    List<byte[]> sent = new ArrayList<>();
    for (String axis : List.of("Z", "N", "E")) {
      write("OLD", "LN" + axis, 1, false);
      write("OLD", "HH" + axis, 100, false);
      sent.add(write("NEW", "HG" + axis, 100, true));
      sent.add(write("OLD", "HL" + axis, 100, false));
    }

    return sent;
  }

  /** Puts one record into the ring, by its DataLink protocol. */
  private static byte[] write(String station, String channel, int rateHz, boolean miniSeed3)
      throws IOException {
    ChannelId id = new ChannelId("XX", station, "", channel);
    int[] counts = {1, 2, 3, 5, 8};
    byte[] record =
        miniSeed3
            ? MiniSeed.write(id, START, rateHz, counts)
            : SeedRecords.of(id, START, rateHz, counts, 512, counts.length).get(0).bytes();
    long micros = START.toEpochMilli() * 1000;
    String header =
        "WRITE FDSN:XX_%s__%s/MSEED%s %d %d A %d"
            .formatted(
                station,
                String.join("_", channel.split("", 3)),
                miniSeed3 ? "3" : "",
                micros,
                micros + 1,
                record.length);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), PORT)) {
      DataOutputStream out = new DataOutputStream(socket.getOutputStream());
      out.writeBytes("DL" + (char) header.length() + header);
      out.write(record);
      assertThat(socket.getInputStream().readNBytes(5))
          .asString(StandardCharsets.US_ASCII)
          .endsWith("OK");
    }
    return record;
  }

  private static SeedLinkAccess access(String address, String... options) {
    return CommandLine.populateCommand(new SeedLinkOptions(), options).access(address);
  }

  private SeedLinkBridge bridge(String address, String... options) {
    return new SeedLinkBridge(
        access(address, options),
        Stream.of("OLD", "NEW", "GEO", "TYPO").map(code -> new StationCode("XX", code)).toList(),
        (station, record) -> forwarded.add(record),
        () -> {},
        log::add,
        Duration.ofSeconds(1));
  }

  private void run(SeedLinkBridge bridge) {
    FutureTask<Void> running =
        new FutureTask<>(
            () -> {
              bridge.run();
              return null;
            });
    bridges.add(running);
    new Thread(running).start();
  }

  private void awaitLine(String text) {
    await().untilAsserted(() -> assertThat(log).anyMatch(line -> line.contains(text)));
  }
}
