package org.quakebrake.analysis.scenario;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.source.GroundMotion;
import org.quakebrake.core.source.TravelTimes;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Disturbance;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.RupturePlane;
import org.quakebrake.core.synthetic.RuptureWaves;

/**
 * What stations record of a scenario. Samples are made when they are asked for and are not kept,
 * and a station's do not depend on which other stations there are. Thread-safe.
 */
public final class ScenarioRecords {
  /** The quiet before the first shock, in which a station learns its noise. */
  public static final double QUIET_S = 10;

  /** After the shaking, the time in which the engine's waits run out. */
  private static final double WAIT_S = 75;

  private static final double P_SCATTER = 0.12;
  private static final double TURN_DEG = 12;
  private static final double LATE_S = 0.15;
  private static final double FRAME_S = 10;

  private final Instant origin;
  private final ScenarioVariation variation;
  private final List<Station> stations;
  private final Settings settings;
  private final SiteAmplification sites;
  private final TravelTimes times;
  private final GroundMotion motion;
  private final List<Shock> shocks;
  private final Shock main;
  private final Map<Shock, GroundScatter> scatters = new HashMap<>();
  private final Map<String, Double> silentFromS;
  private final Map<String, Ground> grounds = new ConcurrentHashMap<>();
  private final Instant end;

  /**
   * The main shock begins at {@code origin}. The settings give the wave speeds and the
   * ground-motion model. A fault with no strike lies broadside to the stations.
   */
  public ScenarioRecords(
      Scenario scenario,
      ScenarioVariation variation,
      Instant origin,
      Collection<Station> stations,
      Settings settings,
      SiteAmplification sites) {
    this.origin = origin;
    this.variation = variation;
    this.stations = List.copyOf(stations);
    this.settings = settings;
    this.sites = sites;
    times = new TravelTimes(settings);
    motion = new GroundMotion(settings);
    shocks =
        Shock.sequence(
            scenario.broadsideTo(stations.stream().map(Station::position).toList()), variation);
    main = shocks.get(variation.foreshocks());
    for (Shock shock : shocks) {
      scatters.put(shock, new GroundScatter(shock.seed(), variation.seed(), settings));
    }
    silentFromS = failures();
    end = Seconds.after(lastShaking(), WAIT_S).truncatedTo(ChronoUnit.SECONDS);
  }

  /** How long before the main shock's origin the records start, at least. */
  public static double leadS(Scenario scenario, ScenarioVariation variation) {
    return QUIET_S - Shock.sequence(scenario, variation).get(0).afterS();
  }

  public Instant origin() {
    return origin;
  }

  /** A whole second, before the first shock. */
  public Instant start() {
    return Seconds.after(origin, shocks.get(0).afterS() - QUIET_S).truncatedTo(ChronoUnit.SECONDS);
  }

  /** When the last shock has passed every station, and needless stops have had time to end. */
  public Instant end() {
    return end;
  }

  public List<Station> stations() {
    return stations;
  }

  /** In time order. */
  public List<Shock> shocks() {
    return shocks;
  }

  /** When a station that fails sends its last sample. */
  public Optional<Instant> silentFrom(Station station) {
    double earliestS = Seconds.between(origin, start());
    return Optional.ofNullable(silentFromS.get(station.id()))
        .map(seconds -> Seconds.after(origin, Math.max(earliestS, Math.min(seconds, 86_400))));
  }

  /**
   * A station's samples at 100 Hz, at any time: before and after the scenario they are noise. The
   * frame in which a station fails is cut short, and after that there is none.
   */
  public Optional<Frame> frame(Station station, Instant from, double seconds) {
    double sentS = silentFrom(station).map(silent -> Seconds.between(from, silent)).orElse(seconds);
    if (Math.min(seconds, sentS) < 1 / Ground.RATE_HZ) {
      return Optional.empty();
    }
    return Optional.of(ground(station).frame(station, from, Math.min(seconds, sentS)));
  }

  /** A station's whole record, as frames of ten seconds that are made one by one. */
  public Stream<Frame> frames(Station station) {
    return Stream.iterate(start(), end::isAfter, from -> Seconds.after(from, FRAME_S))
        .flatMap(
            from -> frame(station, from, Math.min(FRAME_S, Seconds.between(from, end))).stream());
  }

  /** What the stations make of their records, in time order. One record is in memory at a time. */
  public List<Observation> observations() {
    return stations.parallelStream()
        .flatMap(
            station -> Simulation.observe(station, frames(station).toList(), settings).stream())
        .sorted(Comparator.comparing(Observation::at).thenComparing(Observation::station))
        .toList();
  }

  /** The alarm acceleration that the main shock is made to reach at a place, with its scatter. */
  public double peakGal(Position place) {
    return peakGal(main, place);
  }

  /** When the main shock's P wave reaches a station. */
  public Instant pArrival(Station station) {
    return waves(main, station).pArrival();
  }

  private double peakGal(Shock shock, Position place) {
    RupturePlane fault = shock.fault();
    double median =
        motion.logGal(fault.magnitude(), fault.depthKm(), fault.nearestTo(place).distanceKm(place));
    double departure = Objects.requireNonNull(scatters.get(shock)).at(place);
    return sites.factorAt(place, settings) * Math.pow(10, median + variation.scatter() * departure);
  }

  /** A station's ground with all the shocks, to which other disturbances may be added. */
  public Ground ground(Station station) {
    return grounds.computeIfAbsent(
        station.id(),
        id ->
            new Ground(variation.seed())
                .with(
                    shocks.stream()
                        .map(shock -> waves(shock, station))
                        .toArray(Disturbance[]::new)));
  }

  private RuptureWaves waves(Shock shock, Station station) {
    SplittableRandom random =
        GroundScatter.random(~shock.seed(), GroundScatter.key(station.position()));
    double scatter = variation.scatter();
    RuptureWaves.Reception reception =
        new RuptureWaves.Reception(
            peakGal(shock, station.position()),
            Math.pow(10, scatter * P_SCATTER * random.nextGaussian()),
            scatter * TURN_DEG * random.nextGaussian(),
            scatter * LATE_S * random.nextGaussian(),
            shock.seed());
    return new RuptureWaves(
        Seconds.after(origin, shock.afterS()), shock.fault(), station, reception, times, motion);
  }

  /** Stations too far away to feel a shock do not keep the scenario going. */
  private Instant lastShaking() {
    Instant last = Seconds.after(origin, shocks.get(shocks.size() - 1).afterS());
    for (Shock shock : shocks) {
      Position epicentre = shock.fault().epicentre();
      Optional<Station> farthest =
          stations.stream()
              .filter(station -> epicentre.distanceKm(station.position()) <= Scenario.REACH_KM)
              .max(Comparator.comparingDouble(each -> epicentre.distanceKm(each.position())));
      if (farthest.isPresent()) {
        last = Seconds.later(last, waves(shock, farthest.get()).faded());
      }
    }
    return last;
  }

  /** A random failure comes between the station's P wave and a few seconds into its S wave. */
  private Map<String, Double> failures() {
    Map<String, Double> failures = new HashMap<>(variation.silentFromS());
    List<Station> working = new ArrayList<>(stations);
    working.removeIf(station -> failures.containsKey(station.id()));
    working.sort(Comparator.comparing(Station::id));
    SplittableRandom random = GroundScatter.random(variation.seed(), 1);
    for (int i = 0; i < variation.randomFailures() && !working.isEmpty(); i++) {
      Station station = working.remove(random.nextInt(working.size()));
      double km = main.fault().epicentre().distanceKm(station.position());
      double depthKm = main.fault().depthKm();
      failures.put(station.id(), random.nextDouble(times.p(km, depthKm), times.s(km, depthKm) + 3));
    }
    return failures;
  }
}
