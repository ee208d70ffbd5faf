package org.quakebrake.analysis.planning;

import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;
import org.quakebrake.core.source.GroundMotion;
import org.quakebrake.core.synthetic.RupturePlane;

/** One way in which a source may break, with the rate a year that it stands for. Immutable. */
final class DrawnEarthquake {
  /** Stands for any distance at which the flat geometry would be wrong, and nothing is felt. */
  private static final double OUT_OF_REACH_KM = 3000;

  /**
   * How one earthquake departs from the usual.
   *
   * @param logStrength by how much all of it is stronger
   * @param misjudged the error of the engine's estimate, in standard deviations
   * @param pattern the scatter from place to place; negative for none
   * @param pPattern the scatter of P beside S; negative for none
   */
  record Luck(double logStrength, double misjudged, int pattern, int pPattern) {
    static final Luck NONE = new Luck(0, 0, -1, -1);
  }

  /**
   * Where a place lies from the earthquake, along the surface.
   *
   * @param faultKm from the fault's nearest point
   * @param brokenS when that point breaks
   */
  record Offset(double epicentralKm, double faultKm, double brokenS) {}

  final int source;
  final double perYear;
  final RupturePlane fault;
  final Luck luck;
  private final UnitVector centre;
  private final UnitVector along;
  private final UnitVector across;
  private final double halfLengthKm;
  private final double halfWidthKm;
  private final GroundMotion motion;
  private final double level;
  private final double saturationKm;

  /** The {@code source} is the index of what it was drawn from. */
  DrawnEarthquake(int source, double perYear, RupturePlane fault, Luck luck, GroundMotion motion) {
    this.source = source;
    this.perYear = perYear;
    this.fault = fault;
    this.luck = luck;
    this.motion = motion;
    double quarterKm = Math.PI / 2 * Position.EARTH_RADIUS_KM;
    centre = UnitVector.of(fault.epicentre());
    along = UnitVector.of(fault.epicentre().moved(fault.strikeDeg(), quarterKm));
    across = UnitVector.of(fault.epicentre().moved(fault.strikeDeg() + 90, quarterKm));
    halfLengthKm = fault.lengthKm() / 2;
    halfWidthKm = fault.widthKm() / 2;
    level = motion.level(fault.magnitude(), fault.depthKm()) + luck.logStrength();
    saturationKm = GroundMotion.saturationKm(fault.magnitude());
  }

  double epicentralKm(PlanPlaces.Place place) {
    return centre.chordKm(place.vector());
  }

  Offset offset(PlanPlaces.Place place) {
    double km = epicentralKm(place);
    if (halfLengthKm == 0 || km > OUT_OF_REACH_KM) {
      return new Offset(km, km, 0);
    }
    double alongKm = Math.abs(along.dot(place.vector())) * Position.EARTH_RADIUS_KM;
    double acrossKm = Math.abs(across.dot(place.vector())) * Position.EARTH_RADIUS_KM;
    double onAlongKm = Math.min(alongKm, halfLengthKm);
    double onAcrossKm = Math.min(acrossKm, halfWidthKm);
    return new Offset(
        km,
        length(alongKm - onAlongKm, acrossKm - onAcrossKm),
        length(onAlongKm, onAcrossKm) / RupturePlane.RUPTURE_KM_S);
  }

  double straightKm(double surfaceKm) {
    return length(surfaceKm, fault.depthKm());
  }

  /** Log10 of the peak on usual ground, so far along the surface from what sends it. */
  double logUsual(double surfaceKm) {
    return level - motion.decay(straightKm(surfaceKm), saturationKm);
  }

  double scatter(PlanPlaces.Place place) {
    return luck.pattern() < 0 ? 0 : place.scatter()[luck.pattern()];
  }

  double pScatter(PlanPlaces.Place place) {
    return luck.pPattern() < 0 ? 0 : place.scatter()[luck.pPattern()];
  }

  private static double length(double one, double other) {
    return Math.sqrt(one * one + other * other);
  }
}
