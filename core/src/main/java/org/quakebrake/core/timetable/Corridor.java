package org.quakebrake.core.timetable;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A stretch of line from end to end, as the distance axis of a time-distance diagram. */
public final class Corridor {
  /** A station, and its distance from the corridor's start. */
  public record Mark(String name, double km) {}

  /** Where a train is at some time. */
  public record Point(Instant time, double km) {}

  /**
   * One train's line in the diagram. One that leaves the corridor, or a closed part of it, and
   * returns has two.
   */
  public record Stroke(String trip, String name, boolean extra, List<Point> points) {}

  private static final double ROUNDING_KM = 0.001;

  private final Course axis;
  private final Map<TrackLink, Integer> places = new HashMap<>();

  Corridor(List<Leg> legs) {
    axis = new Course(legs.stream().map(List::of).toList());
    for (int i = 0; i < legs.size(); i++) {
      places.putIfAbsent(legs.get(i).link(), i);
    }
  }

  public String name() {
    return SegmentLayout.name(axis.calls().get(0), axis.calls().get(axis.legs().size()));
  }

  public List<Mark> stations() {
    return IntStream.range(0, axis.calls().size())
        .mapToObj(i -> new Mark(axis.calls().get(i).name(), axis.callKm(i)))
        .toList();
  }

  Course axis() {
    return axis;
  }

  /** The lines of a train between two distances along its own course. */
  List<Stroke> strokes(TrainRun run, Occupancy.Extent part, boolean extra) {
    List<List<Point>> lines = new ArrayList<>();
    List<Point> line = new ArrayList<>();
    Course course = run.timing().course();
    for (int i = 0; i < course.legs().size(); i++) {
      double fromKm = Math.max(part.fromKm(), course.legStartKm(i));
      double toKm = Math.min(part.toKm(), course.legStartKm(i + 1));
      if (places.containsKey(course.legs().get(i).link()) && toKm - fromKm > ROUNDING_KM) {
        Point start = new Point(run.leaves(fromKm), axisKm(course, i, fromKm));
        if (line.isEmpty() || Math.abs(line.get(line.size() - 1).km() - start.km()) > ROUNDING_KM) {
          line = new ArrayList<>();
          lines.add(line);
        }
        if (line.isEmpty() || !line.get(line.size() - 1).time().equals(start.time())) {
          line.add(start);
        }
        line.add(new Point(run.reaches(toKm), axisKm(course, i, toKm)));
      }
    }
    return lines.stream().map(points -> new Stroke(run.trip(), run.name(), extra, points)).toList();
  }

  private double axisKm(Course course, int legNumber, double km) {
    Leg leg = course.legs().get(legNumber);
    int place = Objects.requireNonNull(places.get(leg.link()));
    double intoLegKm = km - course.legStartKm(legNumber);
    return axis.legs().get(place).equals(leg)
        ? axis.legStartKm(place) + intoLegKm
        : axis.legStartKm(place + 1) - intoLegKm;
  }
}
