package org.quakebrake.ejb.monitoring;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.node.Disk;
import org.quakebrake.ejb.node.Overflows;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.storage.DatabaseHealth;

/**
 * Watches the broker, the database, the disk, train control and the protection, and logs each
 * change.
 */
@ApplicationScoped
public class Alarms {
  private static final Logger LOG = Logger.getLogger(Alarms.class.getName());
  private static final Duration REMEMBERED = Duration.ofMinutes(30);

  /** A node needs a moment to connect and recover, which is no fault. */
  private static final Duration START_GRACE = Duration.ofSeconds(60);

  /** A new engine, or a segment that was just added, has yet to hear from its stations. */
  private static final Duration BLIND_GRACE = Duration.ofSeconds(3);

  @Inject private Nodes nodes;
  @Inject private DatabaseHealth database;
  @Inject private Disk disk;
  @Inject private Situations situations;
  @Inject private Clock clock;
  @Inject private Stopwatch started;
  @Inject private Blindness blindness;
  @Inject private Overflows overflows;
  @Inject private Stopwatch blind;

  private final Map<Alarm.Kind, Alarm> newest = new EnumMap<>(Alarm.Kind.class);
  private boolean settled;

  @PostConstruct
  void start() {
    started.restart();
  }

  /** Those that last, gravest first. */
  public synchronized List<Alarm> current() {
    return newest.values().stream().filter(alarm -> alarm.until() == null).toList();
  }

  /** Those that ended in the last half hour, so that the console can say what happened. */
  public synchronized List<Alarm> ended() {
    Instant limit = clock.instant().minus(REMEMBERED);
    return newest.values().stream()
        .filter(alarm -> alarm.until() != null && alarm.until().isAfter(limit))
        .toList();
  }

  /** Looks at everything again, from memory. */
  public synchronized void review() {
    Instant now = clock.instant();
    boolean brokerUp = nodes.brokerUp();
    settled |= (brokerUp && situations.known()) || started.past(START_GRACE);
    set(Alarm.Kind.BROKER, settled && !brokerUp, "", now);
    set(Alarm.Kind.NO_DECIDER, settled && !situations.live(), "", now);
    set(
        Alarm.Kind.RECOVERING,
        settled && situations.live() && !situations.current().recovered(),
        "",
        now);
    Optional<String> trouble = database.trouble();
    set(Alarm.Kind.DATABASE, trouble.isPresent(), trouble.orElse(""), now);
    set(Alarm.Kind.DISK, disk.full(), disk.freeMb() + " MB free", now);
    List<String> overdue =
        situations.current().segments().stream()
            .filter(Situation.SegmentState::overdue)
            .map(Situation.SegmentState::segment)
            .toList();
    List<String> silent = situations.current().silentSystems();
    set(
        Alarm.Kind.UNACKNOWLEDGED,
        !overdue.isEmpty(),
        String.join(", ", overdue)
            + (silent.isEmpty() ? "" : "; from " + String.join(", ", silent)),
        now);
    reviewProtection(now);
    Optional<String> clockTrouble = blindness.clockTrouble();
    set(Alarm.Kind.CLOCK, clockTrouble.isPresent(), clockTrouble.orElse(""), now);
    List<String> full = overflows.recent().stream().map(Overflows.Queue::wireName).toList();
    set(Alarm.Kind.BACKLOG, !full.isEmpty(), String.join(", ", full), now);
  }

  /** While no node is deciding, which has an alarm of its own, this one stays as it was. */
  private void reviewProtection(Instant now) {
    if (!situations.live()) {
      return;
    }
    List<String> unprotected = blindness.unprotected();
    if (unprotected.isEmpty()) {
      blind.clear();
    } else if (!blind.past(Duration.ZERO)) {
      blind.restart();
    }
    Optional<String> missing = blindness.missing();
    boolean lasting = current().stream().anyMatch(alarm -> alarm.kind() == Alarm.Kind.UNPROTECTED);
    set(
        Alarm.Kind.UNPROTECTED,
        missing.isPresent() || blind.past(lasting ? Duration.ZERO : BLIND_GRACE),
        unprotected.isEmpty() ? missing.orElse("") : String.join(", ", unprotected),
        now);
  }

  private void set(Alarm.Kind kind, boolean raised, String detail, Instant now) {
    Alarm last = newest.get(kind);
    Alarm lasting = last != null && last.until() == null ? last : null;
    if (raised) {
      newest.put(kind, new Alarm(kind, lasting == null ? now : lasting.since(), null, detail));
      if (lasting == null) {
        LOG.warning(kind.raised() + (detail.isEmpty() ? "" : " (" + detail + ")"));
      }
    } else if (lasting != null) {
      newest.put(kind, new Alarm(kind, lasting.since(), now, lasting.detail()));
      LOG.info(
          kind.ended() + ", after " + Duration.between(lasting.since(), now).toSeconds() + " s");
    }
  }
}
