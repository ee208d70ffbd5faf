package org.quakebrake.core.shaking;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One alert's shaking along all the track, as estimated at one moment.
 *
 * @param fault the line source, where one was fitted; it runs through the alert's epicentre
 * @param stations those that the estimate rests on
 */
public record ShakingMap(
    String alert,
    Instant at,
    @Nullable FaultLine fault,
    List<StretchShaking> stretches,
    List<StationPeak> stations) {

  /**
   * What one station has measured.
   *
   * @param passed whether the shaking has passed it; until then the peak is a lower bound
   * @param departure log10 of its peak over what its neighbours led one to expect on usual ground,
   *     once the earthquake is over and if there are enough of them to tell
   */
  public record StationPeak(
      String station, double peakGal, boolean passed, @Nullable Double departure) {}
}
