package org.quakebrake.core.station;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one accelerometer channel's counts become ground motion, during one epoch.
 *
 * @param galPerCount negative where the sensor's polarity is reversed
 * @param azimuthDeg where positive counts point, clockwise from north
 * @param dipDeg how far they point below the horizontal, so -90 is up
 */
public record Channel(
    ChannelId id,
    @Nullable Instant from,
    @Nullable Instant until,
    double galPerCount,
    double azimuthDeg,
    double dipDeg) {

  /** A channel that points where its last letter says, taking 1, 2 and 3 as north, east and up. */
  public static Optional<Channel> byItsCode(ChannelId id, double galPerCount) {
    return switch (id.orientation()) {
      case 'Z', '3' -> Optional.of(new Channel(id, null, null, galPerCount, 0, -90));
      case 'N', '1' -> Optional.of(new Channel(id, null, null, galPerCount, 0, 0));
      case 'E', '2' -> Optional.of(new Channel(id, null, null, galPerCount, 90, 0));
      default -> Optional.empty();
    };
  }

  public boolean covers(Instant time) {
    return (from == null || !time.isBefore(from)) && (until == null || time.isBefore(until));
  }

  /** The unit vector along which the channel measures: up, north and east. */
  double[] direction() {
    double dip = Math.toRadians(dipDeg);
    double azimuth = Math.toRadians(azimuthDeg);
    return new double[] {
      -Math.sin(dip), Math.cos(dip) * Math.cos(azimuth), Math.cos(dip) * Math.sin(azimuth)
    };
  }
}
