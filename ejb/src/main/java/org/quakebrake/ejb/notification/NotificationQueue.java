package org.quakebrake.ejb.notification;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.ejb.storage.Conditions;

/** Every message there has been, and which are to be sent next. */
@Stateless
public class NotificationQueue {
  /** An attempt that has no result after this long has ended with its node. */
  static final Duration CLAIM = Duration.ofSeconds(45);

  private static final String SELECT = "select n from NotificationRow n";

  /** Of each recipient and topic, the oldest that waits. */
  private static final String OLDEST =
      SELECT
          + " where n.serial in (select min(w.serial) from NotificationRow w where w.state = :waiting"
          + " group by w.recipient, w.topic) order by n.serial";

  @PersistenceContext private EntityManager entities;

  /** Adds those that it does not hold yet. News is a reason to try its recipient again at once. */
  public void add(List<Notification> messages) {
    messages.stream().map(Notification::recipient).distinct().forEach(this::hastenWaiting);
    for (Notification message : messages) {
      if (entities.find(NotificationRow.class, message.id()) == null) {
        entities.persist(new NotificationRow(message));
      }
    }
    entities.flush();
  }

  /** The first of each lane, if its time has come. Crews' warnings lead. */
  public List<Notification> due(Instant now) {
    Set<String> lanes = new HashSet<>();
    List<Notification> due = new ArrayList<>();
    for (NotificationRow row :
        entities
            .createQuery(OLDEST, NotificationRow.class)
            .setParameter("waiting", QueuedNotification.State.WAITING)
            .getResultList()) {
      if (lanes.add(row.message().lane()) && row.isDue(now)) {
        due.add(row.message());
      }
    }
    due.sort(Comparator.comparing(message -> message.topic() != NotificationTopic.CREW_WARNING));
    return due;
  }

  /** Takes a message for one attempt. Of two nodes that ask, only one gets it. */
  public boolean claim(String id, Instant now) {
    NotificationRow row = locked(id);
    boolean due = row != null && row.isDue(now);
    if (row != null && due) {
      row.claim(now.plus(CLAIM));
    }
    return due;
  }

  /** Notes the result of an attempt: null if the message was taken. */
  public void attempted(String id, @Nullable SendFailure failure, Instant now) {
    NotificationRow row = locked(id);
    if (row != null) {
      row.attempted(failure, now);
    }
  }

  /** Has a message that was not sent tried now, after those that wait ahead of it. */
  public Optional<Notification> retry(String id) {
    NotificationRow row = locked(id);
    if (row == null || !row.hasten()) {
      return Optional.empty();
    }
    hastenWaiting(row.message().recipient());
    return Optional.of(row.message());
  }

  /** Newest first. */
  public List<QueuedNotification> search(boolean unsentOnly, int first, int count) {
    return conditions(unsentOnly)
        .query(entities, NotificationRow.class, SELECT, "order by n.serial desc")
        .setFirstResult(first)
        .setMaxResults(count)
        .getResultList()
        .stream()
        .map(NotificationRow::queued)
        .toList();
  }

  public long count(boolean unsentOnly) {
    return conditions(unsentOnly)
        .query(entities, Long.class, "select count(n) from NotificationRow n", "")
        .getSingleResult();
  }

  /** The newest message to each recipient that has had one, by the recipient's id. */
  public Map<String, QueuedNotification> newestOfEach() {
    return entities
        .createQuery(
            SELECT
                + " where n.serial in (select max(m.serial) from NotificationRow m group by m.recipient)",
            NotificationRow.class)
        .getResultList()
        .stream()
        .collect(Collectors.toMap(row -> row.message().recipient(), NotificationRow::queued));
  }

  private void hastenWaiting(String recipient) {
    entities
        .createQuery(
            "update NotificationRow n set n.nextAttempt = null"
                + " where n.recipient = :recipient and n.state = :waiting and n.nextAttempt is not null")
        .setParameter("recipient", recipient)
        .setParameter("waiting", QueuedNotification.State.WAITING)
        .executeUpdate();
  }

  private @Nullable NotificationRow locked(String id) {
    return entities.find(NotificationRow.class, id, LockModeType.PESSIMISTIC_WRITE);
  }

  private static Conditions conditions(boolean unsentOnly) {
    return new Conditions().and("n.state <> ?", unsentOnly ? QueuedNotification.State.SENT : null);
  }
}
