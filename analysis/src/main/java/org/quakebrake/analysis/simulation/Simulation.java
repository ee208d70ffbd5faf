package org.quakebrake.analysis.simulation;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.core.shaking.Stretches;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationFeed;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.warning.Warning;

/**
 * The engine with a perfect network around it: every observation arrives at the time of its newest
 * sample, everything is stored at once, and train control acknowledges every order.
 */
public final class Simulation {
  private static final Duration TICK = Duration.ofMillis(100);

  /**
   * A stretch with no data at all is crossed in one step, once every station has had time to be
   * missed.
   */
  static final Duration IDLE = Duration.ofMinutes(5);

  /** Long enough after the last record to miss a station that broke off while its shaking rose. */
  private static final Duration MISSED = Duration.ofSeconds(3);

  /** Something that the engine is told, and when. */
  private record Input(Instant at, Runnable delivery) {}

  private final Settings settings;
  private final List<Station> stations;
  private final Segments segments;
  private final Traffic traffic;
  private final History history;
  private final Transcript transcript = new Transcript();
  private RailwayAssets assets = RailwayAssets.NONE;
  private SiteAmplification sites = SiteAmplification.UNKNOWN;
  private Runnable pace = () -> {};
  private Engine engine;
  private Instant lastHeard = Instant.EPOCH;

  public Simulation(
      Settings settings,
      Collection<Station> stations,
      Segments segments,
      Traffic traffic,
      History history) {
    this.settings = settings;
    this.stations = List.copyOf(stations);
    this.segments = segments;
    this.traffic = traffic;
    this.history = history;
    engine = newEngine();
  }

  public static Simulation of(RailwayConfiguration railway) {
    return of(railway, railway.traffic());
  }

  /** The railway with other trains than its timetable's. */
  public static Simulation of(RailwayConfiguration railway, Traffic traffic) {
    return new Simulation(
            railway.settings(), railway.stations(), railway.segments(), traffic, railway.history())
        .on(railway.sites())
        .with(railway.assets());
  }

  private Simulation with(RailwayAssets built) {
    assets = built;
    engine.setAssets(built);
    return this;
  }

  public Simulation on(SiteAmplification ground) {
    sites = ground;
    engine.setSites(ground);
    return this;
  }

  /** Has {@code check} run before each tick. It may wait, or end the run by throwing. */
  public Simulation pacedBy(Runnable check) {
    pace = check;
    return this;
  }

  private Engine newEngine() {
    Engine fresh = new Engine(settings, Status.EXERCISE, transcript);
    fresh.setStations(stations);
    fresh.setSegments(segments);
    fresh.setTraffic(traffic);
    fresh.setHistory(history);
    fresh.setSites(sites);
    fresh.setAssets(assets);
    return fresh;
  }

  /** After a run: every stretch, with the worst shaking that any earthquake's estimate gives it. */
  public List<StretchShaking> shaking() {
    keepMaps();
    List<StretchShaking> worst =
        new ArrayList<>(Stretches.of(segments).stream().map(StretchShaking::atRest).toList());
    for (ShakingMap map : transcript.maps()) {
      for (int i = 0; i < worst.size(); i++) {
        worst.set(i, worst.get(i).worse(map.stretches().get(i)));
      }
    }
    return worst;
  }

  /** After a run: the time of the engine's last input. */
  public Instant ranUntil() {
    return lastHeard;
  }

  private void keepMaps() {
    engine.shaking(lastHeard).forEach(map -> transcript.journal(new Entry.OfShaking(map)));
  }

  /**
   * What the stations make of the frames, in time order. Each station's frames come in their order.
   */
  public List<Observation> observe(Collection<Frame> frames) {
    Map<String, List<Frame>> byStation =
        frames.stream().collect(Collectors.groupingBy(Frame::station));
    return stations.parallelStream()
        .flatMap(
            station ->
                observe(station, byStation.getOrDefault(station.id(), List.of()), settings)
                    .stream())
        .sorted(Comparator.comparing(Observation::at).thenComparing(Observation::station))
        .toList();
  }

  /** What one station makes of its frames. */
  public static List<Observation> observe(Station station, List<Frame> frames, Settings settings) {
    List<Observation> observations = new ArrayList<>();
    StationFeed feed = new StationFeed(station, settings, observations::add);
    for (Frame frame : frames) {
      for (Frame part : frame.cut((int) Math.ceil(frame.rateHz()))) {
        feed.accept(part, part.end());
      }
    }
    return observations;
  }

  public Transcript run(Collection<Frame> frames) {
    return run(frames, List.of());
  }

  /**
   * Also plays each telegram at the time when it was issued. Where a telegram is the last news,
   * time runs on until its waves have passed.
   */
  public Transcript run(Collection<Frame> frames, Collection<Warning> warnings) {
    return decide(observe(frames), warnings);
  }

  /**
   * Runs each earthquake as if it were the only one, on a railway where nothing stands. Sequences
   * still only rise.
   */
  public Transcript runEach(Collection<Frame> frames, Collection<Warning> warnings) {
    List<EarthquakeRecords> earthquakes = EarthquakeRecords.apart(frames, warnings);
    for (int index = 0; index < earthquakes.size(); index++) {
      if (index > 0) {
        keepMaps();
        long sequence = engine.situation(lastHeard).sequence();
        engine = newEngine();
        engine.continueAfter(sequence);
      }
      run(earthquakes.get(index).frames(), earthquakes.get(index).warnings());
    }
    return transcript;
  }

  /** Runs the engine over observations in time order, and telegrams. */
  public Transcript decide(List<Observation> observations, Collection<Warning> warnings) {
    List<Input> inputs = new ArrayList<>(inputs(observations, (observation, soFar) -> {}));
    Instant recordsEnd = inputs.isEmpty() ? Instant.MIN : inputs.get(inputs.size() - 1).at();
    warnings.stream()
        .sorted(
            Comparator.comparing(Warning::event)
                .thenComparing(Warning::product)
                .thenComparing(Warning::serial)
                .thenComparing(Warning::cancelled))
        .forEach(
            warning ->
                inputs.add(
                    new Input(warning.issued(), () -> engine.warn(warning, warning.issued()))));
    warnings.stream()
        .map(Warning::issued)
        .max(Instant::compareTo)
        .filter(recordsEnd::isBefore)
        .ifPresent(last -> inputs.add(new Input(last.plus(IDLE), () -> {})));
    if (!recordsEnd.equals(Instant.MIN)) {
      inputs.add(new Input(recordsEnd.plus(MISSED), () -> {}));
    }
    inputs.sort(Comparator.comparing(Input::at));
    return play(inputs);
  }

  /** Runs the engine over what {@link #observe} gave, here or with other decision settings. */
  public Transcript decide(List<Observation> observations) {
    return decide(observations, (observation, soFar) -> {});
  }

  /**
   * Runs the engine over observations in time order, and shows {@code watcher} the state after
   * each.
   */
  Transcript decide(List<Observation> observations, BiConsumer<Observation, Engine> watcher) {
    return play(inputs(observations, watcher));
  }

  private List<Input> inputs(
      List<Observation> observations, BiConsumer<Observation, Engine> watcher) {
    return observations.stream()
        .map(
            observation ->
                new Input(
                    observation.at(),
                    () -> {
                      engine.observe(observation, observation.at());
                      transcript.answer(engine, observation.at());
                      watcher.accept(observation, engine);
                    }))
        .toList();
  }

  private Transcript play(List<Input> inputs) {
    if (inputs.isEmpty()) {
      return transcript;
    }
    Instant tick = inputs.get(0).at().truncatedTo(ChronoUnit.SECONDS);
    lastHeard = tick;
    engine.recover(Recovered.NOTHING, tick);
    for (Input input : inputs) {
      while (tick.isBefore(input.at())) {
        pace.run();
        engine.tick(tick);
        transcript.answer(engine, tick);
        tick =
            tick.isAfter(lastHeard.plus(IDLE))
                ? Seconds.later(tick.plus(TICK), input.at().truncatedTo(ChronoUnit.SECONDS))
                : tick.plus(TICK);
      }
      lastHeard = input.at();
      input.delivery().run();
      transcript.answer(engine, lastHeard);
    }
    return transcript;
  }
}
