package org.quakebrake.ear.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.cli.client.FrameSender;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.stream.FrameJson;
import org.quakebrake.formats.testing.TestRecords;

/**
 * Real records of the Iwate earthquake of 2024, through the server and through the simulation. They
 * are moved to now, and 100° west, away from other tests' railways.
 */
class SameAsSimulationIT {
  private static final Set<String> STATIONS = Set.of("IWT002", "IWT003", "IWTH13", "IWTH14");
  private static final Instant FIRST_SAMPLE = Instant.parse("2024-04-01T19:24:38Z");
  private static final int LENGTH_S = 48;

  /** The quiet before the P wave need not be waited for. */
  private static final int HEAD_START_S = 8;

  /** An order this close to the end of the records may fall just after it on the server. */
  private static final int LAST_S = 4;

  private final TestServer server = TestServer.shared();

  @Test
  void theServerGivesTheOrdersThatTheSimulationGives() {
    List<Recording> records =
        TestRecords.readAll(SharedData.path("quakes/knet/202404020424.tar.gz")).stream()
            .filter(recording -> STATIONS.contains(recording.station()))
            .toList();
    List<Site> sites =
        records.stream()
            .map(
                recording ->
                    Site.at(
                            "west-" + recording.station(),
                            recording.position().latitude(),
                            recording.position().longitude() - 100)
                        .addTo(server))
            .toList();
    try (TrainControlClient control = new TrainControlClient(server)) {
      Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS).minusSeconds(HEAD_START_S);
      List<Frame> frames =
          records.stream()
              .flatMap(recording -> moved(recording.samples(), start).cut(5).stream())
              .sorted(Comparator.comparing(Frame::start).thenComparing(Frame::station))
              .toList();
      play(frames);

      List<Order> simulated =
          simulate(sites, frames).stream()
              .filter(order -> order.issued().isBefore(start.plusSeconds(LENGTH_S - LAST_S)))
              .toList();
      assertThat(simulated).hasSizeGreaterThanOrEqualTo(sites.size());
      for (Site site : sites) {
        List<String> expected =
            words(simulated.stream().filter(order -> order.segment().equals(site.id())));
        Patience.await("the orders of " + site.id() + ": " + expected)
            .until(() -> control.orders(site.id()).size() >= expected.size());
        Stream<Order> live =
            IntStream.range(0, control.orders(site.id()).size())
                .filter(
                    index ->
                        index < expected.size()
                            || control
                                .orders(site.id())
                                .get(index)
                                .issued()
                                .isBefore(start.plusSeconds(LENGTH_S - 2 * LAST_S)))
                .mapToObj(control.orders(site.id())::get);
        assertThat(words(live)).as(site.id()).isEqualTo(expected);
      }
    }
  }

  /** All in one message group, so that the stations keep in step however busy the machine is. */
  private void play(List<Frame> frames) {
    try (FrameSender sender = new FrameSender(server.connection())) {
      for (Frame frame : frames) {
        while (Instant.now().isBefore(frame.end())) {
          LockSupport.parkNanos(Duration.between(Instant.now(), frame.end()).toNanos());
        }
        sender.send("west", FrameJson.write(frame).getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private static List<Order> simulate(List<Site> sites, List<Frame> frames) {
    List<Segment> segments =
        sites.stream()
            .map(
                site ->
                    new Segment(
                        site.id(),
                        site.id(),
                        "Test line",
                        List.of(site.place().moved(180, 2), site.place().moved(0, 2)),
                        null,
                        List.of()))
            .toList();
    return new Simulation(
            Settings.defaults(),
            sites.stream().map(Site::station).toList(),
            new Segments(segments),
            Traffic.UNKNOWN,
            History.EMPTY)
        .run(frames)
        .orders();
  }

  private static Frame moved(Frame record, Instant start) {
    int from = (int) Math.round(Seconds.between(record.start(), FIRST_SAMPLE) * record.rateHz());
    Frame part = record.slice(from, from + (int) (LENGTH_S * record.rateHz()));
    return new Frame(
        "west-" + record.station(), start, part.rateHz(), part.ud(), part.ns(), part.ew());
  }

  private static List<String> words(Stream<Order> orders) {
    return orders.map(order -> order.kind() + " " + order.reason()).toList();
  }
}
