package org.quakebrake.core.timetable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The network of links between neighbouring stations. */
public final class TrackNetwork {
  private record Reached(Stop stop, double km, @Nullable Leg by, @Nullable Reached before) {}

  private final Map<Stop, List<Leg>> departures = new HashMap<>();
  private final List<TrackLink> links = new ArrayList<>();

  void add(TrackLink link) {
    links.add(link);
    for (Stop stop : List.of(link.from(), link.to())) {
      departures.computeIfAbsent(stop, key -> new ArrayList<>()).add(link.leaving(stop));
    }
  }

  public List<TrackLink> links() {
    return links;
  }

  List<Leg> from(Stop stop) {
    return departures.getOrDefault(stop, List.of());
  }

  /** The shortest way over usable legs, measured straight from station to station. */
  Optional<List<Leg>> shortest(Stop from, Stop to, double mostKm, Predicate<Leg> usable) {
    PriorityQueue<Reached> frontier = new PriorityQueue<>(Comparator.comparingDouble(Reached::km));
    frontier.add(new Reached(from, 0, null, null));
    Set<Stop> settled = new HashSet<>();
    while (!frontier.isEmpty()) {
      Reached here = frontier.remove();
      if (here.stop().equals(to)) {
        return Optional.of(legsTo(here));
      }
      if (settled.add(here.stop())) {
        for (Leg leg : from(here.stop())) {
          double km = here.km() + here.stop().straightKm(leg.end());
          if (!settled.contains(leg.end())
              && km + leg.end().straightKm(to) <= mostKm
              && usable.test(leg)) {
            frontier.add(new Reached(leg.end(), km, leg, here));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<Leg> legsTo(Reached end) {
    Deque<Leg> legs = new ArrayDeque<>();
    for (Reached step = end; step != null && step.by() != null; step = step.before()) {
      legs.addFirst(step.by());
    }
    return List.copyOf(legs);
  }
}
