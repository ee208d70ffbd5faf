package org.quakebrake.ejb.notification;

import java.util.List;
import java.util.stream.Stream;
import org.quakebrake.core.input.WireName;

/** What a message is about. */
public enum NotificationTopic implements WireName {
  /** A new threat to a segment where crews are out. */
  CREW_WARNING,
  STOP,
  TASKS,
  RESTART,
  BLIND,
  TEST;

  /** Those that a recipient can choose. */
  public static List<NotificationTopic> offered() {
    return Stream.of(values()).filter(topic -> topic != TEST).toList();
  }

  /** A recipient's messages keep their order within a lane, and no lane waits for another. */
  String lane() {
    return this == CREW_WARNING || this == TEST ? wireName() : "ordinary";
  }
}
