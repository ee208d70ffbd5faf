package org.quakebrake.ejb.notification;

import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Recipients and messages for tests. */
final class Letters {
  static final Instant NOON = Instant.parse("2026-03-10T03:00:00Z");
  static final String KEY = "a signing key of some length";

  private Letters() {}

  static Recipient mailbox(String name, String address) {
    return recipient(name, Recipient.Medium.MAIL, address);
  }

  static Recipient webhook(String address) {
    return recipient("Pager", Recipient.Medium.WEBHOOK, address);
  }

  static Notification message(String recipient, NotificationTopic topic, String subject) {
    return new Notification(
        UUID.randomUUID().toString(),
        recipient,
        recipient,
        topic,
        NOON,
        subject,
        "福島～白石蔵王\n.\nRCPT TO:<other@example.org>\n",
        "{\"text\":\"福島～白石蔵王\"}");
  }

  private static Recipient recipient(String name, Recipient.Medium medium, String address) {
    return new Recipient(
        "",
        0,
        name,
        medium,
        address,
        "en",
        List.of(),
        List.of(),
        NotificationTopic.offered(),
        true);
  }
}
