package org.quakebrake.ejb.control;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.messaging.Notice;
import org.quakebrake.ejb.node.HighWaterMark;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;

/** The deciding node's live state, as every node knows it. It never involves the database. */
@ApplicationScoped
public class Situations {
  private static final String SUBJECT = "situation";
  private static final Duration STALE_AFTER = Duration.ofSeconds(3);
  private static final Duration JUST_NOW = Duration.ofMillis(600);
  private static final Duration TAKEOVER = Duration.ofSeconds(5);

  /**
   * A situation on its way to the other nodes.
   *
   * @param session names the leader's unbroken spell
   * @param serial rises with each report, from one leader to the next too
   * @param highWater the highest sequence or revision that the leader knows of
   */
  record Report(String session, long serial, long highWater, Situation situation) {}

  @Inject private Node node;
  @Inject private Nodes nodes;
  @Inject private Workers workers;
  @Inject private Stopwatch received;
  @Inject private HighWaterMark highWater;

  private final Semaphore unshared = new Semaphore(0);
  private volatile Situation current;
  private volatile String session = "";
  private volatile long serial;
  private volatile boolean own;

  @PostConstruct
  void blank() {
    current = Situation.unknown(node.status());
  }

  public void start() {

    workers.every(
        "situation-sharing",
        Duration.ofMillis(50),
        () -> {
          unshared.acquire();
          unshared.drainPermits();
          nodes.tell(SUBJECT, report());
        });
  }

  /** The newest situation; see {@link #known} for whether it can be trusted. */
  public Situation current() {
    return current;
  }

  /** Whether a node is deciding: one has reported within the last 3 s. */
  public boolean live() {
    return received.within(STALE_AFTER);
  }

  /** Whether {@link #current} is fresh and has every hold, those from before a restart too. */
  public boolean known() {
    return live() && current.recovered();
  }

  /** The situation, if it is {@link #known} or becomes so within the time that a takeover needs. */
  public Optional<Situation> awaitKnown() {
    try {
      return await(situation -> known(), TAKEOVER) ? Optional.of(current) : Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** The segment's state, unless it simply runs. */
  public Optional<Situation.SegmentState> of(String segment) {
    return current.segments().stream().filter(state -> state.segment().equals(segment)).findFirst();
  }

  public boolean stopped(String segment) {
    return of(segment).filter(Situation.SegmentState::stopped).isPresent();
  }

  /** Changes whenever an engine starts afresh, on any node. */
  public String leaderSession() {
    return session;
  }

  /** Whether this node is the one that decides. Asking takes no lock that the engine needs. */
  public boolean ledHere() {
    return own && live();
  }

  /** Whether another node has reported as deciding within the last moment. */
  public boolean ledByAnother() {
    return !own && received.within(JUST_NOW);
  }

  /** Takes the engine's word, on the deciding node, and gives its serial. It does not block. */
  public synchronized long publish(String leaderSession, Situation situation) {
    take(new Report(leaderSession, serial + 1, 0, situation), true);
    unshared.release();
    return serial;
  }

  long serial() {
    return serial;
  }

  /** Waits for the situation to meet {@code condition}; false if it has not within the time. */
  boolean await(Predicate<Situation> condition, Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    // CDI's proxy copies a method's "synchronized", and waiting would not free the proxy's lock.
    synchronized (this) {
      while (!condition.test(current)) {
        long left = deadline - System.nanoTime();
        if (left <= 0) {
          return false;
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
      return true;
    }
  }

  void heard(@Observes Notice notice) {
    notice.about(SUBJECT, Report.class).ifPresent(report -> take(report, false));
  }

  private synchronized Report report() {
    return new Report(session, serial, highWater.highest(), current);
  }

  private synchronized void take(Report report, boolean ownReport) {
    Situation situation = report.situation();
    highWater.saw(report.highWater());
    session = report.session();
    serial = report.serial();
    own = ownReport;
    // An engine that is still recovering knows too little: what stood before must not look clear.
    current = situation.recovered() ? situation : withEarlierStops(situation);
    received.restart();
    notifyAll();
  }

  private Situation withEarlierStops(Situation partial) {
    Map<String, Situation.SegmentState> segments = new LinkedHashMap<>();
    current.segments().forEach(state -> segments.put(state.segment(), state));
    partial.segments().forEach(state -> segments.put(state.segment(), state));
    Map<String, Alert> alerts = new LinkedHashMap<>();
    current.alerts().forEach(alert -> alerts.put(alert.id(), alert));
    partial.alerts().forEach(alert -> alerts.put(alert.id(), alert));
    return new Situation(
        partial.at(),
        partial.status(),
        false,
        List.copyOf(alerts.values()),
        List.copyOf(segments.values()),
        partial.unprotected(),
        partial.sequence(),
        partial.versions(),
        partial.clockStepS(),
        partial.endedStandstills());
  }
}
