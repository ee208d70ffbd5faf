package org.quakebrake.ejb.alert;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.source.SourceEstimate;

@Embeddable
record SourceColumns(
    Instant estimated,
    Instant origin,
    double latitude,
    double longitude,
    @Column(name = "depth_km") double depthKm,
    double magnitude,
    @Column(name = "uncertainty_km") double uncertaintyKm,
    @Column(name = "magnitude_uncertainty") double magnitudeUncertainty,
    int stations) {
  static SourceColumns of(SourceEstimate estimate) {
    return new SourceColumns(
        estimate.at(),
        estimate.origin(),
        estimate.epicentre().latitude(),
        estimate.epicentre().longitude(),
        estimate.depthKm(),
        estimate.magnitude(),
        estimate.uncertaintyKm(),
        estimate.magnitudeUncertainty(),
        estimate.stations());
  }

  SourceEstimate estimate() {
    return new SourceEstimate(
        estimated,
        origin,
        new Position(latitude, longitude),
        depthKm,
        magnitude,
        uncertaintyKm,
        magnitudeUncertainty,
        stations);
  }
}
