package org.quakebrake.web.station;

import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.ContactStatus;
import org.quakebrake.core.stream.StationHealth;

/** A station, and how it is doing. */
public record StationStatus(Station station, StationHealth health) {
  /** Whether it should be working, and is not. */
  public boolean troubled() {
    return health.state() == StationHealth.State.FAULTY
        || health.state() == StationHealth.State.SILENT;
  }

  /** Whether it has a contact of its own, which is not known to be closed. */
  public boolean contactStops() {
    ContactStatus contact = health.contact();
    return contact != null && contact.state() != ContactStatus.State.CLOSED;
  }

  /** Whether its program's clock is a second or more from the server's. */
  public boolean clockIsOff() {
    ContactStatus contact = health.contact();
    return contact != null && Math.abs(contact.clockAheadS()) >= 1;
  }

  public double backlogMegabytes() {
    ContactStatus contact = health.contact();
    return contact == null ? 0 : contact.backlogBytes() / 1e6;
  }
}
