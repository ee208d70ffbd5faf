package org.quakebrake.web.live;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;

/**
 * What moves on the live map; {@code live-map.js} draws it.
 *
 * @param known whether the deciding node vouches for these lists
 * @param stopped the segments that stand
 * @param restricted the lowest limit in km/h, for each segment that runs under one
 * @param owing the running segments that owe an inspection
 * @param unprotected the segments that no working station watches
 * @param triggered the stations that saw an active alert's earthquake
 * @param faulty the stations that are not working
 */
record LiveMapState(
    boolean known,
    List<String> stopped,
    Map<String, Integer> restricted,
    List<String> owing,
    List<String> unprotected,
    List<String> triggered,
    List<String> faulty,
    List<TrainMark> trains,
    List<QuakeMark> quakes) {
  /** A train; {@code held} if a stop keeps it where it is. */
  record TrainMark(
      String trip, String name, @Nullable String segment, double[] place, boolean held) {}

  /** An earthquake's epicentre, and the circles around it. */
  record QuakeMark(
      String id,
      double[] place,
      double magnitude,
      double uncertaintyKm,
      double damageKm,
      Front p,
      Front s) {}

  /** How far from the epicentre a wave has got, and how fast it moves along the surface. */
  record Front(double km, double kmS) {}

  /** Latitude and longitude, to about ten metres. */
  static double[] place(Position position) {
    return new double[] {
      Math.round(position.latitude() * 1e4) / 1e4, Math.round(position.longitude() * 1e4) / 1e4
    };
  }
}
