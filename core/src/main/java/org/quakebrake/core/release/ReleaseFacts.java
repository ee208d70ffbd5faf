package org.quakebrake.core.release;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.protection.GroundState;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.railway.Segment;

/**
 * The facts about one alert at one segment.
 *
 * @param stoppedSince when the segment's trains were stopped
 * @param epicentre the estimated one
 * @param checked the best estimate's reach, if S-P, a network or JMA backs that estimate
 * @param stations how many stations take it for an earthquake
 * @param decidedOn the newest of the first sign, the S check and JMA's telegram
 * @param predictedGal the most that any source but the alert's estimate predicts for it
 */
public record ReleaseFacts(
    Segment segment,
    Instant stoppedSince,
    @Nullable Position epicentre,
    @Nullable SWaveCheck sWave,
    @Nullable Reach checked,
    int stations,
    Jma jma,
    Instant decidedOn,
    double predictedGal,
    Wait waiting) {

  /** What JMA has said about the earthquake. */
  public enum Jma {
    NOTHING,
    WARNING,
    CANCELLED
  }

  /** Whether a second station, or JMA, saw it too. */
  public boolean confirmed() {
    return stations > 1 || jma == Jma.WARNING;
  }

  /**
   * Whether the checked estimate puts the segment in the damage area; an unchecked one is taken to.
   */
  public boolean reached() {
    return checked == null || checked.reaches();
  }

  Evidence confirmation() {
    return stations > 1
        ? Evidence.of("confirmed.stations").with("stations", stations)
        : Evidence.of("confirmed.jma");
  }

  /** What the guard is told of the ground, beside the strong shaking {@code around} the segment. */
  public GroundState ground(List<Objection> around) {
    List<Objection> doubts = new ArrayList<>(waiting.doubts());
    doubts.addAll(around);
    // A station that has just stopped sending is not yet known to be silent.
    waiting
        .wayside()
        .unheardSince(decidedOn)
        .ifPresent(doubt -> doubts.add(new Objection(Objection.Kind.UNWATCHED, doubt)));
    boolean calm = waiting.measuredCalm();
    if (!calm && checked != null && checked.reaches()) {
      doubts.add(
          new Objection(
              Objection.Kind.STRONG_UNMEASURED, checked.describe(Evidence.of("guard.reached"))));
    }
    return new GroundState(waiting.limitGal(), doubts, calm);
  }
}
