package org.quakebrake.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.analysis.simulation.Transcript;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.PostSurvey;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.formats.asset.StructureList;
import org.quakebrake.formats.asset.TeamList;
import org.quakebrake.formats.history.Catalogues;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.timetable.Gtfs;

/**
 * Plays the demo's files and script through the real readers, detectors and rules, with no server.
 */
class DemoScriptTest {
  static Transcript play(Instant start, boolean damaging) {
    Settings settings = Settings.defaults();
    Timetable timetable = Gtfs.read("timetable", DemoTimetable.feed(start), settings).value();
    Segments segments = new Segments(timetable.segments());
    List<Station> stations = StationList.read("stations", DemoRailway.stationList()).value();
    History history = History.of(Catalogues.read("history", DemoHistory.catalogue()).value());
    DemoScript script = new DemoScript(start, damaging);
    return new Simulation(
            settings, stations, segments, timetable.traffic(segments, settings), history)
        .run(stations.stream().map(station -> script.frame(station, start, 178)).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-03-10T02:00:00Z", "2026-12-31T14:59:07Z", "2027-06-20T18:31:44Z"})
  void withinThreeMinutesAtAnyHourEachRuleReleasesAndALargeEarthquakeStops(Instant start) {
    List<Order> orders = play(start, true).orders();
    Instant large = new DemoScript(start, true).scenes().get(4).at();

    assertThat(orders)
        .as("nothing follows the knock")
        .noneMatch(order -> order.issued().isBefore(start.plusSeconds(12)));
    assertThat(orders)
        .filteredOn(order -> order.issued().isBefore(large) && order.kind() == Order.Kind.RELEASE)
        .extracting(order -> order.segment() + " " + order.reason())
        .contains(
            "alder~birch NO_SEISMIC_HISTORY",
            "fir~ginkgo DISTANCE_MISMATCH",
            "rowan~willow NO_TRAINS");
    Station shaken = DemoRailway.station("MAPLE");
    Instant sWave =
        ((Quake) new DemoScript(start, true).scenes().get(4).disturbance())
            .sArrival(shaken.position());
    assertThat(orders)
        .filteredOn(order -> order.segment().equals("larch~maple"))
        .singleElement()
        .satisfies(stop -> assertThat(stop.issued()).isBetween(large, sWave.minusSeconds(10)));
    assertThat(orders)
        .filteredOn(order -> order.issued().isAfter(large) && order.kind() == Order.Kind.STOP)
        .extracting(Order::segment)
        .as("only the north end stands")
        .isSubsetOf("hazel~juniper", "juniper~larch", "larch~maple", "maple~oak");
  }

  @Test
  void theAssetsAreReadBackAndFitTheRailway() {
    RailwayAssets assets = DemoAssets.ALL;
    Segments drawn =
        new Segments(
            Gtfs.read("timetable", DemoTimetable.feed(Instant.EPOCH), Settings.defaults())
                .value()
                .segments());
    AssetRules rules = new AssetRules(drawn.withPosts(assets.posts()), assets.teams());

    assertThat(new PostSurvey(drawn, assets.posts()).misfits()).isEmpty();
    assertThat(TeamList.read("teams", TeamList.write(assets.teams()), rules).value())
        .isEqualTo(assets.teams());
    assertThat(
            StructureList.read("structures", StructureList.write(assets.structures()), rules)
                .value())
        .isEqualTo(assets.structures());
  }

  @Test
  void aRoundWithoutTheLargeEarthquakeLeavesEverySegmentRunning() {
    Transcript transcript = play(Instant.parse("2026-03-10T02:06:00Z"), false);

    assertThat(transcript.holds()).isNotEmpty().noneMatch(Hold::stands);
  }
}
