package org.quakebrake.core.verification.world;

import java.util.Locale;

/** A place, in degrees. The plane is taken to be flat, which is good to 1% over a railway. */
public record Spot(double latitude, double longitude) {
  private static final double KM_A_DEGREE = 111.195;

  public double kmTo(Spot other) {
    double east = eastKmTo(other);
    double north = northKmTo(other);
    return Math.sqrt(east * east + north * north);
  }

  public double azimuthTo(Spot other) {
    return (Math.toDegrees(StrictMath.atan2(eastKmTo(other), northKmTo(other))) + 360) % 360;
  }

  public Spot moved(double azimuthDeg, double km) {
    double north = km * StrictMath.cos(Math.toRadians(azimuthDeg)) / KM_A_DEGREE;
    double east = km * StrictMath.sin(Math.toRadians(azimuthDeg)) / KM_A_DEGREE;
    return new Spot(
        latitude + north, longitude + east / StrictMath.cos(Math.toRadians(latitude + north / 2)));
  }

  /** The point of the straight line between two places that is nearest to this one. */
  public Spot nearestBetween(Spot from, Spot to) {
    double east = from.eastKmTo(to);
    double north = from.northKmTo(to);
    double along =
        (from.eastKmTo(this) * east + from.northKmTo(this) * north) / (east * east + north * north);
    double share = Math.max(0, Math.min(1, along));
    return new Spot(
        from.latitude + share * (to.latitude - from.latitude),
        from.longitude + share * (to.longitude - from.longitude));
  }

  private double northKmTo(Spot other) {
    return (other.latitude - latitude) * KM_A_DEGREE;
  }

  private double eastKmTo(Spot other) {
    double middle = Math.toRadians((latitude + other.latitude) / 2);
    return (other.longitude - longitude) * KM_A_DEGREE * StrictMath.cos(middle);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2fN %.2fE", latitude, longitude);
  }
}
