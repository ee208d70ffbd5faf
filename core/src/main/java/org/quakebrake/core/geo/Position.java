package org.quakebrake.core.geo;

/** A place on the surface, in degrees north and east. */
public record Position(double latitude, double longitude) {
  public static final double EARTH_RADIUS_KM = 6371.0;

  /** Exports and forms write 0, 0 for a position that nobody entered. */
  public boolean looksUnset() {
    return latitude == 0 && longitude == 0;
  }

  public double distanceKm(Position other) {
    double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
    double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(latitude))
                * Math.cos(Math.toRadians(other.latitude))
                * east
                * east;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }

  /** The direction in which {@code other} lies, clockwise from north, from 0 to 360. */
  public double azimuthDeg(Position other) {
    double from = Math.toRadians(latitude);
    double to = Math.toRadians(other.latitude);
    double east = Math.toRadians(other.longitude - longitude);
    double angle =
        Math.atan2(
            Math.sin(east) * Math.cos(to),
            Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(east));
    return (Math.toDegrees(angle) + 360) % 360;
  }

  /** The place reached by going {@code distanceKm} along a great circle. */
  public Position moved(double azimuthDeg, double distanceKm) {
    double arc = distanceKm / EARTH_RADIUS_KM;
    double heading = Math.toRadians(azimuthDeg);
    double from = Math.toRadians(latitude);
    double to =
        Math.asin(
            Math.sin(from) * Math.cos(arc) + Math.cos(from) * Math.sin(arc) * Math.cos(heading));
    double east =
        Math.atan2(
            Math.sin(heading) * Math.sin(arc) * Math.cos(from),
            Math.cos(arc) - Math.sin(from) * Math.sin(to));
    return new Position(Math.toDegrees(to), (longitude + Math.toDegrees(east) + 540) % 360 - 180);
  }
}
