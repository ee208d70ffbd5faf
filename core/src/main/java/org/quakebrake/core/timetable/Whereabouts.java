package org.quakebrake.core.timetable;

import java.time.Instant;
import java.util.Set;
import org.quakebrake.core.geo.Position;

/** A train that is known to be about, with no times to follow it by. It only ever adds a train. */
public sealed interface Whereabouts {
  String train();

  /** When it is there. It counts for the late margin after that. */
  Instant at();

  /** On the track that leads to or from any of these stations. */
  record AtStations(String train, Instant at, Set<Stop> stations) implements Whereabouts {}

  /** At a place, from which it may go on either way at up to this speed. */
  record AtPosition(String train, Instant at, Position place, double speedKmH)
      implements Whereabouts {}

  /** In a segment, by the word of train control. */
  record InSegment(String train, Instant at, String segment) implements Whereabouts {}
}
