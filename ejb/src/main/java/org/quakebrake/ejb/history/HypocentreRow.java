package org.quakebrake.ejb.history;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.history.Hypocentre;

@Entity
@Table(name = "hypocentre")
class HypocentreRow {
  @Id
  @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "hypocentre_id")
  @SequenceGenerator(name = "hypocentre_id", sequenceName = "hypocentre_id", allocationSize = 1000)
  private long id;

  @Column(name = "origin_time")
  private Instant originTime;

  private double latitude;
  private double longitude;

  @Column(name = "depth_km")
  private @Nullable Double depthKm;

  private @Nullable Double magnitude;
  private @Nullable String alert;
  private boolean withdrawn;

  protected HypocentreRow() {}

  HypocentreRow(Hypocentre hypocentre, @Nullable String alert) {
    take(hypocentre);
    this.alert = alert;
  }

  void correct(Hypocentre hypocentre) {
    take(hypocentre);
  }

  private void take(Hypocentre hypocentre) {
    originTime = hypocentre.time();
    latitude = hypocentre.latitude();
    longitude = hypocentre.longitude();
    depthKm = hypocentre.depthKm();
    magnitude = hypocentre.magnitude();
  }

  boolean withdrawn() {
    return withdrawn;
  }

  void withdraw() {
    withdrawn = true;
  }

  StoredHypocentre stored() {
    return new StoredHypocentre(
        id, new Hypocentre(originTime, latitude, longitude, depthKm, magnitude), alert);
  }
}
