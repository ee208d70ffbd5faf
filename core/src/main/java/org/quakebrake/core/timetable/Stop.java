package org.quakebrake.core.timetable;

import org.quakebrake.core.geo.Position;

/** A railway station of the timetable, with all its platforms. */
public record Stop(String id, String name, Position position) {
  public double straightKm(Stop other) {
    return position.distanceKm(other.position);
  }
}
