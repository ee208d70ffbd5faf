package org.quakebrake.ejb.engine;

import io.micrometer.core.instrument.Gauge;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.ejb.control.Dispatching;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.journal.Journal;
import org.quakebrake.ejb.journal.JournalStore;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.BrokerSender;
import org.quakebrake.ejb.messaging.BrokerSenders;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.node.Meters;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.railway.ReferenceChanged;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.settings.SettingsChanged;
import org.quakebrake.ejb.storage.DatabaseHealth;

/** Feeds the engine, on whichever node the broker delivers the observations queue to. */
@ApplicationScoped
public class EngineHost {
  private static final Logger LOG = Logger.getLogger(EngineHost.class.getName());
  private static final Duration PULSE_PAUSE = Duration.ofMillis(100);

  /**
   * While the system starts, and is not yet ready, observations wait this long for the stored
   * holds, so that an earthquake that is still shaking does not get a second set. After a takeover
   * the engine knows what stood, and they do not wait.
   */
  private static final Duration START_PATIENCE = Duration.ofSeconds(10);

  /** With nothing new, the situation is still published at every this many pulses. */
  private static final int QUIET_PULSES = 4;

  @Inject private Node node;
  @Inject private Workers workers;
  @Inject private Meters meters;
  @Inject private BrokerSenders channels;
  @Inject private CurrentSettings settings;
  @Inject private ReferenceData reference;
  @Inject private DatabaseHealth database;
  @Inject private Journal journal;
  @Inject private JournalStore records;
  @Inject private BrokerOutputs outputs;
  @Inject private Situations situations;
  @Inject private Dispatching dispatching;
  @Inject private Clock clock;
  @Inject private MonotonicClock monotonic;

  private LeaderElection election;
  private @Nullable LeaderSession session;
  private int pulsesToPublish;

  @PostConstruct
  void open() {
    election = new LeaderElection(node.id(), new Steps());
  }

  /** Offers this node as the one that decides. */
  public void start() {
    Gauge.builder("quakebrake.deciding", () -> deciding() ? 1 : 0)
        .description("1 on the node that decides")
        .register(meters.registry());
    BrokerSender channel = channels.immediate();
    AtomicLong pulses = new AtomicLong();
    workers.every(
        "pulse",
        PULSE_PAUSE,
        () ->
            channel.send(
                Addresses.OBSERVATIONS,
                new Input.Pulse(node.id(), pulses.incrementAndGet(), monotonic.nanos()),
                false));
  }

  public synchronized void take(Input input) {
    LeaderSession.guarded(() -> election.accept(input, monotonic.nanos()));
  }

  public synchronized boolean deciding() {
    return election.held(monotonic.nanos());
  }

  synchronized void on(@Observes SettingsChanged changed) {
    if (session != null) {
      session.engine().setSettings(changed.settings());
    }
  }

  synchronized void on(@Observes ReferenceChanged changed) {
    if (session != null) {
      supply(session.engine(), changed.subject());
    }
  }

  private void supply(Engine engine, ReferenceChanged.Subject subject) {
    switch (subject) {
      case STATIONS -> engine.setStations(reference.stations());
      case SEGMENTS -> {
        engine.setSegments(reference.segments());
        engine.setTraffic(reference.traffic());
      }
      case TRAFFIC -> engine.setTraffic(reference.traffic());
      case HISTORY -> engine.setHistory(reference.history());
    }
  }

  private Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.MILLIS);
  }

  private final class Steps implements LeaderElection.Holder {
    @Override
    public void beginTerm() {
      LOG.info(
          session == null
              ? "This node decides from now on"
              : "This node was cut off from the broker, and decides again, starting from the stored record");
      Engine engine = new Engine(settings.get(), node.status(), outputs);
      for (ReferenceChanged.Subject subject : ReferenceChanged.Subject.values()) {
        supply(engine, subject);
      }
      engine.presume(situations.current(), now());
      boolean starting = situations.current().at().equals(Instant.EPOCH);
      session =
          new LeaderSession(
              engine,
              new Recovery(journal, records, workers),
              outputs::sendStops,
              starting ? now().plus(START_PATIENCE) : Instant.MIN);
      outputs.prepare();
    }

    @Override
    public void handle(Input input) {
      LeaderSession current = Objects.requireNonNull(session);
      Instant now = now();
      if (input instanceof Input.Asked asked) {
        Action.Outcome outcome = current.engine().act(asked.action(), now);
        outputs.endStep();
        publish(current, now);
        dispatching.answer(new Dispatching.Answer(asked.action().id(), outcome, now));
        return;
      }
      outputs.causedByFrameAt(
          input instanceof Input.Observed observed ? observed.frameArrived() : null);
      current.tell(input, now);
      endStep(current, now);
    }

    @Override
    public void tick() {
      LeaderSession current = Objects.requireNonNull(session);
      Instant now = now();
      current.tick(now, database.up());
      endStep(current, now);
      if (--pulsesToPublish <= 0) {
        publish(current, now);
      }
      outputs.report();
    }

    private void endStep(LeaderSession current, Instant now) {
      BrokerOutputs.Activity activity = outputs.endStep();
      if (activity == BrokerOutputs.Activity.ORDERED) {
        publish(current, now);
      } else if (activity == BrokerOutputs.Activity.JOURNALLED) {
        pulsesToPublish = 0;
      }
    }

    private void publish(LeaderSession current, Instant now) {
      situations.publish(current.engine().situation(now));
      pulsesToPublish = QUIET_PULSES;
    }
  }
}
