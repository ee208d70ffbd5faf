package org.quakebrake.ejb.engine;

import static org.quakebrake.ejb.engine.Defects.contained;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.ejb.control.Dispatching;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.drill.CurrentDrill;
import org.quakebrake.ejb.journal.Journal;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.node.HighWaterMark;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Overflows;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.railway.ReferenceChanged;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.settings.SettingsChanged;
import org.quakebrake.ejb.storage.DatabaseHealth;

/**
 * Where alerts meet the segments and the timetable, and become orders. It gives the engine the
 * railway, hands it what the stations, JMA and the dispatchers say, and sends its orders to train
 * control. It works only on the deciding node, and never waits for the database.
 */
@ApplicationScoped
public class TrainControlService implements LeaderElection.Holder {
  private static final Logger LOG = Logger.getLogger(TrainControlService.class.getName());

  /** With nothing new, the situation is still published at every this many ticks. */
  private static final int QUIET_TICKS = 4;

  private static final Duration AFTER_RESET = Duration.ofSeconds(3);

  @Inject private ReferenceData railway;
  @Inject private CurrentSettings settings;
  @Inject private BrokerOutputs orders;
  @Inject private Situations situations;
  @Inject private Dispatching dispatching;
  @Inject private StoredState storedState;
  @Inject private DatabaseHealth database;
  @Inject private Journal journal;
  @Inject private HighWaterMark highWater;
  @Inject private Overflows overflows;
  @Inject private CurrentDrill drill;
  @Inject private Node node;
  @Inject private Workers workers;
  @Inject private Clock clock;
  @Inject private MonotonicClock monotonic;
  @Inject private Stopwatch sinceReset;

  private @Nullable LeaderSession session;
  private int ticksToPublish;

  /** Starts a new engine on the railway at hand. It can order a stop from this moment. */
  @Override
  public synchronized void beginTerm() {
    LOG.info(
        session == null
            ? "This node decides from now on"
            : "This node was cut off from the broker, and decides again, starting from the stored record");
    startEngine();
  }

  private void startEngine() {
    Engine engine = new Engine(settings.get(), node.status(), orders, monotonic::nanos);
    long highest = highWater.takeOver();
    engine.continueAfter(highest);
    journal.continueAfter(highest);
    for (ReferenceChanged.Subject subject : ReferenceChanged.Subject.values()) {
      contained(() -> supply(engine, subject));
    }
    contained(() -> engine.presume(situations.current(), now()));
    session =
        new LeaderSession(
            engine,
            new Recovery(journal, storedState, workers, new Stopwatch(monotonic)),
            new WaitingInputs(() -> overflows.reached(Overflows.Queue.INPUTS)),
            orders::sendStops);
    ticksToPublish = 0;
    orders.prepare();
  }

  /** Sends the orders that an observation, a telegram or a dispatcher's action calls for. */
  @Override
  public synchronized void handle(Input input) {
    Instant now = now();
    orders.causedByFrameAt(
        input instanceof Input.Observed observed ? observed.frameArrived() : null);
    try {
      if (input instanceof Input.Asked asked) {
        answer(asked.action().id(), session().engine().act(asked.action(), now), now);
      } else if (input instanceof Input.Reported reported) {
        answer(reported.action().id(), session().engine().act(reported.action(), now), now);
      } else if (input instanceof Input.Reset reset) {
        session().engine().resetExercise(reset.by());
      } else if (!(input instanceof Input.Acknowledged && drill.losesAcknowledgementsAt(now))) {
        session().tell(input, now);
      }
    } finally {
      endStep(now);
    }
  }

  /** Sends the orders that the passing of time calls for: releases, inspections and repeats. */
  @Override
  public synchronized void tick() {
    Instant now = now();
    session().tick(now, database.up());
    endStep(now);
    orders.report();
    if (session().engine().isReset()) {
      publish(now);
      startEngine();
      sinceReset.restart();
    } else if (--ticksToPublish <= 0) {
      publish(now);
    }
  }

  synchronized void on(@Observes SettingsChanged changed) {
    if (session != null) {
      session.engine().setSettings(changed.settings());
    }
  }

  synchronized void on(@Observes ReferenceChanged changed) {
    if (session != null) {
      supply(session.engine(), changed.subject());
      if (changed.subject() == ReferenceChanged.Subject.STATIONS
          || changed.subject() == ReferenceChanged.Subject.SEGMENTS) {
        session.railwayChanged();
      }
    }
  }

  private void supply(Engine engine, ReferenceChanged.Subject subject) {
    switch (subject) {
      case STATIONS -> engine.setStations(railway.stations());
      case SEGMENTS -> {
        engine.setSegments(railway.segments());
        engine.setTraffic(railway.traffic());
      }
      case TRAFFIC -> engine.setTraffic(railway.traffic());
      case ASSETS -> engine.setAssets(railway.assets());
      case SITES -> engine.setSites(railway.sites());
      case HISTORY -> engine.setHistory(railway.history());
    }
  }

  private void answer(String action, Action.Outcome outcome, Instant now) {
    orders.endStep();
    dispatching.answer(new Dispatching.Answer(action, outcome, publish(now)));
  }

  private void endStep(Instant now) {
    switch (orders.endStep()) {
      case ORDERED -> publish(now);
      case JOURNALLED -> ticksToPublish = 0;
      case NONE -> {}
    }
  }

  private long publish(Instant now) {
    Situation situation = session().engine().situation(now);
    highWater.saw(situation.sequence());
    if (sinceReset.within(AFTER_RESET)
        && !situation.recovered()
        && situation.segments().isEmpty()) {
      // The reset left nothing to recover, so this moment is no cause for an alarm.
      return situations.publish(situations.leaderSession(), situations.current());
    }
    ticksToPublish = QUIET_TICKS;
    return situations.publish(session().id(), situation);
  }

  private LeaderSession session() {
    return Objects.requireNonNull(session);
  }

  private Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.MILLIS);
  }
}
