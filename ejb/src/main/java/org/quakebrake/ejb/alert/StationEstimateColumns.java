package org.quakebrake.ejb.alert;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.station.StationEstimate;

@Embeddable
record StationEstimateColumns(
    @Column(name = "window_s") double windowS,
    @Column(name = "distance_km") double distanceKm,
    double magnitude,
    @Column(name = "magnitude_per_decade") double magnitudePerDecade,
    @Column(name = "back_azimuth_deg") @Nullable Double backAzimuthDeg,
    @Column(name = "envelope_a") double envelopeA,
    @Column(name = "envelope_b") double envelopeB) {
  static StationEstimateColumns of(StationEstimate estimate) {
    return new StationEstimateColumns(
        estimate.windowS(),
        estimate.distanceKm(),
        estimate.magnitude(),
        estimate.magnitudePerDecade(),
        estimate.backAzimuthDeg(),
        estimate.envelopeA(),
        estimate.envelopeB());
  }

  StationEstimate estimate() {
    return new StationEstimate(
        windowS, distanceKm, magnitude, magnitudePerDecade, backAzimuthDeg, envelopeA, envelopeB);
  }
}
