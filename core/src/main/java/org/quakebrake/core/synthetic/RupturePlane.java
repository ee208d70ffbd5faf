package org.quakebrake.core.synthetic;

import java.util.ArrayList;
import java.util.List;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.shaking.FaultLine;

/**
 * The fault of a made-up earthquake, seen from above: a point up to magnitude 6.5, then a line, and
 * from magnitude 8 a rectangle, as at a trench. It breaks outwards from its middle.
 *
 * @param strikeDeg the direction of its length, clockwise from north
 */
public record RupturePlane(Position epicentre, double depthKm, double magnitude, double strikeDeg) {
  public static final double RUPTURE_KM_S = 2.5;

  /** A pulse peaks after this share of its time. */
  public static final double PEAK_SHARE = 0.3;

  /** The strong waves spread out by this much for each kilometre. */
  private static final double SPREAD_S_PER_KM = 0.025;

  /** Larger earthquakes begin no differently. */
  private static final double LARGEST_BEGINNING = 7.5;

  private static final double LARGEST_POINT = 6.5;
  private static final double LARGEST_LINE = 8;
  private static final double PATCH_KM = 12;
  private static final int MOST_PATCHES_EACH_WAY = 10;

  /** A piece of the fault, and how long after the origin it breaks. */
  record Patch(Position place, double delayS) {}

  /** Past magnitude 8 a fault grows more in width and less in length: 540 km at magnitude 9. */
  public double lengthKm() {
    return FaultLine.usualKm(Math.min(magnitude, LARGEST_LINE))
        * Math.max(0, Math.min(1, magnitude - LARGEST_POINT))
        * Math.pow(10, 0.45 * Math.max(0, magnitude - LARGEST_LINE));
  }

  public double widthKm() {
    return 180 * Math.max(0, Math.min(1.2, magnitude - LARGEST_LINE));
  }

  /** The place that lies these shares, each from -1 to 1, of the way to the fault's edges. */
  public Position at(double along, double across) {
    return offset(along * lengthKm() / 2, across * widthKm() / 2);
  }

  /** The point of the fault that lies nearest to a place. */
  public Position nearestTo(Position place) {
    if (magnitude <= LARGEST_POINT) {
      return epicentre;
    }
    double km = epicentre.distanceKm(place);
    double angle = Math.toRadians(epicentre.azimuthDeg(place) - strikeDeg);
    return offset(
        within(km * Math.cos(angle), lengthKm() / 2), within(km * Math.sin(angle), widthKm() / 2));
  }

  /** From the origin until the fault's ends have broken. */
  public double ruptureS() {
    return Math.hypot(lengthKm(), widthKm()) / 2 / RUPTURE_KM_S;
  }

  /**
   * How long each patch's S wave is strong at a distance. It makes up what the rupture's own
   * spreading lacks of the usual duration.
   */
  public double pulseS(double straightKm) {
    double usualS = FaultLine.usualS(magnitude);
    return 1.2 + Math.max(0.4 * usualS, usualS - ruptureS() / 2) + SPREAD_S_PER_KM * straightKm;
  }

  /** For how long the P wave grows: longer in a larger earthquake, and farther away. */
  public double riseS(double straightKm) {
    return 1.5
        * Math.pow(10, 0.18 * (Math.min(magnitude, LARGEST_BEGINNING) - 5))
        * Math.pow(straightKm / 50, 0.4);
  }

  /** The power of the time with which it grows. */
  public double risePower() {
    return Math.max(0.35, Math.min(0.8, 0.45 + 0.14 * (magnitude - 5)));
  }

  List<Patch> patches() {
    int along = (int) Math.min(MOST_PATCHES_EACH_WAY, Math.ceil(lengthKm() / 2 / PATCH_KM));
    int across = (int) Math.min(2, Math.ceil(widthKm() / 2 / PATCH_KM));
    List<Patch> patches = new ArrayList<>();
    for (int i = -along; i <= along; i++) {
      for (int j = -across; j <= across; j++) {
        Position place = at((double) i / Math.max(1, along), (double) j / Math.max(1, across));
        patches.add(new Patch(place, epicentre.distanceKm(place) / RUPTURE_KM_S));
      }
    }
    return patches;
  }

  private Position offset(double alongKm, double acrossKm) {
    return epicentre.moved(
        strikeDeg + Math.toDegrees(Math.atan2(acrossKm, alongKm)), Math.hypot(alongKm, acrossKm));
  }

  private static double within(double km, double mostKm) {
    return Math.max(-mostKm, Math.min(mostKm, km));
  }
}
