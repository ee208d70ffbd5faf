package org.quakebrake.core.source;

import java.time.Instant;
import java.util.List;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.NetworkSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.StationEstimate;

/**
 * The source that one station's estimate gives. Without a direction, it is centred on the station.
 */
final class OneStationSource {
  private OneStationSource() {}

  static SourceEstimate of(
      Pick pick, StationEstimate own, double ownMagnitude, Instant at, AssociationContext context) {
    Settings settings = context.settings();
    Double azimuthDeg = own.backAzimuthDeg();
    double km = own.distanceKm();
    double depthKm = settings.get(NetworkSettings.DEPTH_KM);
    double along = Math.log(10) * settings.get(NetworkSettings.DISTANCE_ERROR);
    double across =
        azimuthDeg == null
            ? Math.sqrt(2)
            : Math.toRadians(settings.get(NetworkSettings.AZIMUTH_ERROR_DEG));
    Magnitude magnitude =
        Magnitude.of(
            List.of(new Magnitude.Reading(ownMagnitude, own.windowS())),
            settings.get(NetworkSettings.MAGNITUDE_ERROR));
    return new SourceEstimate(
        at,
        Seconds.after(pick.onset(), -context.times().p(km, depthKm)),
        azimuthDeg == null ? pick.position() : pick.position().moved(azimuthDeg, km),
        depthKm,
        magnitude.value(),
        km * Math.hypot(along, across),
        magnitude.uncertainty(),
        1);
  }
}
