package org.quakebrake.core.source;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Station;

/** Which stations are listening and have not triggered: the wave has not reached those yet. */
final class UntriggeredStations {
  /** A station that was still quiet at {@code until}. */
  record Quiet(Position position, Instant until) {}

  private static final int NEIGHBOURS = 24;
  private static final double LONGEST_PAUSE_S = 2.5;
  private static final double ARMING_S = 2;
  private static final double REPORTING_S = 0.5;
  private static final double DEAF_AFTER_TRIGGER_S = 60;

  private final Map<String, Station> stations = new HashMap<>();
  private final Map<String, Spell> spells = new HashMap<>();
  private final Map<String, Instant> triggers = new HashMap<>();

  /** A time of unbroken reports. */
  private record Spell(Instant from, Instant to) {}

  void configure(Collection<Station> all) {
    stations.clear();
    all.forEach(station -> stations.put(station.id(), station));
    spells.keySet().retainAll(stations.keySet());
    triggers.keySet().retainAll(stations.keySet());
  }

  @Nullable Station station(String id) {
    return stations.get(id);
  }

  void heard(String station, Instant at) {
    if (stations.containsKey(station)) {
      Spell spell = spells.get(station);
      boolean unbroken =
          spell != null && Math.abs(Seconds.between(spell.to(), at)) <= LONGEST_PAUSE_S;
      spells.put(station, new Spell(spell != null && unbroken ? spell.from() : at, at));
    }
  }

  void triggered(Detection detection) {
    triggers.merge(detection.station(), detection.onset(), Seconds::later);
  }

  /** The nearest stations that are sensitive enough for their silence to mean something. */
  List<Station> neighbours(Position place) {
    record Near(Station station, double km) {}
    PriorityQueue<Near> farthestFirst =
        new PriorityQueue<>(
            Comparator.comparingDouble(Near::km)
                .thenComparing(near -> near.station().id())
                .reversed());
    for (Station station : stations.values()) {
      if (station.role() != Station.Role.HOME) {
        farthestFirst.add(new Near(station, place.distanceKm(station.position())));
        if (farthestFirst.size() > NEIGHBOURS) {
          farthestFirst.remove();
        }
      }
    }
    return farthestFirst.stream()
        .map(Near::station)
        .sorted(Comparator.comparing(Station::id))
        .toList();
  }

  /** Those of the stations that were armed at {@code onset} and have stayed quiet. */
  List<Quiet> quietAmong(List<Station> candidates, Instant onset) {
    List<Quiet> quiet = new ArrayList<>();
    for (Station station : candidates) {
      Spell spell = spells.get(station.id());
      Instant trigger = triggers.get(station.id());
      if (spell != null
          && Seconds.between(spell.from(), onset) >= ARMING_S
          && !station.inMaintenanceAt(onset)
          && (trigger == null || Seconds.between(trigger, onset) > DEAF_AFTER_TRIGGER_S)) {
        quiet.add(new Quiet(station.position(), Seconds.after(spell.to(), -REPORTING_S)));
      }
    }
    return quiet;
  }
}
