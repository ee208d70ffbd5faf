package org.quakebrake.core.stream;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.WireName;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Station;

/**
 * How a station is doing.
 *
 * @param fault what is wrong, while the state is {@code FAULTY}
 * @param lastHeard when its last frame arrived
 * @param delayS how old that frame's last sample was then; below zero if its clock is ahead
 * @param noiseGal the vertical's root mean square over the last seconds
 * @param contact null unless the station runs {@code quakebrake station}
 */
public record StationHealth(
    String station,
    State state,
    Fault.@Nullable Kind fault,
    @Nullable Instant lastHeard,
    @Nullable Double delayS,
    @Nullable Double noiseGal,
    @Nullable Double rateHz,
    long frames,
    @Nullable ContactStatus contact) {
  /** Only a station that is {@code OK} is evidence of calm. */
  public enum State implements WireName {
    OK,
    SILENT,
    FAULTY,
    MAINTENANCE
  }

  /** A station from which nothing has been heard. */
  public static StationHealth unheard(Station station, Instant now) {
    return unheard(station, now, null);
  }

  static StationHealth unheard(Station station, Instant now, @Nullable ContactStatus contact) {
    State state = station.inMaintenanceAt(now) ? State.MAINTENANCE : State.SILENT;
    return new StationHealth(station.id(), state, null, null, null, null, null, 0, contact);
  }

  public boolean working() {
    return state == State.OK;
  }
}
