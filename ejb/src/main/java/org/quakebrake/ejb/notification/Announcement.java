package org.quakebrake.ejb.notification;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.inspection.InspectionTask;

/** News, before it is cut to one recipient's lines and teams and put into words. */
sealed interface Announcement {

  /** A new threat to segments where crews are out. */
  record ToCrews(List<Threatened> segments, List<Alert> alerts) implements Announcement {}

  /**
   * One segment of a warning.
   *
   * @param hold its newest
   * @param tasks those that have a crew
   */
  record Threatened(Hold hold, Instant at, List<InspectionTask> tasks) {}

  /** Each stopped segment's first hold. */
  record OfStops(List<Hold> holds, List<Alert> alerts) implements Announcement {}

  /**
   * The tasks that keep segments from running, most urgent first.
   *
   * @param changed those that are news, both as they were and as they are
   */
  record OfTasks(List<InspectionTask> tasks, List<AnnouncedStatus.Task> changed)
      implements Announcement {}

  /**
   * Segments where trains may run, or run at another speed.
   *
   * @param limits by segment; none is full speed
   */
  record OfRestart(Map<String, List<SpeedRestriction>> limits, List<String> stillStopped)
      implements Announcement {}

  /** Segments that have lost their protection, and those that have it back. */
  record OfProtection(List<String> lost, List<String> regained, List<String> stillBlind)
      implements Announcement {}
}
