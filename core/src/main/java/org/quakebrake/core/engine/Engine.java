package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.SequenceCounter;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.history.History;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.core.protection.GroundState;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.protection.ReleaseGuard;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.source.Earthquake;
import org.quakebrake.core.source.EventAssociator;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.StandstillLog;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.core.warning.Warning;

/**
 * Decides every stop and every release. It has no thread of its own: one caller at a time hands it
 * observations, telegrams, dispatchers' actions and the time.
 */
public final class Engine {
  private static final long REVIEW_MS = 500;
  private static final long HEARTBEAT_MS = 1000;
  private static final double STEP_TOLD_S = 600;

  /** After a step of this size, the timetable may be read at the wrong minute. */
  private static final double TIMETABLE_STEP_S = 60;

  private final Status status;
  private final Outputs outputs;
  private final EngineClock clock;
  private final SequenceCounter counter;
  private final OrderLink link;
  private final TrainControl control;
  private final StationReports reports;
  private final DistantShaking distant;
  private final AlertJournaller journaller;
  private final LiveAlerts liveAlerts;
  private final EventAssociator associator;
  private final TrackShaking track;
  private final AlertService alerts;
  private final ShakingIntake shaking;
  private final JmaWarnings warnings;
  private final HoldReviewer reviewer;
  private final DispatcherActions dispatchers;
  private final TaskScheduler tasks;
  private final SpeedLimits speeds;
  private final CrewReports crews;
  private final UnprotectedSegments unprotected;
  private final TakeoverState takeover;
  private final StandstillLog standstills = new StandstillLog();

  /**
   * For display, where trains run under a restriction. Decisions allow for a client that holds
   * them.
   */
  private final StandstillLog shownStandstills = new StandstillLog();

  private ProtectionLayout layout;
  private Traffic traffic = Traffic.UNKNOWN;
  private History history = History.EMPTY;
  private @Nullable ExerciseReset reset;
  private boolean started;
  private boolean recovered;
  private boolean storageUp = true;
  private long lastReview = Long.MIN_VALUE;
  private long lastBeat = Long.MIN_VALUE;

  private double clockStepS;
  private long clockSteppedMs;

  /** An engine for records, whose time never steps. */
  public Engine(Settings settings, Status status, Outputs outputs) {
    this(settings, status, outputs, null);
  }

  /** An engine that checks the times which it is given against a monotonic clock. */
  public Engine(
      Settings settings, Status status, Outputs outputs, @Nullable LongSupplier monotonicNanos) {
    this.status = status;
    this.outputs = outputs;
    layout = new ProtectionLayout(settings, List.of(), Segments.NONE, RailwayAssets.NONE);
    Supplier<ProtectionLayout> railway = () -> layout;
    clock = new EngineClock(monotonicNanos);
    counter = new SequenceCounter(clock);
    ReleaseGuard guard = new ReleaseGuard(clock, () -> recovered && storageUp);
    link = new OrderLink(status, railway, outputs, clock, counter);
    control = new TrainControl(link, outputs, clock, counter, guard);
    reports = new StationReports(clock, railway);
    distant = new DistantShaking(clock, railway);
    journaller = new AlertJournaller(outputs);
    liveAlerts = new LiveAlerts(railway);
    associator = new EventAssociator(settings);
    takeover = new TakeoverState(clock);
    HoldPlacer placer = new HoldPlacer(railway, clock, outputs, control, liveAlerts, journaller);
    track = new TrackShaking(railway, clock, outputs, liveAlerts, journaller, placer);
    alerts =
        new AlertService(
            railway, clock, outputs, reports, placer, journaller, liveAlerts, associator, track);
    shaking =
        new ShakingIntake(railway, clock, reports, distant, control, placer, alerts, takeover);
    warnings = new JmaWarnings(railway, status, clock, liveAlerts, journaller, placer);
    reviewer =
        new HoldReviewer(railway, clock, outputs, reports, distant, liveAlerts, control, guard);
    SegmentStretches stretches = new SegmentStretches(railway);
    speeds = new SpeedLimits(stretches, clock);
    tasks =
        new TaskScheduler(
            railway, clock, counter, liveAlerts, control, stretches, this::strandedTrains);
    crews = new CrewReports(clock, counter, outputs, control, speeds);
    dispatchers =
        new DispatcherActions(
            railway, clock, outputs, control, guard, this::groundAt, tasks, speeds);
    unprotected = new UnprotectedSegments(clock, railway, reports, control);
  }

  public void setSettings(Settings settings) {
    arrange(new ProtectionLayout(settings, layout.stations(), layout.segments(), layout.assets()));
  }

  public void setStations(Collection<Station> stations) {
    arrange(new ProtectionLayout(layout.settings(), stations, layout.segments(), layout.assets()));
  }

  public void setSegments(Segments segments) {
    layout = new ProtectionLayout(layout.settings(), layout.stations(), segments, layout.assets());
  }

  /** They hold for the tasks that are set from now on. */
  public void setAssets(RailwayAssets assets) {
    layout = new ProtectionLayout(layout.settings(), layout.stations(), layout.segments(), assets);
  }

  /** It holds for the earthquakes that begin from now on, which add what they teach to it. */
  public void setSites(SiteAmplification sites) {
    track.setSites(sites);
  }

  public void setTraffic(Traffic traffic) {
    this.traffic = traffic;
  }

  public void setHistory(History history) {
    this.history = history;
  }

  /** While nothing can be stored, stops go out and no hold is lifted. */
  public void setStorageUp(boolean storageUp) {
    this.storageUp = storageUp;
  }

  /**
   * No later order or version is numbered at or below {@code sequence}, whatever the clock says.
   */
  public void continueAfter(long sequence) {
    counter.continueAfter(sequence);
  }

  /**
   * Starts from the last situation that the engine before this one published, so that shaking which
   * goes on stays with its alert.
   */
  public void presume(Situation last, Instant now) {
    continueAfter(last.sequence());
    advanceTo(now);
    takeover.begin(last);
    unprotected.presume(last);
    last.alerts().forEach(alerts::restore);
  }

  /**
   * Takes back the state from before a restart, beside whatever has happened since. The stations,
   * the segments and the traffic must have been set.
   */
  public void recover(Recovered stored, Instant now) {
    advanceTo(now);
    for (Alert alert : stored.alerts()) {
      outputs.contain("An alert could not be recovered", () -> alerts.restore(alert));
    }
    new HoldRecovery(layout, clock, link, control, liveAlerts).recover(takeover.complete(stored));
    alerts.forget(takeover.refutedBy(stored.alerts()));
    // A hold begun meanwhile may have taken the place of a release that the outage has voided.
    distrust(Evidence.of("safety.restart"));
    recovered = true;
    // The first heartbeat must not show a segment as running whose inspection fell due meanwhile.
    reviewer.stopForInspections(heldTraffic(), tasks::plan);
    unprotected.update();
  }

  public void observe(Observation observation, Instant now) {
    advanceTo(now);
    Station station = layout.station(observation.station()).orElse(null);
    if (station == null || reset != null) {
      return;
    }
    boolean late = Seconds.between(observation.at(), now) > layout.get(StreamSettings.LATE_S);
    if (observation instanceof Fault || station.inMaintenanceAt(observation.at())) {
      if (!late) {
        shaking.fault(station);
      }
    } else if (observation instanceof Shaking report && late) {
      shaking.takeLate(report);
    } else if (observation instanceof Shaking report) {
      shaking.take(station, report);
    } else if (observation instanceof Detection detection && !late) {
      alerts.take(station, detection);
    }
  }

  /**
   * Takes a JMA telegram. An old one stops nothing, except in an exercise, where it is moved to
   * now.
   */
  public void warn(Warning warning, Instant now) {
    advanceTo(now);
    if (reset == null) {
      warnings.take(warning);
    }
  }

  public Action.Outcome act(Action action, Instant now) {
    advanceTo(now);
    reviewer.holdForWorsening();
    Action.Outcome outcome = dispatchers.act(action, recovered);
    updateAlerts();
    return outcome;
  }

  /** Takes an assignment, or a crew's report. */
  public Action.Outcome act(TaskAction action, Instant now) {
    advanceTo(now);
    return recovered ? crews.act(action) : Action.Outcome.NOT_READY;
  }

  /**
   * Begins to let an exercise's whole line run. From then on this engine heeds no station, and must
   * be replaced once it {@link #isReset}. Where orders are actual, or nothing can be stored, it
   * does nothing.
   */
  public void resetExercise(String by) {
    if (status == Status.EXERCISE && recovered && storageUp) {
      reset = new ExerciseReset(by, control, link, liveAlerts, journaller);
    }
  }

  public boolean isReset() {
    return reset != null && reset.isDone();
  }

  /** One train-control system's acknowledgement, by its login. */
  public void acknowledge(String orderId, String system, Instant now) {
    advanceTo(now);
    link.acknowledge(orderId, system);
  }

  /** An acknowledgement on behalf of every system. */
  public void acknowledge(String orderId, Instant now) {
    advanceTo(now);
    link.acknowledge(orderId);
  }

  /** Says that a release or a speed notice is safely stored, so that it may be sent. */
  public void stored(String orderId, Instant now) {
    advanceTo(now);
    if (recovered) {
      control.stored(orderId, this::groundAt, layout.get(ControlSettings.VALID_S));
    }
  }

  /**
   * Lets time pass: reviews the holds, repeats orders and sends the heartbeat. Call it ten times a
   * second.
   */
  public void tick(Instant now) {
    advanceTo(now);
    if (reset != null) {
      reset.advance(layout, clock.now());
      link.repeat(layout.get(ControlSettings.RESEND_S));
      return;
    }
    long review = Math.floorDiv(clock.steadyMs(), REVIEW_MS);
    boolean reviewDue = review != lastReview;
    lastReview = review;
    outputs.contain("Silent stations could not be looked for", shaking::missStations);
    outputs.contain("The shaking along the track could not be estimated", track::update);
    outputs.contain(
        "Orders could not be repeated", () -> link.repeat(layout.get(ControlSettings.RESEND_S)));
    outputs.contain("Worse shaking could not be recorded", reviewer::holdForWorsening);
    outputs.contain("Trains could not be listed", () -> reviewer.listTrains(this::heldTraffic));
    if (reviewDue) {
      unprotected.update();
      control.voidOutdatedReleases(this::groundAt, layout.get(ControlSettings.VALID_S));
      Traffic held = heldTraffic();
      reviewer.review(held, history);
      outputs.contain("Inspections could not be planned", this::reviewTasks);
      reviewer.stopForInspections(held, tasks::plan);
    }
    long beat = Math.floorDiv(clock.steadyMs(), HEARTBEAT_MS);
    if (recovered && (beat != lastBeat || link.hasNewLimits())) {
      lastBeat = beat;
      link.beat(unprotected.all());
    }
    updateAlerts();
    outputs.contain("The shaking along the track could not be journalled", track::journal);
    if (reviewDue) {
      alerts.retire();
    }
  }

  public Situation situation(Instant now) {
    advanceTo(now);
    return new Situation(
        now,
        status,
        recovered,
        journaller.active(),
        new SegmentStates(layout, link, control, dispatchers, tasks, speeds).all(),
        unprotected.all(),
        counter.last(),
        control.versions(),
        clock.secondsSince(clockSteppedMs) < STEP_TOLD_S ? clockStepS : 0,
        shownStandstills.all().stream().filter(stop -> stop.until() != null).toList());
  }

  /** The earthquake that a detection belongs to, with the magnitude that its alert gives it. */
  public Optional<Earthquake> earthquakeOf(Detection detection) {
    return alerts.alertOf(detection).flatMap(LiveAlert::sizedEarthquake);
  }

  /** The shaking along the track, as it stands for each alert that is still open. */
  public List<ShakingMap> shaking(Instant now) {
    advanceTo(now);
    track.update();
    return track.maps();
  }

  /** All that is known of a segment's ground, whichever of its holds is in question. */
  private GroundState groundAt(String segment) {
    GroundState waves = distant.groundAt(segment);
    List<Objection> doubts = new ArrayList<>(waves.doubts());
    doubts.addAll(new ShakingDoubts(layout, liveAlerts, clock.now()).about(control.of(segment)));
    return new GroundState(waves.limitGal(), doubts, waves.measuredCalm());
  }

  /** Every input begins here, so that none is handled on a clock that has stepped unnoticed. */
  private void advanceTo(Instant now) {
    long lastInputMs = clock.steadyMs();
    double stepS = clock.advanceTo(now);
    if (stepS != 0) {
      clockStepS = stepS;
      clockSteppedMs = clock.steadyMs();
      distrust(Evidence.of("safety.clock").with("seconds", stepS));
      if (Math.abs(stepS) > TIMETABLE_STEP_S) {
        reviewer.stopForInspections(Traffic.UNKNOWN, tasks::plan);
      }
    } else if (!started
        || clock.secondsSince(lastInputMs) > layout.get(ControlSettings.SILENCE_S)) {
      distrust(Evidence.of("safety.outage"));
    }
    started = true;
  }

  /** Leaves every hold to a dispatcher, who must look again. */
  private void distrust(Evidence why) {
    for (SegmentProtection segment : control.held()) {
      segment.holds().forEach(hold -> segment.leaveToDispatcher(hold, why));
    }
    control.raiseAllVersions();
    control.voidOutdatedReleases(this::groundAt, layout.get(ControlSettings.VALID_S));
  }

  /** The traffic, with the trains that stops have held where they were caught. */
  private Traffic heldTraffic() {
    control
        .held()
        .forEach(segment -> standstills.stopped(segment.segment(), segment.stoppedSince()));
    control
        .held()
        .forEach(segment -> shownStandstills.stopped(segment.segment(), segment.stoppedSince()));
    List<String> stopped = link.stopped();
    standstills.releasedAllBut(stopped, clock.now());
    shownStandstills.releasedAllBut(
        stopped.stream().filter(segment -> link.allowed(segment).isEmpty()).toList(), clock.now());
    return traffic.heldBy(standstills.all());
  }

  /** Trains only rank tasks, so a timetable that fails costs none. */
  private List<Train> strandedTrains() {
    List<Train> trains = new ArrayList<>();
    outputs.contain(
        "Trains could not be listed", () -> trains.addAll(heldTraffic().trainsAt(clock.now())));
    return trains;
  }

  private void reviewTasks() {
    if (recovered) {
      tasks.review(dispatchers::delaysTasks);
      for (SegmentProtection segment : control.all()) {
        if (!segment.inspections().isEmpty() && !link.isStopped(segment.segment())) {
          segment.inspections().closeIfPassed();
          control.journalTasks(segment);
        }
      }
    }
  }

  private void updateAlerts() {
    ReleaseFactsCollector collector = new ReleaseFactsCollector(layout, reports, clock.now());
    for (LiveAlert alert : liveAlerts.all()) {
      if (!takeover.covers(alert)) {
        outputs.contain(
            "An alert could not be updated",
            () -> {
              alert.setWaitOver(collector.waitIsOver(alert));
              journaller.update(alert, layout, clock.now());
            });
      }
    }
  }

  private void arrange(ProtectionLayout newLayout) {
    layout = newLayout;
    associator.configure(layout.settings(), layout.stations());
  }
}
