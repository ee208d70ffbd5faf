package org.quakebrake.core.timetable;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A stretch of line from end to end, as the distance axis of a time-distance diagram. */
public final class Corridor {
  /** A station, and its distance from the corridor's start. */
  public record Mark(String name, double km) {}

  /** Where a train is at some time. */
  public record Point(Instant time, double km) {}

  /** One train's line in the diagram. A train that leaves the corridor and returns has two. */
  public record Stroke(String trip, String name, boolean extra, List<Point> points) {}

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

  List<Stroke> strokes(TrainRun run, boolean extra) {
    List<List<Point>> lines = new ArrayList<>();
    List<Point> line = new ArrayList<>();
    Course course = run.timing().course();
    for (int i = 0; i < course.legs().size(); i++) {
      Leg leg = course.legs().get(i);
      Integer place = places.get(leg.link());
      if (place != null) {
        boolean along = axis.legs().get(place).equals(leg);
        Point start =
            new Point(run.leaves(course.legStartKm(i)), axis.legStartKm(along ? place : place + 1));
        if (line.isEmpty() || line.get(line.size() - 1).km() != start.km()) {
          line = new ArrayList<>();
          lines.add(line);
        }
        line.add(start);
        line.add(
            new Point(
                run.reaches(course.legStartKm(i + 1)), axis.legStartKm(along ? place + 1 : place)));
      }
    }
    return lines.stream()
        .map(
            points ->
                new Stroke(run.trip(), run.name(), extra, points.stream().distinct().toList()))
        .toList();
  }
}
