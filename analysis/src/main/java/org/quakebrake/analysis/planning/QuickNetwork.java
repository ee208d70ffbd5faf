package org.quakebrake.analysis.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A network's stops in one earthquake, by the {@link QuickEngine}. */
final class QuickNetwork {
  /**
   * One segment's stop.
   *
   * @param station the index of the station that brought it; -1 if none did
   * @param withoutS when it would have come without that station
   */
  record Stop(QuickEngine.Exposure exposure, double atS, int station, double withoutS) {
    private Stop or(int other, double otherS) {
      if (otherS < atS) {
        return new Stop(exposure, otherS, other, other == station ? withoutS : atS);
      }
      return other != station && otherS < withoutS
          ? new Stop(exposure, atS, station, otherS)
          : this;
    }

    double leadS() {
      return exposure.leadS(atS);
    }
  }

  private record Linked(int station, PlannedStation.Link link) {}

  /** A segment whose usual peak is this far under its limit is neither shaken nor stopped. */
  private static final double HARMLESS = 1.3;

  private final QuickEngine engine;
  private final List<PlannedSegment> segments;
  private final List<PlannedStation> stations;
  private final List<List<Linked>> linked = new ArrayList<>();

  QuickNetwork(QuickEngine engine, List<PlannedSegment> segments, List<PlannedStation> stations) {
    this.engine = engine;
    this.segments = segments;
    this.stations = stations;
    segments.forEach(segment -> linked.add(new ArrayList<>()));
    for (int index = 0; index < stations.size(); index++) {
      for (Map.Entry<Integer, PlannedStation.Link> link : stations.get(index).links().entrySet()) {
        linked.get(link.getKey()).add(new Linked(index, link.getValue()));
      }
    }
  }

  List<PlannedSegment> segments() {
    return segments;
  }

  List<PlannedStation> stations() {
    return stations;
  }

  /** For each segment that reaches its limit or is stopped. */
  List<Stop> respond(DrawnEarthquake quake) {
    return respond(quake, segments);
  }

  List<Stop> respond(DrawnEarthquake quake, List<PlannedSegment> among) {
    Map<Integer, QuickEngine.Waves> known = new HashMap<>();
    IntFunction<QuickEngine.Waves> waves =
        station ->
            known.computeIfAbsent(
                station, index -> engine.waves(quake, stations.get(index).place()));
    int[] first = firstTwo(quake, waves);
    List<Stop> stops = new ArrayList<>();
    for (PlannedSegment segment : among) {
      if (isInReach(quake, segment)) {
        QuickEngine.Exposure exposure = engine.expose(quake, segment);
        Stop stop = new Stop(exposure, QuickEngine.NEVER, -1, QuickEngine.NEVER);
        for (int station : first) {
          stop = stop.or(station, engine.estimatedS(quake, exposure, waves.apply(station)));
        }
        for (Linked each : linked.get(segment.index())) {
          stop =
              stop.or(
                  each.station(),
                  engine.localS(quake, exposure, waves.apply(each.station()), each.link()));
        }
        if (exposure.strong() || stop.station() >= 0) {
          stops.add(stop);
        }
      }
    }
    return stops;
  }

  private static boolean isInReach(DrawnEarthquake quake, PlannedSegment segment) {
    double km = Double.POSITIVE_INFINITY;
    double logGain = 0;
    for (PlanPlaces.Place place : segment.places()) {
      km = Math.min(km, quake.offset(place).faultKm());
      logGain = Math.max(logGain, place.logGain());
    }
    return quake.logUsual(km) + logGain + HARMLESS >= segment.logLimit();
  }

  /** The nearest stations that detect the earthquake. No farther one gives an earlier estimate. */
  private int[] firstTwo(DrawnEarthquake quake, IntFunction<QuickEngine.Waves> waves) {
    double[] km = stations.stream().mapToDouble(each -> quake.epicentralKm(each.place())).toArray();
    int[] first = new int[2];
    int found = 0;
    for (int tried = 0; found < first.length && tried < km.length; tried++) {
      int nearest = 0;
      for (int station = 1; station < km.length; station++) {
        nearest = km[station] < km[nearest] ? station : nearest;
      }
      if (quake.logUsual(km[nearest]) < QuickEngine.UNSEEN) {
        break;
      }
      km[nearest] = Double.POSITIVE_INFINITY;
      if (waves.apply(nearest).detected()) {
        first[found++] = nearest;
      }
    }
    return Arrays.copyOf(first, found);
  }
}
