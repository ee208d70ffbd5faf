package org.quakebrake.core.source;

import java.time.Instant;
import org.quakebrake.core.geo.Position;

/**
 * Where and how large an earthquake is thought to be.
 *
 * @param at the time of the newest sample that was used
 * @param uncertaintyKm the standard error of the epicentre
 * @param stations how many stations it rests on; 0 for a JMA warning
 */
public record SourceEstimate(
    Instant at,
    Instant origin,
    Position epicentre,
    double depthKm,
    double magnitude,
    double uncertaintyKm,
    double magnitudeUncertainty,
    int stations) {

  public SourceEstimate withMagnitude(double other) {
    return new SourceEstimate(
        at, origin, epicentre, depthKm, other, uncertaintyKm, magnitudeUncertainty, stations);
  }
}
