package org.quakebrake.core.verification.oracle;

/** The published damage radius, with the product's documented defaults. */
final class DamageLine {
  private DamageLine() {}

  /** How far from the epicentre a segment with this limit is stopped; 0 for nowhere. */
  static double km(double magnitude, double limitGal) {
    double asIfFor40Gal = magnitude + StrictMath.log10(40 / limitGal) / 0.69;
    return asIfFor40Gal < 5.5 ? 0 : Math.min(500, StrictMath.pow(10, 0.51 * asIfFor40Gal - 1.5));
  }
}
