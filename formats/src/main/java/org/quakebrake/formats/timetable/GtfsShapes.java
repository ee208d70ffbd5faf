package org.quakebrake.formats.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.timetable.Hop;
import org.quakebrake.core.timetable.Stop;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Row;

/**
 * Reads shapes.txt, and cuts a shape at a train's calls. The calls are placed by position, since
 * {@code shape_dist_traveled} is optional and has no fixed unit.
 */
final class GtfsShapes {
  private static final Column ID = Column.required("shape_id");
  private static final Column LATITUDE = Column.required("shape_pt_lat");
  private static final Column LONGITUDE = Column.required("shape_pt_lon");
  private static final Column SEQUENCE = Column.required("shape_pt_sequence");

  private static final double DETAIL_KM = 0.01;
  private static final double STATION_REACH_KM = 1;

  /** The track may lie this share of the distance between a shape's points away from it. */
  private static final double SLACK_SHARE = 0.2;

  private record Point(int sequence, Position position) {}

  private record Shape(Polyline way, double slackKm) {}

  /** A call's place on the shape, after the best placing of the calls before it. */
  private record Placing(
      int call, double alongKm, double totalOffsetKm, @Nullable Placing before) {}

  private final Map<String, Shape> shapes = new HashMap<>();

  GtfsShapes(GtfsFiles files, Set<String> wanted) {
    Map<String, List<Point>> points = new HashMap<>();
    for (Row row : files.optional("shapes.txt", ID, LATITUDE, LONGITUDE, SEQUENCE)) {
      if (wanted.contains(row.requiredText(ID))) {
        points
            .computeIfAbsent(row.text(ID), id -> new ArrayList<>())
            .add(
                new Point(
                    GtfsFiles.whole(row, SEQUENCE), GtfsFiles.position(row, LATITUDE, LONGITUDE)));
      }
    }
    points.forEach((id, drawn) -> shapes.put(id, shape(drawn)));
  }

  /** The hops between the calls; straight ones where the shape is missing or does not fit them. */
  List<Hop> hops(String shapeId, List<Stop> calls) {
    List<Hop> hops = new ArrayList<>();
    for (int call = 1; call < calls.size(); call++) {
      hops.add(Hop.straight(calls.get(call - 1), calls.get(call)));
    }
    Shape shape = shapes.get(shapeId);
    if (shape != null && !fit(shape.way(), shape.slackKm(), calls, hops)) {
      fit(shape.way().reversed(), shape.slackKm(), calls, hops);
    }
    return hops;
  }

  /** Gives the hops their parts of the way, if the calls lie along it in order. */
  private static boolean fit(Polyline way, double slackKm, List<Stop> calls, List<Hop> hops) {
    List<Placing> ends = List.of(new Placing(Integer.MIN_VALUE, -1, 0, null));
    for (int call = 0; call < calls.size(); call++) {
      List<Polyline.Passing> passings =
          way.passings(calls.get(call).position(), STATION_REACH_KM + slackKm);
      if (!passings.isEmpty()) {
        ends = extended(ends, call, passings);
      }
    }
    Optional<Placing> best = ends.stream().min(Comparator.comparingDouble(Placing::totalOffsetKm));
    for (Placing to = best.orElse(null); to != null; to = to.before()) {
      Placing from = to.before();
      if (from != null && from.call() + 1 == to.call() && from.alongKm() < to.alongKm()) {
        hops.set(
            from.call(),
            new Hop(
                calls.get(from.call()),
                calls.get(to.call()),
                way.slice(from.alongKm(), to.alongKm()),
                slackKm));
      }
    }
    return best.isPresent();
  }

  private static List<Placing> extended(
      List<Placing> ends, int call, List<Polyline.Passing> passings) {
    return passings.stream()
        .flatMap(
            passing ->
                ends.stream()
                    .filter(end -> end.alongKm() <= passing.alongKm())
                    .min(Comparator.comparingDouble(Placing::totalOffsetKm))
                    .map(
                        end ->
                            new Placing(
                                call,
                                passing.alongKm(),
                                end.totalOffsetKm() + passing.offsetKm(),
                                end))
                    .stream())
        .toList();
  }

  private static Shape shape(List<Point> drawn) {
    Polyline way =
        new Polyline(
            drawn.stream()
                .sorted(Comparator.comparingInt(Point::sequence))
                .map(Point::position)
                .toList());
    return new Shape(way.simplified(DETAIL_KM), SLACK_SHARE * way.lengthKm() / drawn.size());
  }
}
