package org.quakebrake.core.release;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.protection.Objection;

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
  public static final double SLOW_S_KM_S = 3.2;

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

  /** Why the stations do not show that the shaking has passed quietly. */
  List<Objection> doubts() {
    List<Objection> doubts = new ArrayList<>();
    if (now.isBefore(end)) {
      doubts.add(
          new Objection(
              Objection.Kind.SHAKING_EXPECTED,
              Evidence.of("wait.running").with("seconds", Seconds.between(now, end))));
    }
    if (!wayside.isEmpty() && !wayside.anyWorking()) {
      doubts.add(new Objection(Objection.Kind.NO_WITNESS, Evidence.of("wait.no_witness")));
    } else {
      // An estimate can still grow, or be cut short, while the stations behind it shake or are
      // silent.
      (wayside.isEmpty() ? raisers.doubt(end, Double.MAX_VALUE) : wayside.doubt(end, limitGal))
          .ifPresent(doubt -> doubts.add(new Objection(Objection.Kind.UNSETTLED, doubt)));
    }
    raisers
        .doubt(end, limitGal)
        .ifPresent(doubt -> doubts.add(new Objection(Objection.Kind.UNQUIET, doubt)));
    return doubts;
  }

  /** Whether no wayside station shows shaking that has yet to die down. */
  public boolean hasSettledAtTheWayside() {
    return wayside
        .doubt(end, limitGal)
        .filter(doubt -> doubt.finding().equals("wait.growing"))
        .isEmpty();
  }

  /** Whether wayside stations watched the shaking pass below the limit. */
  public boolean measuredCalm() {
    return !wayside.isEmpty() && !now.isBefore(end) && wayside.doubt(end, limitGal).isEmpty();
  }
}
