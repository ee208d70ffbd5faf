package org.quakebrake.core.timetable;

import java.time.Instant;

/**
 * One train of the timetable. A GTFS trip that repeats by frequency gives one for each departure.
 *
 * @param outward false where the feed gives it the second of a route's two directions
 * @param sequences each call's {@code stop_sequence}
 * @param shiftS how much later than its timing it runs
 */
public record Trip(
    String id,
    String name,
    Route route,
    Service service,
    boolean outward,
    Timing timing,
    int[] sequences,
    int shiftS) {
  public Course course() {
    return timing.course();
  }

  public int firstS() {
    return timing.firstS() + shiftS;
  }

  int lastS() {
    return timing.lastS() + shiftS;
  }

  /** This train on the service day that starts at {@code dayStart}. */
  public TrainRun on(Instant dayStart) {
    return new TrainRun(id, name, timing, dayStart.plusSeconds(shiftS));
  }
}
