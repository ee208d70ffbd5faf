package org.quakebrake.ejb.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.storage.DatabaseHealth;

/**
 * Turns the deciding node's situation into messages. One thread looks, from memory alone, and
 * another stores, so that a database which hangs delays no warning.
 */
@ApplicationScoped
public class SituationWatcher {
  private static final Duration PAUSE = Duration.ofMillis(100);

  /** With this many waiting for the database, other news waits untold. */
  private static final int MOST_UNSTORED = 5000;

  @Inject private Situations situations;
  @Inject private ReferenceData reference;
  @Inject private Announcements announcements;
  @Inject private NotificationQueue queue;
  @Inject private NotificationSender sender;
  @Inject private DatabaseHealth database;
  @Inject private Workers workers;
  @Inject private Node node;
  @Inject private Clock clock;
  @Inject private MonotonicClock monotonic;

  private final CrewWatch crews = new CrewWatch();
  private final Set<Notification> unstoredWarnings =
      Collections.synchronizedSet(new LinkedHashSet<>());

  /** Guards the announcer, its leader's session, and the messages that it has led to. */
  private final Object lock = new Object();

  private final List<Notification> unstored = new ArrayList<>();
  private @Nullable Announcer announcer;
  private String session = "";

  /** Only the storing job uses it. */
  private volatile Announcements.Stored stored = new Announcements.Stored(0, AnnouncedStatus.CALM);

  public void start() {
    workers.every("news", PAUSE, this::look);
    workers.every("news-storing", PAUSE.multipliedBy(2), this::storeIfPossible);
    workers.every("notifications", Duration.ZERO, sender::round);
  }

  private void look() {
    Situation situation = situations.current();
    if (!situations.ledHere() || !situation.recovered()) {
      return;
    }
    long nowNs = monotonic.nanos();
    for (Notification warning : written(crews.review(situation, nowNs).stream().toList())) {
      sender.sendAhead(warning, unstoredWarnings);
    }
    synchronized (lock) {
      if (announcer != null
          && session.equals(situations.leaderSession())
          && unstored.size() < MOST_UNSTORED) {
        unstored.addAll(written(announcer.review(situation, nowNs)));
      }
    }
  }

  private List<Notification> written(List<Announcement> news) {
    if (news.isEmpty()) {
      return List.of();
    }
    MessageComposer composer =
        new MessageComposer(
            node.status(),
            clock.instant(),
            reference.zone(),
            reference.segments(),
            reference.assets());
    List<Recipient> recipients = sender.book().recipients();
    return news.stream()
        .flatMap(one -> recipients.stream().flatMap(to -> composer.compose(one, to).stream()))
        .toList();
  }

  private void storeIfPossible() {
    if (database.up()) {
      workers.givingWay(
          () -> {
            storeWarnings();
            storeNews();
          });
    }
  }

  private void storeWarnings() {
    List<Notification> warnings = List.of(unstoredWarnings.toArray(Notification[]::new));
    if (!warnings.isEmpty()) {
      queue.add(warnings);
      warnings.forEach(unstoredWarnings::remove);
    }
  }

  private void storeNews() {
    String leader = situations.leaderSession();
    List<Notification> messages;
    AnnouncedStatus status;
    boolean current;
    synchronized (lock) {
      messages = List.copyOf(unstored);
      status = announcer == null ? stored.status() : announcer.announced();
      current = announcer != null && session.equals(leader);
    }
    if (!messages.isEmpty() || !status.equals(stored.status())) {
      boolean first = announcements.announce(stored, status, messages);
      synchronized (lock) {
        unstored.subList(0, first ? messages.size() : unstored.size()).clear();
        announcer = first ? announcer : null;
      }
      stored = new Announcements.Stored(stored.revision() + 1, status);
      sender.wake();
    } else if (!current && situations.ledHere()) {
      sender.readBook();
      stored = announcements.read();
      synchronized (lock) {
        announcer = new Announcer(stored.status());
        session = leader;
      }
    }
  }
}
