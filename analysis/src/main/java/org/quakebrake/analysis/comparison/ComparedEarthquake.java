package org.quakebrake.analysis.comparison;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What two sets of settings make of one earthquake.
 *
 * @param at when its first alert opened; with none, when its data begins
 * @param magnitude the largest final estimate, with the base settings
 * @param stored the server's alerts that it stands for, if it came from there
 */
public record ComparedEarthquake(
    Instant at, @Nullable Double magnitude, List<ComparedStop> stops, @Nullable Stored stored) {

  /**
   * How well the stored waveforms stand for what happened.
   *
   * @param waveforms the stations that have any
   * @param presumedCalm the stations that have none, and are taken to have been at rest
   * @param segmentsHeld how many segments these alerts really held
   * @param segmentsHeldAgain how many of those the base settings stop here
   */
  public record Stored(
      List<String> alerts,
      boolean drill,
      int waveforms,
      int presumedCalm,
      int segmentsHeld,
      int segmentsHeldAgain) {}

  public ComparedEarthquake from(Stored alerts) {
    return new ComparedEarthquake(at, magnitude, stops, alerts);
  }

  public StopTotals totals() {
    return StopTotals.of(stops);
  }

  /** The stops that are not the same on both sides: the lost ones, the gained ones, the rest. */
  public List<ComparedStop> differences() {
    return stops.stream()
        .filter(stop -> stop.change() != ComparedStop.Change.SAME)
        .sorted(Comparator.comparing(ComparedStop::change))
        .toList();
  }
}
