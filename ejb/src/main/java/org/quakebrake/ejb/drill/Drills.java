package org.quakebrake.ejb.drill;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.analysis.drill.DrillEarthquake;
import org.quakebrake.analysis.drill.DrillPlan;
import org.quakebrake.analysis.drill.DrillScript;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.analysis.scenario.ScenarioVariation;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.ShiftedTraffic;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.messaging.Inbox;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.railway.ReferenceData;

/** What an instructor does: starts a drill, ends it, and puts the line back as it was. */
@Stateless
@RolesAllowed(Role.ADMINISTRATOR_NAME)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Drills {
  private static final Duration LOOK = Duration.ofMillis(100);
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** The time in which what is on its way through the broker arrives. */
  private static final Duration DRAINING = Duration.ofMillis(700);

  /** A drill that has started, and what its instructor should know. */
  public record Started(Drill drill, List<Phrase> notes) {}

  @Inject private DrillLog log;
  @Inject private DrillPlayer player;
  @Inject private CurrentDrill current;
  @Inject private TrainControlStandIn standIn;
  @Inject private StoredEarthquakes stored;
  @Inject private ReferenceData reference;
  @Inject private Situations situations;
  @Inject private Inbox inbox;
  @Inject private AuditLog audit;
  @Inject private Node node;
  @Inject private Clock clock;
  @Inject private MonotonicClock monotonic;

  /** A drill that is on is ended first, if it has played all that it had to. */
  public Started start(String instructor, DrillPlan plan) {
    requireExercise();
    plan.check();
    RailwayConfiguration railway = reference.configuration();
    if (railway.stations().isEmpty()) {
      throw new DrillRefusedException(Phrase.of("drill.noStations"));
    }
    List<Phrase> notes = new ArrayList<>();
    DrillEarthquake earthquake = earthquake(plan, railway, notes);
    // Whatever is wrong with the faults is found before the last drill is ended.
    new DrillScript(plan, earthquake, railway, clock.instant());
    if (situations.awaitKnown().isEmpty()) {
      throw new DrillRefusedException(Phrase.of("drill.notReady"));
    }
    if (current.get().filter(on -> clock.instant().isBefore(on.played())).isPresent()) {
      throw new DrillRefusedException(Phrase.of("drill.alreadyOn"));
    }
    endRunning(instructor);
    Instant start = clock.instant().truncatedTo(ChronoUnit.SECONDS);
    DrillScript script = new DrillScript(plan, earthquake, railway, start);
    Drill drill =
        new Drill(
            UUID.randomUUID().toString(),
            instructor,
            earthquake.source().text(),
            plan.alert(),
            script.faults(),
            plan.ownTrainControl(),
            plan.timetableOffset(start, reference.zone()).toSeconds(),
            start,
            script.origin(),
            script.end(),
            null,
            null);
    notes.addAll(cautions(drill));
    log.add(drill);
    player.play(drill, script);
    return new Started(drill, notes);
  }

  /** Gives the stations and the timetable back. Whatever stands goes on standing. */
  public Drill end(String instructor) {
    requireExercise();
    return endRunning(instructor)
        .orElseThrow(() -> new DrillRefusedException(Phrase.of("drill.noneOn")));
  }

  /**
   * Ends the drill, if one is on, and lets every segment run, with no task or restriction open. All
   * that happened stays on record.
   */
  public void reset(String instructor) {
    requireExercise();
    if (endRunning(instructor).isPresent()) {
      pause(DRAINING);
    }
    current.forgetShaking();
    pause(DRAINING);
    if (situations.awaitKnown().isEmpty()) {
      throw new DrillRefusedException(Phrase.of("drill.notReady"));
    }
    String engineBefore = situations.leaderSession();
    audit.record(instructor, "drill.reset", node.name(), "");
    if (!inbox.send(new Input.Reset(instructor))
        || !await(() -> !situations.leaderSession().equals(engineBefore) && situations.known())) {
      throw new DrillRefusedException(Phrase.of("drill.resetUnfinished"));
    }
    if (log.list(0, 1).stream().noneMatch(Drill::ownTrainControl)) {
      standIn.acknowledge();
    }
  }

  private DrillEarthquake earthquake(
      DrillPlan plan, RailwayConfiguration railway, List<Phrase> notes) {
    String alert = plan.alert();
    if (alert != null) {
      return stored.forDrill(alert, railway);
    }
    Scenario scenario = Scenario.parse("scenario", Objects.requireNonNull(plan.scenario()));
    List<Position> track =
        railway.segments().all().stream().flatMap(segment -> segment.path().stream()).toList();
    List<Position> places =
        Stream.concat(track.stream(), railway.stations().stream().map(Station::position)).toList();
    scenario.checkNear("scenario", places).ifPresent(notes::add);
    return new DrillEarthquake.MadeUp(
        scenario.broadsideTo(track.isEmpty() ? places : track),
        Objects.requireNonNullElse(plan.seed(), ScenarioVariation.USUAL.seed()));
  }

  private List<Phrase> cautions(Drill drill) {
    List<Phrase> notes = new ArrayList<>();
    long standing =
        situations.current().segments().stream().filter(Situation.SegmentState::stopped).count();
    if (standing > 0) {
      notes.add(Phrase.of("drill.standing", standing));
    }
    if (reference.segments().all().isEmpty()) {
      notes.add(Phrase.of("drill.noSegments"));
    } else if (ShiftedTraffic.of(reference.configuration().traffic(), drill.timetableOffset())
        .trainsAt(drill.origin())
        .isEmpty()) {
      notes.add(Phrase.of("drill.noTrains"));
    }
    return notes;
  }

  private Optional<Drill> endRunning(String instructor) {
    Optional<Drill> running = log.running();
    running.ifPresent(drill -> log.end(drill.id(), clock.instant(), instructor));
    player.ended();
    if (!await(() -> current.get().isEmpty())) {
      throw new DrillRefusedException(Phrase.of("drill.notReady"));
    }
    return running.flatMap(drill -> log.find(drill.id()));
  }

  private void requireExercise() {
    if (node.status() != Status.EXERCISE) {
      throw new DrillRefusedException(Phrase.of("drill.actual"));
    }
  }

  private boolean await(BooleanSupplier condition) {
    long beganNanos = monotonic.nanos();
    while (!condition.getAsBoolean()) {
      if (monotonic.since(beganNanos).compareTo(PATIENCE) > 0) {
        return false;
      }
      pause(LOOK);
    }
    return true;
  }

  private static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The node is ending", e);
    }
  }
}
