package org.quakebrake.ejb.shaking;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.quakebrake.ejb.storage.Revised;

/** What one earthquake showed of one station's ground. */
@SuppressWarnings("UnusedVariable") // The columns are read only by a query.
@Entity
@Table(name = "station_departures")
public class StationDepartureRow extends Revised {
  private String station;
  private double departure;

  void set(String stationId, double value) {
    station = stationId;
    departure = value;
  }
}
