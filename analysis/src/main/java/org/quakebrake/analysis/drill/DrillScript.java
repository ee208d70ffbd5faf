package org.quakebrake.analysis.drill;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.analysis.scenario.ScenarioRecords;
import org.quakebrake.analysis.scenario.ScenarioVariation;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Disturbance;
import org.quakebrake.core.synthetic.Ground;

/** What every station sends during one drill. It decides nothing. */
public final class DrillScript {
  /** An aftershock that is given no magnitude is this much smaller, as the largest usually is. */
  private static final double AFTERSHOCK_STEP = 1;

  /** A clipping sensor's range, over the least at which clipping is recognised. */
  private static final double CLIP_FACTOR = 1.6;

  private static final Duration CLOCK_ERROR = Duration.ofMinutes(5);
  private static final double KNOCK_GAL = 120;

  /** After the last fault, the time in which its effect shows. */
  private static final int AFTER_FAULT_S = 90;

  private final RailwayConfiguration railway;
  private final Scenario source;
  private final Instant origin;
  private final DrillEarthquake.Played main;
  private final List<DrillFault> faults = new ArrayList<>();
  private final List<ScenarioRecords> aftershocks = new ArrayList<>();
  private final Map<String, List<Disturbance>> local = new HashMap<>();
  private final Map<String, double[]> restGal = new HashMap<>();

  /** The earthquake waits for the plan's delay, and for the faults that come before it. */
  public DrillScript(
      DrillPlan plan, DrillEarthquake earthquake, RailwayConfiguration railway, Instant start) {
    this.railway = railway;
    source = earthquake.source();
    List<DrillFault> asked = plan.faults().stream().map(DrillFault::parse).toList();
    int waitS = asked.stream().mapToInt(fault -> -fault.atS()).reduce(plan.delayS(), Math::max);
    origin = start.plusSeconds(waitS + 1L);
    main = earthquake.beginningAt(origin, railway);
    for (DrillFault fault : asked) {
      faults.add(aimed(fault));
    }
    faults.sort(Comparator.comparingInt(DrillFault::atS));
    faults.forEach(fault -> prepare(fault, start));
  }

  public Instant origin() {
    return origin;
  }

  /** In time order, each with its station or magnitude. */
  public List<DrillFault> faults() {
    return List.copyOf(faults);
  }

  /** When all has been played, and needless stops have had time to end. Noise goes on after it. */
  public Instant end() {
    return Stream.concat(
            aftershocks.stream().map(ScenarioRecords::end),
            faults.stream().map(fault -> timeOf(fault).plusSeconds(AFTER_FAULT_S)))
        .reduce(main.end(), Seconds::later);
  }

  public List<Station> stations() {
    return railway.stations();
  }

  /**
   * A station's frame from one time up to another. A fault begins with the first frame after it.
   */
  public Optional<Frame> frame(Station station, Instant from, Instant to) {
    Optional<Frame> frame = main.samples().between(station, from, to);
    frame.ifPresent(samples -> addOtherShaking(station, samples));
    for (DrillFault fault : faults) {
      if (station.id().equals(fault.target()) && !from.isBefore(timeOf(fault))) {
        frame = frame.flatMap(samples -> spoiled(samples, fault.kind()));
      }
    }
    return frame;
  }

  private void addOtherShaking(Station station, Frame frame) {
    List<Ground> grounds = new ArrayList<>();
    aftershocks.forEach(records -> grounds.add(records.ground(station)));
    List<Disturbance> own = local.get(station.id());
    if (own != null) {
      grounds.add(new Ground(QuarryBlast.SEED).with(own.toArray(Disturbance[]::new)));
    }
    for (Ground ground : grounds) {
      Frame more = ground.frame(station, frame.start(), frame.rateHz(), frame.length());
      for (int axis = 0; axis < 3; axis++) {
        double[] sum = frame.channel(axis);
        double[] added = more.channel(axis);
        Arrays.setAll(sum, sample -> sum[sample] + added[sample]);
      }
    }
  }

  private Optional<Frame> spoiled(Frame frame, DrillFault.Kind kind) {
    double[] rest = restGal.getOrDefault(frame.station(), new double[3]);
    switch (kind) {
      case SILENT -> {
        return Optional.empty();
      }
      case WRONG_CLOCK -> {
        return Optional.of(frame.startingAt(frame.start().minus(CLOCK_ERROR)));
      }
      case FLAT_CHANNEL -> Arrays.fill(frame.ud(), rest[0]);
      case CLIPPING -> {
        double range = CLIP_FACTOR * railway.settings().get(DetectionSettings.CLIP_GAL);
        for (int axis = 0; axis < 3; axis++) {
          double[] gal = frame.channel(axis);
          double middle = rest[axis];
          Arrays.setAll(gal, at -> Math.max(middle - range, Math.min(middle + range, gal[at])));
        }
      }
      default -> {}
    }
    return Optional.of(frame);
  }

  /**
   * With no station named, a station's trouble goes to the wayside station nearest the earthquake
   * that has none yet, and a false alarm or a knock to the farthest.
   */
  private DrillFault aimed(DrillFault fault) {
    if (fault.kind() == DrillFault.Kind.AFTERSHOCK && fault.target() == null) {
      double magnitude = Math.max(0, source.magnitude() - AFTERSHOCK_STEP);
      return fault.on(String.format(Locale.ROOT, "%.1f", magnitude));
    }
    if (!fault.kind().strikesAStation()) {
      return fault;
    }
    if (fault.target() != null) {
      return fault.on(station(fault).id());
    }
    double sign =
        fault.kind() == DrillFault.Kind.FALSE_ALARM || fault.kind() == DrillFault.Kind.KNOCK
            ? -1
            : 1;
    return fault.on(
        railway.stations().stream()
            .min(
                Comparator.comparing(
                        (Station each) ->
                            faults.stream().anyMatch(other -> each.id().equals(other.target())))
                    .thenComparing(Station::role)
                    .thenComparingDouble(
                        each -> sign * source.epicentre().distanceKm(each.position())))
            .orElseThrow()
            .id());
  }

  private void prepare(DrillFault fault, Instant start) {
    Instant at = timeOf(fault);
    if (fault.kind() == DrillFault.Kind.AFTERSHOCK) {
      aftershocks.add(
          new ScenarioRecords(
              new Scenario(
                  fault.magnitude(), source.epicentre(), source.depthKm(), source.strikeDeg()),
              ScenarioVariation.USUAL.withSeed(
                  at.getEpochSecond() - origin.getEpochSecond() + 7919),
              at,
              railway.stations(),
              railway.settings(),
              railway.sites()));
    } else if (fault.kind().strikesAStation()) {
      Station station = station(fault);
      main.samples()
          .between(station, start.minusSeconds(2), start)
          .ifPresent(quiet -> restGal.put(station.id(), means(quiet)));
      disturbance(fault.kind(), station, at)
          .ifPresent(
              each -> local.computeIfAbsent(station.id(), id -> new ArrayList<>()).add(each));
    }
  }

  private Optional<Disturbance> disturbance(DrillFault.Kind kind, Station station, Instant at) {
    return switch (kind) {
      case KNOCK -> Optional.of(new Disturbance.Knock(station.id(), at, KNOCK_GAL));
      case FALSE_ALARM -> Optional.of(QuarryBlast.misleading(station, at, railway));
      default -> Optional.empty();
    };
  }

  private Station station(DrillFault fault) {
    String id = Objects.requireNonNull(fault.target());
    return railway.stations().stream()
        .filter(station -> station.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Phrase.of("drill.fault", Text.quote(fault.text())),
                    Phrase.of("scenario.noStation", Text.quote(id))));
  }

  private Instant timeOf(DrillFault fault) {
    return origin.plusSeconds(fault.atS());
  }

  private static double[] means(Frame frame) {
    return IntStream.range(0, 3)
        .mapToDouble(axis -> Arrays.stream(frame.channel(axis)).average().orElse(0))
        .toArray();
  }
}
