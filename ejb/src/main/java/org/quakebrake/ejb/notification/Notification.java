package org.quakebrake.ejb.notification;

import java.time.Instant;

/**
 * One message to one recipient.
 *
 * @param id the same in every attempt, so that a receiver can tell a repeat
 * @param payload what a webhook is sent, as JSON
 */
public record Notification(
    String id,
    String recipient,
    String recipientName,
    NotificationTopic topic,
    Instant created,
    String subject,
    String text,
    String payload) {

  String lane() {
    return recipient + " " + topic.lane();
  }
}
