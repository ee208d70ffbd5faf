package org.quakebrake.core.timetable;

import java.time.Instant;
import java.util.List;

/**
 * What the timetable rule knows of one day on a corridor, in time and distance.
 *
 * @param closures the no-service periods, each over its own segments
 * @param doubts where the timetable cannot say, so that trains count as running
 */
public record DayDiagram(List<Corridor.Stroke> trains, List<Area> closures, List<Area> doubts) {
  /** A part of the corridor for some time. */
  public record Area(Instant from, Instant to, double fromKm, double toKm, String note) {}
}
