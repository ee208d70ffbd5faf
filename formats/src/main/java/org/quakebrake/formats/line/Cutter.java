package org.quakebrake.formats.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.SpatialIndex;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.timetable.Stop;
import org.quakebrake.core.timetable.Timetable;

/** Cuts a line into segments: between the timetable's stations on it, and elsewhere by length. */
final class Cutter {
  /** A station this near a line is on it, and a line may run on this far past its last station. */
  private static final double STATION_KM = 1;

  private record Cut(Stop stop, double km) {}

  private final SpatialIndex<Stop> stops;
  private final Map<String, Segment> timetabled;
  private final double longestKm;
  private final Map<String, Integer> numbers = new HashMap<>();

  Cutter(@Nullable Timetable timetable, double longestKm) {
    this.stops =
        SpatialIndex.ofPoints(timetable == null ? List.of() : timetable.stops(), Stop::position);
    this.timetabled =
        timetable == null
            ? Map.of()
            : timetable.segments().stream()
                .collect(Collectors.toMap(Segment::id, segment -> segment));
    this.longestKm = longestKm;
  }

  /**
   * Pieces between stations take the timetable's ids; the others are numbered after {@code stem}.
   */
  List<Segment> cut(Polyline way, String stem, Feature.Traits traits) {
    List<Segment> segments = new ArrayList<>();
    List<Cut> cuts = cuts(way);
    double doneKm = 0;
    int from = 0;
    while (from < cuts.size()) {
      int to = farthestNeighbour(cuts, from);
      if (to > from) {
        Cut start = cuts.get(from);
        if (start.km() - doneKm > STATION_KM) {
          segments.addAll(byLength(way.slice(doneKm, start.km()), stem, traits));
          doneKm = start.km();
        }
        boolean atEnd = to == cuts.size() - 1 && way.lengthKm() - cuts.get(to).km() <= STATION_KM;
        double endKm = atEnd ? way.lengthKm() : cuts.get(to).km();
        segments.add(between(start, cuts.get(to), way.slice(doneKm, endKm), traits));
        doneKm = endKm;
      }
      from = Math.max(to, from + 1);
    }
    if (segments.isEmpty() || doneKm < way.lengthKm()) {
      segments.addAll(byLength(way.slice(doneKm, way.lengthKm()), stem, traits));
    }
    return segments;
  }

  private List<Cut> cuts(Polyline way) {
    double halfKm = way.lengthKm() / 2;
    List<Cut> cuts = new ArrayList<>();
    for (Stop stop : stops.near(way.at(halfKm), halfKm + STATION_KM)) {
      Polyline.Passing passing = way.nearest(stop.position());
      if (passing.offsetKm() <= STATION_KM + way.slackKm(passing.alongKm())) {
        cuts.add(new Cut(stop, passing.alongKm()));
      }
    }
    cuts.sort(Comparator.comparingDouble(Cut::km).thenComparing(cut -> cut.stop().id()));
    return cuts;
  }

  /**
   * Passes over the stations of other lines, and of branches, that happen to lie beside this one.
   */
  private int farthestNeighbour(List<Cut> cuts, int from) {
    for (int to = cuts.size() - 1; to > from; to--) {
      Segment link =
          Optional.ofNullable(timetabled.get(id(cuts.get(from), cuts.get(to))))
              .orElse(timetabled.get(id(cuts.get(to), cuts.get(from))));
      double apartKm = cuts.get(to).km() - cuts.get(from).km();
      if (link != null && apartKm > 0 && apartKm <= 2 * new Polyline(link.path()).lengthKm()) {
        return to;
      }
    }
    return from;
  }

  private Segment between(Cut from, Cut to, Polyline way, Feature.Traits traits) {
    boolean forward = timetabled.containsKey(id(from, to));
    Segment link = Objects.requireNonNull(timetabled.get(forward ? id(from, to) : id(to, from)));
    return traits.segment(link.id(), link.name(), forward ? way : way.reversed());
  }

  private List<Segment> byLength(Polyline way, String stem, Feature.Traits traits) {
    double[] endsKm = way.steps(longestKm).toArray();
    List<Segment> segments = new ArrayList<>();
    for (int i = 1; i < endsKm.length; i++) {
      int number = numbers.merge(stem, 1, Integer::sum);
      segments.add(
          traits.segment(
              stem + "-" + number,
              traits.name() + " " + number,
              way.slice(endsKm[i - 1], endsKm[i])));
    }
    return segments;
  }

  private static String id(Cut from, Cut to) {
    return from.stop().id() + "~" + to.stop().id();
  }
}
