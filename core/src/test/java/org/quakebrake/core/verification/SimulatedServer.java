package org.quakebrake.core.verification;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Outputs;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.verification.oracle.Happening;
import org.quakebrake.core.verification.oracle.Happening.AckIn;
import org.quakebrake.core.verification.oracle.Happening.AlertOpened;
import org.quakebrake.core.verification.oracle.Happening.BeatOut;
import org.quakebrake.core.verification.oracle.Happening.EngineDefect;
import org.quakebrake.core.verification.oracle.Happening.Milestone;
import org.quakebrake.core.verification.oracle.Happening.Milestone.Kind;
import org.quakebrake.core.verification.oracle.Happening.OrderOut;
import org.quakebrake.core.verification.oracle.Happening.ReleaseDecided;
import org.quakebrake.core.verification.oracle.Happening.ReleaseStored;
import org.quakebrake.core.verification.world.Episode;
import org.quakebrake.core.verification.world.Episode.ClockJump;
import org.quakebrake.core.verification.world.Episode.ControlCutOff;
import org.quakebrake.core.verification.world.Episode.DatabaseOutage;
import org.quakebrake.core.verification.world.Episode.ServerCrash;
import org.quakebrake.core.verification.world.Episode.ServerCrash.Comeback;
import org.quakebrake.core.verification.world.Episode.ServerPause;
import org.quakebrake.core.verification.world.Storyline;

/** Hosts the engine as the server does, through crashes, pauses, outages and steps of the clock. */
final class SimulatedServer implements Outputs {
  private static final long TICK_MS = 500;

  /** How far ahead of its clock the server numbers its orders after a restore. */
  private static final long LOST_SERVERS_LEAD_MS = 3_600_000;

  /** How far ahead of the highest number that it has seen a starting server goes on. */
  private static final long HIGH_WATER_LEAD_MS = 60_000;

  private final Storyline story;
  private final List<Happening> transcript;
  private final SimulatedBroker broker;
  private final SimulatedDatabase database = new SimulatedDatabase();
  private final List<ServerCrash> crashes;
  private final List<DatabaseOutage> outages;
  private final List<ClockJump> jumps;
  private final List<ServerPause> pauses;
  private final List<ControlCutOff> cutOffs;
  private final Set<String> alerts = new HashSet<>();
  private final Set<String> releases = new HashSet<>();

  private @Nullable Engine engine;
  private @Nullable ServerCrash crash;
  private @Nullable Situation lastHeard;
  private int engines;
  private long ms;
  private long clockErrorMs;
  private long startMs;
  private long highWater;
  private long storageDownUntil;
  private boolean outageNoticed;
  private boolean recovered;
  private boolean fromBackup;
  private boolean paused;

  SimulatedServer(Storyline story, SimulatedBroker broker, List<Happening> transcript) {
    this.story = story;
    this.broker = broker;
    this.transcript = transcript;
    crashes = new ArrayList<>(story.all(ServerCrash.class));
    outages = new ArrayList<>(story.all(DatabaseOutage.class));
    jumps = story.all(ClockJump.class);
    pauses = story.all(ServerPause.class);
    cutOffs = story.all(ControlCutOff.class);
  }

  long ms() {
    return ms;
  }

  /** What the server's wall clock shows. */
  Instant now() {
    return EngineInputs.time(ms + clockErrorMs);
  }

  long clockErrorMs() {
    return clockErrorMs;
  }

  /** How many engines have been started. */
  int engines() {
    return engines;
  }

  /** When the engine started, or the next one will. */
  long startMs() {
    return startMs;
  }

  boolean isRunning() {
    return engine != null && !paused;
  }

  boolean isInOrder() {
    return isRunning() && recovered && ms >= storageDownUntil && clockErrorMs == 0;
  }

  Situation situation() {
    return engine.situation(now());
  }

  /** No more troubles begin. */
  void calmDown() {
    crashes.clear();
    outages.clear();
  }

  /** As in the server, an exception costs only the input that met it. */
  void call(Consumer<Engine> input) {
    try {
      input.accept(engine);
    } catch (RuntimeException e) {
      failed("An input", e);
    }
  }

  /** Moves the clocks, and lets what is due to fail or to come back do so. */
  void beginStep(long newMs) {
    ms = newMs;
    if (engine == null ? ms >= startMs : !isUnderWay(pauses)) {
      setClock();
    }
    if (engine == null && ms >= startMs) {
      start();
    }
    if (engine != null && paused != isUnderWay(pauses)) {
      paused = !paused;
      transcript.add(new Milestone(ms, paused ? Kind.PAUSED : Kind.RESUMED));
    }
    for (int i = 0; i < outages.size(); i++) {
      if (isDue(outages.get(i), outages.get(i).atARelease())) {
        DatabaseOutage outage = outages.remove(i);
        storageDownUntil = Math.max(storageDownUntil, ms + outage.seconds() * 1000L);
        outageNoticed = outage.noticed();
      }
    }
    if (isRunning() && !crashes.isEmpty()) {
      mayCrash(crashes.get(0));
    }
    if (ms >= storageDownUntil) {
      database.store(ms, this::stored);
    }
  }

  void endStep() {
    if (!isRunning()) {
      return;
    }
    broker.deliver(ms);
    boolean storing = ms >= storageDownUntil;
    if (!recovered && storing && ms >= startMs + (crash == null ? 0 : crash.recoveryMs())) {
      database.store(ms, this::stored);
      recovered = true;
      transcript.add(new Milestone(ms, fromBackup ? Kind.RECOVERED_FROM_BACKUP : Kind.RECOVERED));
      call(running -> running.recover(database.read(fromBackup), now()));
      fromBackup = false;
    }
    if (ms % TICK_MS == 0) {
      engine.setStorageUp(storing || !outageNoticed);
      call(running -> running.tick(now()));
    }
  }

  private void setClock() {
    long errorMs = 0;
    for (ClockJump jump : jumps) {
      errorMs += isUnderWay(List.of(jump)) ? jump.byS() * 1000L : 0;
    }
    if (errorMs != clockErrorMs) {
      clockErrorMs = errorMs;
      transcript.add(new Milestone(ms, errorMs == 0 ? Kind.CLOCK_PUT_RIGHT : Kind.CLOCK_STEPPED));
    }
  }

  private void start() {
    // Each process has a monotonic clock with an origin of its own.
    long originNanos = ++engines % 2 == 0 ? -7_000_000_000_000L : 5_000_000_000_000L;
    engine = EngineInputs.engine(story, this, () -> originNanos + ms * 1_000_000);
    boolean takeover = crash != null && crash.comeback() == Comeback.TAKEOVER;
    transcript.add(new Milestone(ms, takeover ? Kind.TOOK_OVER : Kind.STARTED));
    if (fromBackup) {
      highWater = Math.max(highWater, (now().toEpochMilli() + LOST_SERVERS_LEAD_MS) * 1000);
    }
    if (highWater > 0) {
      engine.continueAfter(highWater + HIGH_WATER_LEAD_MS * 1000);
    }
    if (takeover) {
      call(running -> running.presume(lastHeard, now()));
    }
    lastHeard = null;
  }

  private void mayCrash(ServerCrash next) {
    if (lastHeard == null && ms >= next.ms() - next.staleMs()) {
      lastHeard = situation();
    }
    if (isDue(next, next.atARelease())) {
      crash = crashes.remove(0);
      // The mark is a file in the home, and so is lost with it.
      highWater = crash.comeback() == Comeback.FROM_BACKUP ? 0 : situation().sequence();
      engine = null;
      recovered = false;
      startMs = ms + crash.seconds() * 1000L;
      transcript.add(new Milestone(ms, Kind.CRASHED));
      if (crash.comeback() == Comeback.FROM_BACKUP) {
        database.restoreBackupOf(ms - 10L * crash.staleMs());
        fromBackup = true;
      }
    }
  }

  private boolean isDue(Episode trouble, boolean atARelease) {
    return ms >= trouble.ms() && (!atARelease || database.hasAReleaseWaiting());
  }

  private boolean isUnderWay(List<? extends Episode> episodes) {
    for (Episode episode : episodes) {
      if (ms >= episode.ms() && ms < episode.ms() + episode.seconds() * 1000L) {
        return true;
      }
    }
    return false;
  }

  private void stored(String release) {
    transcript.add(new ReleaseStored(ms, release));
    broker.post(ms, () -> call(running -> running.stored(release, now())));
  }

  @Override
  public void send(Order order) {
    transcript.add(
        new OrderOut(
            ms,
            ms - Duration.between(order.issued(), now()).toMillis(),
            order.id(),
            order.sequence(),
            order.kind() == Order.Kind.STOP,
            order.segment(),
            order.reason(),
            order.alert()));
    if (!isUnderWay(cutOffs)) {
      broker.post(ms + 1, () -> acknowledged(order.id()));
    }
  }

  private void acknowledged(String order) {
    transcript.add(new AckIn(ms, order));
    call(running -> running.acknowledge(order, now()));
  }

  @Override
  public void send(Heartbeat beat) {
    transcript.add(new BeatOut(ms, beat.sequence(), beat.stopped(), beat.unprotected()));
  }

  @Override
  public void journal(Entry entry) {
    database.append(entry);
    if (entry instanceof Entry.OfAlert of && alerts.add(of.alert().id())) {
      transcript.add(new AlertOpened(ms, of.alert().id()));
    } else if (SimulatedDatabase.isUnsentRelease(entry)
        && entry instanceof Entry.OfOrder of
        && releases.add(of.delivery().order().id())) {
      transcript.add(new ReleaseDecided(ms, of.delivery().order().segment()));
    }
  }

  @Override
  public void failed(String what, RuntimeException cause) {
    if (!(cause instanceof EngineInputs.PlantedDefect)) {
      StackTraceElement[] trace = cause.getStackTrace();
      List<StackTraceElement> top = List.of(trace).subList(0, Math.min(4, trace.length));
      transcript.add(new EngineDefect(ms, what + ": " + cause + " at " + top));
    }
  }
}
