package org.quakebrake.core.verification.world;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.verification.world.Episode.Rupture;
import org.quakebrake.core.verification.world.RailwayPlan.Seismometer;

/** What a station says at {@code ms}, by its own true clock. */
public sealed interface StationReport {
  Seismometer station();

  long ms();

  /** The earthquake that is really behind it, which only the oracle is told. */
  @Nullable Rupture cause();

  /** The peak since the station's last report. */
  record Level(Seismometer station, long ms, @Nullable Rupture cause, double gal, boolean clipped)
      implements StationReport {}

  /**
   * All that the station knows of one trigger.
   *
   * @param sMs its S pick, or 0
   */
  record PWave(
      Seismometer station,
      long ms,
      @Nullable Rupture cause,
      long onsetMs,
      boolean noise,
      double windowS,
      double magnitude,
      double distanceKm,
      double azimuthDeg,
      double predictedGal,
      long sMs)
      implements StationReport {
    public static final double MAGNITUDE_A_DECADE = 1.5;

    /** The magnitude that the same wave means from another distance. */
    public double magnitudeAt(double km) {
      return magnitude + MAGNITUDE_A_DECADE * StrictMath.log10(Math.max(km, 1) / distanceKm);
    }
  }

  /** The station's data cannot be trusted. */
  record Unsound(Seismometer station, long ms, @Nullable Rupture cause) implements StationReport {}
}
