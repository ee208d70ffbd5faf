package org.quakebrake.ejb.station;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.station.ChannelsJson;

@Entity
@Table(name = "station")
class StationRow {
  @Id private String id;
  private String name;
  private double latitude;
  private double longitude;

  @Enumerated(EnumType.STRING)
  private Station.Role role;

  @Column(name = "sp_km_s")
  private @Nullable Double spKmS;

  @Column(name = "gal_per_count")
  private @Nullable Double galPerCount;

  @Column(name = "maintenance_until")
  private @Nullable Instant maintenanceUntil;

  private String channels;

  protected StationRow() {}

  StationRow(Station station) {
    id = station.id();
    name = station.name();
    latitude = station.position().latitude();
    longitude = station.position().longitude();
    role = station.role();
    spKmS = station.spKmS();
    galPerCount = station.galPerCount();
    maintenanceUntil = station.maintenanceUntil();
    channels = ChannelsJson.write(station);
  }

  Station station() {
    return new Station(
        id,
        name,
        new Position(latitude, longitude),
        role,
        spKmS,
        galPerCount,
        maintenanceUntil,
        ChannelsJson.read(channels));
  }
}
