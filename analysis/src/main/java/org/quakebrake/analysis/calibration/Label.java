package org.quakebrake.analysis.calibration;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;

/**
 * What is known about one record from elsewhere. Without a magnitude and a place it still teaches
 * the noise tests what an earthquake looks like.
 *
 * @param file the name of the file that holds the vertical
 * @param event the earthquake, which records share
 * @param start the time from which {@code pS} counts, if not from the record's own start
 * @param picked whether the label file has P onsets; a record without one then has none to learn
 *     from
 */
public record Label(
    String file,
    String event,
    @Nullable Double magnitude,
    @Nullable Double distanceKm,
    @Nullable Position epicentre,
    double depthKm,
    @Nullable Instant start,
    @Nullable Double pS,
    boolean picked) {
  /** The epicentral distance as labelled, or else from the station's place, if either is known. */
  public @Nullable Double distanceKmFrom(@Nullable Position station) {
    if (distanceKm != null || epicentre == null || station == null) {
      return distanceKm;
    }
    return station.distanceKm(epicentre);
  }
}
