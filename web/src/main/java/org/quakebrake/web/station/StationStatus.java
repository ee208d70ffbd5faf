package org.quakebrake.web.station;

import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationHealth;

/** A station, and how it is doing. */
public record StationStatus(Station station, StationHealth health) {
  /** Whether it should be working, and is not. */
  public boolean troubled() {
    return health.state() == StationHealth.State.FAULTY
        || health.state() == StationHealth.State.SILENT;
  }
}
