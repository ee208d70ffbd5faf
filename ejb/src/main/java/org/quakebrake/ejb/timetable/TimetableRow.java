package org.quakebrake.ejb.timetable;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.timetable.Gtfs;

@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
@Entity
@Table(name = "timetable")
class TimetableRow {
  @Id private String id;

  @Column(name = "turn")
  private long turn;

  private String name;

  @Column(name = "imported_at")
  private Instant importedAt;

  @Column(name = "imported_by")
  private String importedBy;

  @Column(name = "first_day")
  private LocalDate firstDay;

  @Column(name = "last_day")
  private LocalDate lastDay;

  @Column(name = "trips")
  private int trips;

  @Column(name = "route_types")
  private String routeTypes;

  private byte[] feed;

  protected TimetableRow() {}

  TimetableRow(Edition edition, long turn, byte[] feed, Settings readWith) {
    id = edition.id();
    this.turn = turn;
    name = edition.name();
    importedAt = edition.importedAt();
    importedBy = edition.importedBy();
    firstDay = edition.firstDay();
    lastDay = edition.lastDay();
    trips = edition.trips();
    routeTypes = readWith.text(RailwaySettings.ROUTE_TYPES);
    this.feed = feed;
  }

  /** Reads the feed as it was read at its import, whatever the settings are now. */
  Imported<Timetable> timetable() {
    return Gtfs.read(
        name, feed, Settings.defaults().with(RailwaySettings.ROUTE_TYPES.key(), routeTypes));
  }
}
