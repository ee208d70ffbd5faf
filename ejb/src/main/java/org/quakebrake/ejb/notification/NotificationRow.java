package org.quakebrake.ejb.notification;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Objects;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.quakebrake.ejb.storage.StorableText;

@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
@Entity
@DynamicUpdate
@Table(name = "notification")
class NotificationRow {
  @Id private String id;

  @Column(name = "serial_number", insertable = false, updatable = false)
  private long serial;

  @Column(name = "recipient_id")
  private String recipient;

  @Column(name = "recipient_name")
  private String recipientName;

  @Enumerated(EnumType.STRING)
  private NotificationTopic topic;

  private Instant created;
  private String subject;
  private String body;
  private String payload;

  @Enumerated(EnumType.STRING)
  private QueuedNotification.State state;

  private int attempts;

  @Column(name = "next_attempt")
  private @Nullable Instant nextAttempt;

  @Column(name = "claimed_until")
  private @Nullable Instant claimedUntil;

  private @Nullable Instant sent;

  @Enumerated(EnumType.STRING)
  private SendFailure.@Nullable Cause failure;

  @Column(name = "failure_detail")
  private @Nullable String failureDetail;

  protected NotificationRow() {}

  NotificationRow(Notification message) {
    id = message.id();
    recipient = message.recipient();
    recipientName = message.recipientName();
    topic = message.topic();
    created = message.created();
    subject = StorableText.of(message.subject());
    body = StorableText.of(message.text());
    payload = message.payload();
    state = QueuedNotification.State.WAITING;
  }

  boolean isDue(Instant now) {
    return state == QueuedNotification.State.WAITING
        && Backoff.of(topic).isOver(nextAttempt, now)
        && Backoff.isOver(claimedUntil, now, NotificationQueue.CLAIM);
  }

  void claim(Instant until) {
    claimedUntil = until;
  }

  /** Notes an attempt's result. A message that was once taken stays sent. */
  void attempted(@Nullable SendFailure result, Instant now) {
    attempts++;
    claimedUntil = null;
    if (state == QueuedNotification.State.SENT) {
      return;
    }
    failure = result == null ? null : result.cause();
    failureDetail = result == null ? null : result.detail();
    if (result == null) {
      state = QueuedNotification.State.SENT;
      sent = now;
      nextAttempt = null;
    } else {
      nextAttempt =
          result.isFinal() ? null : Backoff.of(topic).next(created, attempts, now).orElse(null);
      state =
          nextAttempt == null ? QueuedNotification.State.FAILED : QueuedNotification.State.WAITING;
    }
  }

  /** Makes it due, unless it was sent. */
  boolean hasten() {
    if (state == QueuedNotification.State.SENT) {
      return false;
    }
    state = QueuedNotification.State.WAITING;
    nextAttempt = null;
    return true;
  }

  Notification message() {
    return new Notification(id, recipient, recipientName, topic, created, subject, body, payload);
  }

  QueuedNotification queued() {
    return new QueuedNotification(
        message(),
        state,
        attempts,
        nextAttempt,
        sent,
        failure == null
            ? null
            : new SendFailure(failure, Objects.requireNonNullElse(failureDetail, "")));
  }
}
