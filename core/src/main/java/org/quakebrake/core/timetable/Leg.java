package org.quakebrake.core.timetable;

/** A link, in the direction in which a train runs through it. */
record Leg(TrackLink link, boolean forward) {
  Stop start() {
    return forward ? link.from() : link.to();
  }

  Stop end() {
    return forward ? link.to() : link.from();
  }

  double lengthKm() {
    return link.way().lengthKm();
  }

  Leg reversed() {
    return new Leg(link, !forward);
  }

  /** Turns a distance along the leg into one along its link, and back. */
  double turned(double km) {
    return forward ? km : lengthKm() - km;
  }
}
