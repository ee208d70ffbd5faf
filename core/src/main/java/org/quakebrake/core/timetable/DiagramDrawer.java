package org.quakebrake.core.timetable;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.quakebrake.core.timetable.DayDiagram.Area;
import org.quakebrake.core.timetable.Occupancy.Extent;

/** Draws a day by asking the schedule the same questions as the timetable rule does. */
final class DiagramDrawer {
  private static final Duration DOUBT_STEP = Duration.ofMinutes(30);

  private final Schedule schedule;
  private final Timetable timetable;
  private final Occupancy occupancy;
  private final Corridor corridor;
  private final LocalDate day;
  private final Instant now;
  private final Instant start;
  private final Instant end;

  DiagramDrawer(
      Schedule schedule,
      Timetable timetable,
      Occupancy occupancy,
      Corridor corridor,
      LocalDate day,
      Instant now) {
    this.schedule = schedule;
    this.timetable = timetable;
    this.occupancy = occupancy;
    this.corridor = corridor;
    this.day = day;
    this.now = now;
    this.start = day.atStartOfDay(timetable.zone()).toInstant();
    this.end = day.plusDays(1).atStartOfDay(timetable.zone()).toInstant();
  }

  DayDiagram draw() {
    return new DayDiagram(trains(), closures(), doubts());
  }

  /** The service day's own trains, and every other that is under way on that date. */
  private List<Corridor.Stroke> trains() {
    List<Corridor.Stroke> strokes = new ArrayList<>();
    for (LocalDate serviceDay : timetable.serviceDays(start, end)) {
      for (Trip trip : timetable.trips()) {
        TrainRun run = trip.on(timetable.startOf(serviceDay));
        if (schedule.runsAsTimetabled(trip, serviceDay, now)
            && (serviceDay.equals(day) || isOnTheDate(run))) {
          openParts(run).forEach(part -> strokes.addAll(corridor.strokes(run, part, false)));
        }
      }
    }
    schedule
        .reportedRuns()
        .filter(this::isOnTheDate)
        .forEach(run -> strokes.addAll(corridor.strokes(run, whole(run.timing().course()), false)));
    schedule
        .extraRuns()
        .filter(this::isOnTheDate)
        .forEach(run -> strokes.addAll(corridor.strokes(run, whole(run.timing().course()), true)));
    return strokes;
  }

  /** A run's course, less the segments in which a no-service period takes it away. */
  private List<Extent> openParts(TrainRun run) {
    Course course = run.timing().course();
    List<Extent> closed = new ArrayList<>();
    for (String segment :
        schedule.closures().isEmpty() ? List.<String>of() : occupancy.segmentsOn(course)) {
      for (Extent extent : occupancy.extents(course, segment)) {
        if (schedule.isClosed(segment, run.reaches(extent.fromKm()), run.leaves(extent.toKm()))) {
          closed.add(extent);
        }
      }
    }
    closed.sort(Comparator.comparingDouble(Extent::fromKm));
    List<Extent> open = new ArrayList<>();
    double km = 0;
    for (Extent extent : closed) {
      open.add(new Extent(km, extent.fromKm()));
      km = Math.max(km, extent.toKm());
    }
    open.add(new Extent(km, whole(course).toKm()));
    open.removeIf(part -> !closed.isEmpty() && part.toKm() - part.fromKm() < Occupancy.SEAM_KM);
    return open;
  }

  private List<Area> closures() {
    List<Area> areas = new ArrayList<>();
    for (NoService period : schedule.closures()) {
      List<Extent> parts =
          period.segments().isEmpty()
              ? List.of(whole(corridor.axis()))
              : period.segments().stream()
                  .flatMap(segment -> occupancy.extents(corridor.axis(), segment).stream())
                  .toList();
      parts.forEach(
          part ->
              areas.add(
                  new Area(period.from(), period.to(), part.fromKm(), part.toKm(), period.note())));
    }
    return areas;
  }

  private List<Area> doubts() {
    List<Area> areas = new ArrayList<>();
    for (String segment : occupancy.segmentsOn(corridor.axis())) {
      Instant since = null;
      for (Instant time = start; !time.isAfter(end); time = time.plus(DOUBT_STEP)) {
        boolean unknown =
            time.isBefore(end)
                && schedule.outlook(segment, time, time, now) instanceof Outlook.Unknown;
        if (unknown && since == null) {
          since = time;
        } else if (!unknown && since != null) {
          for (Extent part : occupancy.extents(corridor.axis(), segment)) {
            areas.add(new Area(since, time, part.fromKm(), part.toKm(), ""));
          }
          since = null;
        }
      }
    }
    return areas;
  }

  private boolean isOnTheDate(TrainRun run) {
    return run.departs().isBefore(end) && run.arrives().isAfter(start);
  }

  private static Extent whole(Course course) {
    return new Extent(0, course.legStartKm(course.legs().size()));
  }
}
