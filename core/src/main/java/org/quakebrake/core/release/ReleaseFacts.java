package org.quakebrake.core.release;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;

/**
 * The facts about one alert at one segment.
 *
 * @param stoppedSince when the segment's trains were stopped
 * @param epicentre the estimated one
 * @param checked the best estimate's reach, if S-P, a network or JMA backs that estimate
 * @param stations how many stations take it for an earthquake
 * @param decidedOn the newest of the first sign, the S check and JMA's telegram
 * @param predictedGal the most that the segment's own and nearby stations have predicted for it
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
}
