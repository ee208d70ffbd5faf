package org.quakebrake.core.geo;

/** A position as a point on the unit sphere, where distances need no trigonometry. */
public record UnitVector(double x, double y, double z) {
  public static UnitVector of(Position position) {
    double latitude = Math.toRadians(position.latitude());
    double longitude = Math.toRadians(position.longitude());
    double ring = Math.cos(latitude);
    return new UnitVector(
        ring * Math.cos(longitude), ring * Math.sin(longitude), Math.sin(latitude));
  }

  /** The square of the straight line through the sphere that spans {@code km} of its surface. */
  static double squaredChord(double km) {
    double chord = 2 * Math.sin(Math.min(Math.PI, km / Position.EARTH_RADIUS_KM) / 2);
    return chord * chord;
  }

  double squaredChordTo(UnitVector other) {
    double dx = other.x - x;
    double dy = other.y - y;
    double dz = other.z - z;
    return dx * dx + dy * dy + dz * dz;
  }

  /** The straight line through the earth: within 0.1% of the distance, up to 1,000 km. */
  public double chordKm(UnitVector other) {
    return Position.EARTH_RADIUS_KM * Math.sqrt(squaredChordTo(other));
  }

  public double dot(UnitVector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  double distanceKm(UnitVector other) {
    return 2
        * Position.EARTH_RADIUS_KM
        * Math.asin(Math.min(1, Math.sqrt(squaredChordTo(other)) / 2));
  }

  /** How far along the way from {@code from} to {@code to} this point is passed, from 0 to 1. */
  double shareAlong(UnitVector from, UnitVector to) {
    double length = from.squaredChordTo(to);
    if (length == 0) {
      return 0;
    }
    double along =
        (x - from.x) * (to.x - from.x)
            + (y - from.y) * (to.y - from.y)
            + (z - from.z) * (to.z - from.z);
    return Math.max(0, Math.min(1, along / length));
  }

  /** The point on the surface at a share of the way to {@code to}. */
  UnitVector towards(UnitVector to, double share) {
    double nx = x + share * (to.x - x);
    double ny = y + share * (to.y - y);
    double nz = z + share * (to.z - z);
    double length = Math.sqrt(nx * nx + ny * ny + nz * nz);
    return new UnitVector(nx / length, ny / length, nz / length);
  }

  Position position() {
    return new Position(
        Math.toDegrees(Math.atan2(z, Math.hypot(x, y))), Math.toDegrees(Math.atan2(y, x)));
  }
}
