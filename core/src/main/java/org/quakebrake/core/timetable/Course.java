package org.quakebrake.core.timetable;

import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.geo.Position;

/** The track that a train takes, and where along it the train calls. */
public final class Course {
  /** A place on a leg's link, measured from the link's own start. */
  record Spot(TrackLink link, double km) {
    Position position() {
      return link.way().at(km);
    }
  }

  private final List<Leg> legs;
  private final List<Stop> calls = new ArrayList<>();
  private final double[] legStartKm;
  private final double[] callKm;

  /** Takes the legs from each call to the next. */
  Course(List<List<Leg>> hops) {
    legs = hops.stream().flatMap(List::stream).toList();
    legStartKm = new double[legs.size() + 1];
    for (int leg = 0; leg < legs.size(); leg++) {
      legStartKm[leg + 1] = legStartKm[leg] + legs.get(leg).lengthKm();
    }
    callKm = new double[hops.size() + 1];
    calls.add(legs.get(0).start());
    int passed = 0;
    for (List<Leg> hop : hops) {
      passed += hop.size();
      callKm[calls.size()] = legStartKm[passed];
      calls.add(legs.get(passed - 1).end());
    }
  }

  List<Leg> legs() {
    return legs;
  }

  public List<Stop> calls() {
    return calls;
  }

  public double callKm(int call) {
    return callKm[call];
  }

  /** Where a leg starts; one past the last leg gives the course's length. */
  double legStartKm(int leg) {
    return legStartKm[leg];
  }

  /** At a station, the spot is on the leg that leaves it. */
  Spot spot(double km) {
    int leg = 0;
    while (leg + 1 < legs.size() && legStartKm[leg + 1] <= km) {
      leg++;
    }
    return new Spot(legs.get(leg).link(), legs.get(leg).turned(km - legStartKm[leg]));
  }
}
