package org.quakebrake.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.RestartState;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.history.History;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.testing.TestRecords;
import org.quakebrake.formats.timetable.Gtfs;

/** Real earthquakes against the Tohoku Shinkansen's timetable. */
class TohokuLineTest {
  private static final Settings SETTINGS = Settings.defaults();

  private Timetable timetable;
  private Segments segments;
  private Engine engine;
  private Instant lastHeard;

  /** When each segment's wayside stations first reached 40 gal. */
  private final Map<String, Instant> shaken = new TreeMap<>();

  private Transcript simulate(String archive) {
    timetable =
        Gtfs.read(
                "feed",
                Gtfs.load(SharedData.path("timetables/tohoku-shinkansen-derived.zip")),
                SETTINGS)
            .value();
    segments = new Segments(timetable.segments());
    List<Recording> records =
        TestRecords.readAll(SharedData.path("quakes/knet/" + archive + ".tar.gz"));
    Map<String, Station> stations = new HashMap<>();
    records.forEach(
        each ->
            stations.put(
                each.station(),
                Station.of(
                    each.station(),
                    each.position(),
                    segments.within(each.position(), 15).isEmpty()
                        ? Station.Role.REMOTE
                        : Station.Role.WAYSIDE)));
    Simulation simulation =
        new Simulation(
            SETTINGS,
            stations.values(),
            segments,
            timetable.traffic(segments, SETTINGS),
            History.EMPTY);
    List<Observation> observations =
        simulation.observe(records.stream().map(Recording::samples).toList());
    for (Observation observation : observations) {
      if (observation instanceof Shaking shaking && shaking.gal() >= 40) {
        segments
            .within(stations.get(shaking.station()).position(), 15)
            .forEach(near -> shaken.putIfAbsent(near.segment().id(), shaking.at()));
      }
    }
    return simulation.decide(
        observations,
        (observation, running) -> {
          engine = running;
          lastHeard = observation.at();
        });
  }

  /** The records go on for some minutes after the shaking. */
  private void assertThatEachStoppedSegmentHasItsTasks(Transcript transcript) {
    List<Situation.SegmentState> stopped =
        engine.situation(lastHeard).segments().stream()
            .filter(Situation.SegmentState::stopped)
            .toList();
    assertThat(stopped)
        .isNotEmpty()
        .allSatisfy(
            state ->
                assertThat(state.restart().next())
                    .as(state.segment())
                    .isIn(RestartState.NextStep.INSPECT, RestartState.NextStep.RELEASE));
    List<InspectionTask> tasks =
        stopped.stream().flatMap(state -> state.restart().tasks().stream()).toList();
    assertThat(transcript.maps())
        .flatExtracting(ShakingMap::stretches)
        .filteredOn(stretch -> stretch.inspection() == Measured.Inspection.FULL_LINE)
        .isNotEmpty()
        .allMatch(
            stretch ->
                tasks.stream()
                    .anyMatch(
                        task ->
                            task.site().covers(InspectionSite.of(stretch))
                                && task.due().method() == stretch.inspection()));
  }

  private static List<Order> orders(Transcript transcript, String segment) {
    return transcript.orders().stream().filter(order -> order.segment().equals(segment)).toList();
  }

  @Test
  void offFukushimaStopsKoriyamaToSendaiBeforeTheShakingAndLeavesHokkaidoRunning() {
    Transcript transcript = simulate("202102132308");
    assertThatEachStoppedSegmentHasItsTasks(transcript);

    assertThat(transcript.alerts()).hasSize(1);
    assertThat(transcript.alerts().get(0).trains()).isNotEmpty();
    for (String segment :
        List.of("koriyama~fukushima", "fukushima~shiroishi-zao", "shiroishi-zao~sendai")) {
      assertThat(orders(transcript, segment).get(0).issued())
          .isBefore(shaken.get(segment).minusSeconds(2));
    }
    assertThat(shaken.keySet())
        .allSatisfy(
            segment ->
                assertThat(orders(transcript, segment))
                    .extracting(Order::kind)
                    .containsExactly(Order.Kind.STOP));
    assertThat(transcript.orders()).noneMatch(order -> order.segment().contains("kikonai"));
  }

  @Test
  void iwateBeforeDawnReleasesTheUnshakenSegmentsAndKeepsTheShakenOnes() {
    Transcript transcript = simulate("202404020424");
    assertThatEachStoppedSegmentHasItsTasks(transcript);

    assertThat(shaken.keySet())
        .hasSizeGreaterThan(5)
        .allSatisfy(
            segment ->
                assertThat(orders(transcript, segment))
                    .extracting(Order::kind)
                    .containsExactly(Order.Kind.STOP));
    assertThat(transcript.orders()).anyMatch(order -> order.reason().equals("NO_TRAINS"));
    assertThat(transcript.holds()).filteredOn(Hold::stands).allMatch(Hold::manual);
  }

  @Test
  void aSmallEarthquakeUnderChibaStopsNothing() {
    Transcript transcript = simulate("202406232254");

    assertThat(transcript.alerts().get(0).estimate().stations()).isGreaterThan(20);
    assertThat(transcript.orders()).isEmpty();
  }
}
