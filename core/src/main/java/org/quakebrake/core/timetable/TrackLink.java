package org.quakebrake.core.timetable;

import org.quakebrake.core.geo.Polyline;

/**
 * The track between two neighbouring stations; its way runs {@code from} one {@code to} the other.
 */
public record TrackLink(Stop from, Stop to, Polyline way) {
  Leg leaving(Stop stop) {
    return new Leg(this, stop.equals(from));
  }
}
