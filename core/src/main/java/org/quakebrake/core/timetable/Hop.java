package org.quakebrake.core.timetable;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Polyline;

/**
 * A train's way from one call to the next, which for an express passes other stations.
 *
 * @param shape the part of its trip's shape, if it has one
 * @param slackKm how far the track may lie from the shape, which is more for a coarse one
 */
public record Hop(Stop from, Stop to, @Nullable Polyline shape, double slackKm) {
  public static Hop straight(Stop from, Stop to) {
    return new Hop(from, to, null, 0);
  }

  double straightKm() {
    return from.straightKm(to);
  }

  Polyline way() {
    return shape != null ? shape : new Polyline(List.of(from.position(), to.position()));
  }
}
