package org.quakebrake.analysis.planning;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.quakebrake.analysis.scenario.GroundScatter;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.analysis.scenario.ScenarioRecords;
import org.quakebrake.analysis.scenario.ScenarioVariation;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.signal.ShakingMeasures;
import org.quakebrake.core.source.GroundMotion;
import org.quakebrake.core.source.ShakingModel;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.RupturePlane;

/**
 * A random scenario, played as samples to the real engine, and what the quick one says of it.
 *
 * @param limitS by segment, when the track's own samples first reach the limit
 * @param stopS when the engine stops it
 */
record EngineTrial(
    Settings settings,
    RupturePlane fault,
    int seed,
    List<PlannedSegment> segments,
    List<PlannedStation> stations,
    double[] limitS,
    double[] stopS) {
  private static final Instant ORIGIN = Instant.parse("2026-03-10T02:00:00Z");

  private static final List<Map<String, String>> SETTINGS =
      List.of(
          Map.of(),
          Map.of("segment.limit_gal", "80"),
          Map.of(),
          Map.of("stop.method", "damage_area"),
          Map.of("segment.limit_gal", "25", "stop.probability", "0.6"));

  private static final List<List<Station>> NETWORKS =
      List.of(
          MadeUpLine.wayside(4),
          MadeUpLine.with(MadeUpLine.wayside(8), 4),
          MadeUpLine.with(MadeUpLine.wayside(2), 2));

  static EngineTrial play(int number) {
    Settings settings = Settings.defaults().with("trial", SETTINGS.get(number % SETTINGS.size()));
    List<Station> stations = NETWORKS.get(number % NETWORKS.size());
    RailwayConfiguration railway = MadeUpLine.railway(settings, stations, List.of());
    PlanPlaces ground = new PlanPlaces(railway);
    List<PlannedSegment> segments = PlannedSegment.of(railway, ground);
    Scenario scenario = scenario(number, settings);
    int seed = number % PlanPlaces.PATTERNS;
    ScenarioRecords records =
        new ScenarioRecords(
            scenario,
            ScenarioVariation.USUAL.withSeed(seed),
            ORIGIN,
            stations,
            settings,
            SiteAmplification.UNKNOWN);
    double seconds = 90 + 2 * scenario.fault().ruptureS();
    List<Order> orders =
        Simulation.of(railway)
            .run(
                stations.stream()
                    .flatMap(station -> records.frame(station, records.start(), seconds).stream())
                    .toList())
            .orders();
    return new EngineTrial(
        settings,
        scenario.fault(),
        seed,
        segments,
        PlannedStation.of(stations, railway, ground),
        segments.stream().mapToDouble(segment -> limitS(segment, records, seconds)).toArray(),
        segments.stream().mapToDouble(segment -> stopS(segment, orders)).toArray());
  }

  /** By segment; absent where it is neither shaken nor stopped. */
  Map<Integer, QuickNetwork.Stop> quick() {
    SplittableRandom random = GroundScatter.random(seed, 7);
    DrawnEarthquake.Luck luck =
        new DrawnEarthquake.Luck(
            0, random.nextGaussian(), seed, random.nextInt(PlanPlaces.PATTERNS));
    return new QuickNetwork(new QuickEngine(settings), segments, stations)
        .respond(new DrawnEarthquake(0, 1, fault, luck, new GroundMotion(settings))).stream()
            .collect(Collectors.toMap(stop -> stop.exposure().segment().index(), stop -> stop));
  }

  /** One whose usual peak beside the line is from a third of the limit to five times it. */
  private static Scenario scenario(int number, Settings settings) {
    SplittableRandom random = GroundScatter.random(number, 3);
    while (true) {
      double magnitude = 4.5 + 4 * Math.pow(random.nextDouble(), 1.7);
      double depthKm = 8 + 70 * Math.pow(random.nextDouble(), 2);
      double eastKm = random.nextDouble(-60, 200);
      double share =
          new ShakingModel(settings).peakGal(magnitude, depthKm, Math.abs(eastKm))
              / settings.get(RailwaySettings.LIMIT_GAL);
      if (share > 0.33 && share < 5) {
        return new Scenario(
            magnitude,
            MadeUpLine.at(random.nextDouble(200), eastKm),
            depthKm,
            random.nextDouble(-30, 30));
      }
    }
  }

  private static double limitS(PlannedSegment segment, ScenarioRecords records, double seconds) {
    double limitGal = Math.pow(10, segment.logLimit());
    return segment.places().stream()
        .map(PlanPlaces.Place::position)
        .filter(place -> records.peakGal(place) > limitGal / 1.6)
        .map(place -> Station.of(place.toString(), place, Station.Role.WAYSIDE))
        .flatMap(track -> records.frame(track, ORIGIN, seconds).stream())
        .flatMap(frame -> ShakingMeasures.firstReaching(frame, limitGal).stream())
        .mapToDouble(at -> Seconds.between(ORIGIN, at))
        .min()
        .orElse(QuickEngine.NEVER);
  }

  private static double stopS(PlannedSegment segment, List<Order> orders) {
    return orders.stream()
        .filter(order -> order.segment().equals(segment.segment().id()))
        .mapToDouble(order -> Seconds.between(ORIGIN, order.issued()))
        .min()
        .orElse(QuickEngine.NEVER);
  }
}
