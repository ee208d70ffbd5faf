package org.quakebrake.ear.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.ear.testing.Launched;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.miniseed.Packet;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.testing.SampleFiles;
import org.quakebrake.formats.testing.SeedLinkServer;
import org.quakebrake.formats.testing.SeedRecords;
import org.quakebrake.formats.testing.SeedRecords.Sent;

/** From the equipment's own protocols, through {@code quakebrake bridge}, to a stop order. */
class BridgeIT {
  private static final int RECORD_BYTES = 512;
  private static final int START_TIME_OFFSET = 20;

  private final TestServer server = TestServer.shared();

  @TempDir private Path folder;

  @Test
  void aSeedLinkStreamOfARealRecordEndsInAStopOrderThoughItBreaks() throws IOException {
    Path anchorage = SharedData.path("quakes/miniseed/us1000hyfh");
    byte[] xml = Limits.read(anchorage.resolve("NP.8040.xml"));
    Site site =
        new Site("8040", StationList.read("xml", xml).value().get(0).position()).addTo(server);
    server.api().importFile("stations", "NP.8040.xml", xml);
    // The P wave comes 37 s into the record, and the limit is passed 7 s later.
    List<Sent> records = movedSoThatNowIsSecond(33, anchorage);

    try (TrainControlClient control = new TrainControlClient(server);
        SeedLinkServer seedLink = new SeedLinkServer("NP.8040", records, 10);
        Launched bridge = bridge("seedlink", seedLink.address(), "--station", "NP.8040")) {
      assertThat(control.awaitStop(site.id()).alert()).isNotNull();
      assertThat(bridge.output()).contains("Connected to", "Resumed from");
    }
  }

  @Test
  void aRaspberryShakesDatacastEndsInAStopOrder() throws IOException, InterruptedException {
    double galPerCount = 0.00026;
    Site site = Site.at("R0A1B", 70, -45).addTo(server);
    String csv = "id,latitude,longitude,role,gal_per_count\nR0A1B,70,-45,wayside," + galPerCount;
    server.api().importFile("stations", "shake.csv", SampleFiles.utf8(csv));
    InetSocketAddress address = new InetSocketAddress("127.0.0.1", TestServer.freePort());

    try (TrainControlClient control = new TrainControlClient(server);
        DatagramChannel shake = DatagramChannel.open().bind(new InetSocketAddress("127.0.0.1", 0));
        Launched bridge =
            bridge(
                "shake", "--station", "AM.R0A1B", "--listen", "127.0.0.1:" + address.getPort())) {
      bridge.awaitLine("Listening on");
      Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS).minusSeconds(20);
      Ground ground =
          new Ground(1).with(new Quake(start.plusSeconds(10), site.place().moved(90, 15), 10, 6.3));
      for (Frame frame : ground.frame(site.station(), start, 20).cut(25)) {
        for (String channel : List.of("EHZ", "ENZ", "ENN", "ENE")) {
          int[] counts =
              SeedRecords.counts(frame.channel("ZNE".indexOf(channel.charAt(2))), galPerCount);
          String packet =
              String.format(
                  Locale.ROOT,
                  "{'%s', %.3f, %s}",
                  channel,
                  frame.start().toEpochMilli() / 1e3,
                  Arrays.toString(counts).replaceAll("[\\[\\]]", ""));
          shake.send(StandardCharsets.US_ASCII.encode(packet), address);
        }
        // UDP drops what does not fit the receiver's buffer.
        Thread.sleep(40);
      }

      control.awaitStop(site.id());
      JsonNode station =
          server.list("/api/v1/stations").stream()
              .filter(one -> one.path("id").asText().equals("R0A1B"))
              .findAny()
              .orElseThrow();
      assertThat(station.path("health").path("rate_hz").asDouble()).isEqualTo(100);
    }
  }

  private Launched bridge(String... arguments) {
    List<String> command = new ArrayList<>(List.of("bridge"));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--home", server.home().toString()));
    return new Launched(Launched.quakebrake(command), folder.resolve("bridge.out"));
  }

  /** The network's own Steim records with nothing but their start times changed. */
  private static List<Sent> movedSoThatNowIsSecond(int second, Path folder) {
    List<Sent> records = new ArrayList<>();
    Instant now = Instant.now();
    for (String channel : List.of("HNZ", "HNN", "HNE")) {
      byte[] file = Limits.read(folder.resolve("NP.8040.D0." + channel + ".mseed"));
      List<Packet> packets = MiniSeed.read(channel, file);
      long shiftS = now.getEpochSecond() - second - packets.get(0).start().getEpochSecond();
      for (int i = 0; i < packets.size(); i++) {
        byte[] record = Arrays.copyOfRange(file, i * RECORD_BYTES, (i + 1) * RECORD_BYTES);
        ZonedDateTime start = packets.get(i).start().plusSeconds(shiftS).atZone(ZoneOffset.UTC);
        ByteBuffer.wrap(record)
            .position(START_TIME_OFFSET)
            .putShort((short) start.getYear())
            .putShort((short) start.getDayOfYear())
            .put(
                new byte[] {
                  (byte) start.getHour(), (byte) start.getMinute(), (byte) start.getSecond()
                });
        records.add(new Sent(record, packets.get(i).end().plusSeconds(shiftS)));
      }
    }
    records.sort(Comparator.comparing(Sent::end));
    return records;
  }
}
