package org.quakebrake.analysis.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quakebrake.core.change.Guards;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.station.Station;

/**
 * A station, or a site for one, as the trials see it.
 *
 * @param links by the index of each segment that its own readings can stop
 */
record PlannedStation(Station station, PlanPlaces.Place place, Map<Integer, Link> links) {
  /**
   * How a station bears on one segment.
   *
   * @param guards whether it is one of the segment's wayside stations
   * @param km its distance from the segment
   */
  record Link(boolean guards, double km) {}

  /** Home sensors are left out, since they never stop a train on their own. */
  static List<PlannedStation> of(
      List<Station> stations, RailwayConfiguration railway, PlanPlaces ground) {
    Guards guards = new Guards(railway.settings(), stations, railway.segments());
    Map<String, Map<Integer, Link>> links = new HashMap<>();
    Map<String, Integer> indices = new HashMap<>();
    for (Segment segment : railway.segments().all()) {
      int index = indices.size();
      indices.put(segment.id(), index);
      for (String id : guards.of(segment)) {
        links.computeIfAbsent(id, key -> new HashMap<>()).put(index, new Link(true, 0));
      }
    }
    double carryKm = railway.settings().get(NetworkSettings.CARRY_KM);
    List<PlannedStation> planned = new ArrayList<>();
    for (Station station : stations) {
      if (station.role() != Station.Role.HOME) {
        Map<Integer, Link> own = new HashMap<>(links.getOrDefault(station.id(), Map.of()));
        for (Segments.Near near : railway.segments().within(station.position(), carryKm)) {
          own.putIfAbsent(
              Objects.requireNonNull(indices.get(near.segment().id())),
              new Link(false, near.distanceKm()));
        }
        planned.add(new PlannedStation(station, ground.at(station.position()), own));
      }
    }
    return planned;
  }
}
