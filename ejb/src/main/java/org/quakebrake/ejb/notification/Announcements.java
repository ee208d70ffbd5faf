package org.quakebrake.ejb.notification;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Objects;

/** Stores what has been announced together with its messages, so that each is queued once. */
@Stateless
public class Announcements {
  /** What has been announced, under a number that rises with each change. */
  public record Stored(long revision, AnnouncedStatus status) {}

  @PersistenceContext private EntityManager entities;
  @Inject private NotificationQueue queue;

  public Stored read() {
    return row().stored();
  }

  /**
   * Stores nothing, and gives false, if another node has announced something since {@code seen}.
   */
  public boolean announce(Stored seen, AnnouncedStatus status, List<Notification> messages) {
    AnnouncedStatusRow row = row();
    if (row.stored().revision() != seen.revision()) {
      return false;
    }
    row.replace(status);
    entities.persist(row);
    queue.add(messages);
    return true;
  }

  private AnnouncedStatusRow row() {
    return Objects.requireNonNullElseGet(
        entities.find(
            AnnouncedStatusRow.class, AnnouncedStatusRow.ONLY, LockModeType.PESSIMISTIC_WRITE),
        AnnouncedStatusRow::new);
  }
}
