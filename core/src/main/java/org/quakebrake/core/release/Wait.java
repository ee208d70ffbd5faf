package org.quakebrake.core.release;

import java.time.Instant;
import java.util.Optional;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.geo.Seconds;

/** The time in which shaking may still reach a segment, and the stations that watch it pass. */
public record Wait(
    Instant sArrival,
    Instant end,
    Instant now,
    double limitGal,
    ObservingStations wayside,
    ObservingStations raisers) {
  /** The crust's P speed. */
  static final double P_KM_S = 6.0;

  /** A slow S speed, so that the wait errs long. */
  private static final double SLOW_S_KM_S = 3.2;

  /**
   * The latest S at a place {@code beyondKm} past a station, for a source {@code sourceKm} from
   * that station.
   */
  public static Instant latestS(Instant onset, double sourceKm, double spKmS, double beyondKm) {
    return Seconds.after(onset, sourceKm / spKmS + beyondKm / SLOW_S_KM_S);
  }

  /** How long a fault of this size keeps breaking: 5 s at M6, 16 s at M7 and 50 s at M8. */
  public static double ruptureS(double magnitude) {
    return Math.pow(10, 0.5 * magnitude - 2.3);
  }

  /** The safety rule that leaves the hold to a dispatcher, whatever the release rules find. */
  public Optional<Evidence> overruling() {
    return wayside
        .silent()
        .map(station -> Evidence.of("safety.silent").with("station", station))
        .or(
            () ->
                wayside.peakGal() >= limitGal
                    ? Optional.of(Evidence.of("safety.not_calm").with("limit", limitGal))
                    : Optional.empty());
  }

  /** Why the shaking is not known to have passed the segment below its limit, if it is not. */
  Optional<Evidence> unpassed() {
    return now.isBefore(end)
        ? Optional.of(Evidence.of("wait.running").with("seconds", Seconds.between(now, end)))
        : wayside.doubt(end, limitGal);
  }

  /**
   * Why the wait has not passed quietly, at the segment and at the stations that raised the alert.
   */
  Optional<Evidence> unquiet() {
    return unpassed().or(() -> raisers.doubt(end, limitGal));
  }

  /** Whether wayside stations watched the shaking pass below the limit. */
  public boolean measuredCalm() {
    return !wayside.isEmpty() && unpassed().isEmpty();
  }
}
