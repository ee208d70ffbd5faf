package org.quakebrake.core.verification;

import java.time.Instant;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.Outputs;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.core.verification.world.Episode.BrokenTimetable;
import org.quakebrake.core.verification.world.Episode.JmaMessage;
import org.quakebrake.core.verification.world.Episode.JmaMessage.Says;
import org.quakebrake.core.verification.world.RailwayPlan;
import org.quakebrake.core.verification.world.RailwayPlan.Section;
import org.quakebrake.core.verification.world.RailwayPlan.Seismometer;
import org.quakebrake.core.verification.world.Spot;
import org.quakebrake.core.verification.world.StationReport;
import org.quakebrake.core.verification.world.StationReport.Level;
import org.quakebrake.core.verification.world.StationReport.PWave;
import org.quakebrake.core.verification.world.Storyline;
import org.quakebrake.core.warning.AreaForecast;
import org.quakebrake.core.warning.Warning;

/** Puts the simulated world into the product's types. */
final class EngineInputs {
  private static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  private static final Settings USUAL =
      Settings.defaults()
          .with("release.no_trains_min", String.valueOf(RailwayPlan.NO_TRAINS_S / 60))
          .with("release.inspection_lead_min", String.valueOf(RailwayPlan.INSPECTION_LEAD_S / 60));

  /** What a broken timetable throws. */
  static final class PlantedDefect extends RuntimeException {
    PlantedDefect() {
      super("planted", null, false, false);
    }
  }

  private EngineInputs() {}

  static Instant time(long ms) {
    return START.plusMillis(ms);
  }

  static Engine engine(Storyline story, Outputs outputs, LongSupplier monotonicNanos) {
    RailwayPlan railway = story.railway();
    Settings settings = USUAL;
    if (railway.unprotectedStopS() > 0) {
      settings = settings.with("stop.unprotected_s", String.valueOf(railway.unprotectedStopS()));
    }
    if (railway.publishedRules()) {
      settings = settings.with("release.policy", "published");
    }
    Engine engine = new Engine(settings, Status.ACTUAL, outputs, monotonicNanos);
    engine.setStations(railway.stations().stream().map(EngineInputs::station).toList());
    engine.setSegments(
        new Segments(railway.sections().stream().map(EngineInputs::segment).toList()));
    engine.setTraffic(new PlannedTraffic(railway, story.all(BrokenTimetable.class)));
    engine.setHistory(railway.quietHistory() ? quietHistory(railway) : History.EMPTY);
    return engine;
  }

  static Observation observation(StationReport report) {
    String id = report.station().id();
    Instant at = time(report.ms());
    if (report instanceof Level level) {
      double gal = level.gal();
      return new Shaking(id, at, gal, 2 * StrictMath.log10(gal) + 0.7, gal / 10, level.clipped());
    }
    if (report instanceof PWave wave) {
      StationEstimate estimate =
          new StationEstimate(
              wave.windowS(),
              wave.distanceKm(),
              wave.magnitude(),
              PWave.MAGNITUDE_A_DECADE,
              wave.azimuthDeg(),
              0.5,
              10);
      return new Detection(
          id,
          at,
          time(wave.onsetMs()),
          wave.noise() ? Detection.Verdict.NOISE : Detection.Verdict.EARTHQUAKE,
          report.station().duty() == RailwayPlan.Duty.HOME ? null : estimate,
          wave.predictedGal(),
          wave.sMs() == 0 ? null : time(wave.sMs()),
          List.of());
    }
    return new Fault(id, at, Fault.Kind.CLOCK);
  }

  static Warning warning(JmaMessage telegram) {
    Says says = telegram.says();
    boolean cancelled = says == Says.CANCELLED || says == Says.DRILL_CANCELLED;
    return new Warning(
        telegram.event(),
        telegram.product(),
        telegram.serial(),
        time(telegram.issuedMs()),
        cancelled,
        says == Says.DRILL || says == Says.DRILL_CANCELLED,
        cancelled ? null : time(telegram.originMs()),
        cancelled ? null : position(telegram.epicentre()),
        cancelled ? null : telegram.depthKm(),
        cancelled ? null : telegram.magnitude(),
        says == Says.ASSUMED_HYPOCENTRE,
        cancelled ? null : telegram.intensity(),
        cancelled || telegram.area() == null
            ? List.of()
            : List.of(new AreaForecast(telegram.area(), telegram.area(), telegram.intensity())));
  }

  private static Position position(Spot place) {
    return new Position(place.latitude(), place.longitude());
  }

  private static Station station(Seismometer one) {
    return new Station(
        one.id(),
        one.id(),
        position(one.place()),
        Station.Role.valueOf(one.duty().name()),
        null,
        null,
        one.inMaintenance() ? START.plusSeconds(86_400) : null);
  }

  private static Segment segment(Section one) {
    return new Segment(
        one.id(),
        one.id(),
        "Line",
        List.of(position(one.from()), position(one.to())),
        one.limitGal() == RailwayPlan.DEFAULT_LIMIT_GAL ? null : one.limitGal(),
        List.of());
  }

  /** Enough hypocentres to cover the line, all of them 200 km to one side of its middle. */
  private static History quietHistory(RailwayPlan railway) {
    Section middle = railway.sections().get(railway.sections().size() / 2);
    Spot far = middle.from().moved(middle.from().azimuthTo(middle.to()) + 90, 200);
    return History.of(
        IntStream.range(0, 100)
            .mapToObj(
                day ->
                    new Hypocentre(
                        START.minusSeconds(86_400L * (day + 1)),
                        far.latitude(),
                        far.longitude(),
                        10.0,
                        4.0))
            .toList());
  }

  private record PlannedTraffic(RailwayPlan railway, List<BrokenTimetable> broken)
      implements Traffic {
    @Override
    public Outlook outlook(String segment, Instant from, Instant to, Instant now) {
      if (broken.stream().anyMatch(timetable -> timetable.segment().equals(segment))) {
        throw new PlantedDefect();
      }
      Instant next = START.plusSeconds(railway.nextTrainS());
      boolean last =
          railway.lastTrainS() > 0 && !from.isAfter(START.plusSeconds(railway.lastTrainS()));
      return switch (railway.trains()) {
        case UNKNOWN -> new Outlook.Unknown(Outlook.Doubt.NO_TIMETABLE);
        case RUNNING -> new Outlook.Busy("Express", from);
        case NIGHT ->
            last
                ? new Outlook.Busy("Last train", START)
                : to.isBefore(next) ? new Outlook.Clear(next) : new Outlook.Busy("First", next);
      };
    }

    @Override
    public List<Train> trainsAt(Instant time) {
      Section first = railway.sections().get(0);
      return railway.trains() == RailwayPlan.Trains.RUNNING
          ? List.of(new Train("t1", "Express", first.id(), position(first.from()), 300))
          : List.of();
    }
  }
}
