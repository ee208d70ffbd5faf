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
  /** The first seconds of a P wave can show no larger magnitude. */
  private static final double LARGEST = 8;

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
    Magnitude magnitude = magnitude(ownMagnitude, own, settings);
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

  /**
   * The source of a station's second onset, if it lies where that of its {@code first} did. The
   * path and the site are then the same, so ten times the P wave is one magnitude more.
   */
  static SourceEstimate repeating(
      SourceEstimate earlier,
      Pick first,
      Pick pick,
      StationEstimate own,
      AssociationContext context) {
    double km = earlier.epicentre().distanceKm(pick.position());
    // The first onset may have been a faint precursor of the earthquake that it was put down to.
    StationEstimate firstOwn = first.estimate();
    double firstMagnitude =
        firstOwn == null ? 0 : Math.min(earlier.magnitude(), firstOwn.magnitudeAt(km));
    double byAmplitude = Math.min(LARGEST, firstMagnitude + pick.riseOver(first));
    Magnitude magnitude =
        magnitude(Math.max(own.magnitudeAt(km), byAmplitude), own, context.settings());
    return new SourceEstimate(
        pick.detection().at(),
        Seconds.after(pick.onset(), -context.times().p(km, earlier.depthKm())),
        earlier.epicentre(),
        earlier.depthKm(),
        magnitude.value(),
        earlier.uncertaintyKm(),
        magnitude.uncertainty(),
        1);
  }

  private static Magnitude magnitude(double value, StationEstimate own, Settings settings) {
    return Magnitude.of(
        List.of(new Magnitude.Reading(value, own.windowS())),
        settings.get(NetworkSettings.MAGNITUDE_ERROR));
  }
}
