package org.quakebrake.ejb.alert;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.warning.AreaForecast;
import org.quakebrake.core.warning.Warning;

@Embeddable
record WarningColumns(
    @Column(name = "warning_event") String event,
    @Column(name = "warning_product") String product,
    @Column(name = "warning_serial") int serial,
    @Column(name = "warning_issued") Instant issued,
    @Column(name = "warning_cancelled") boolean cancelled,
    @Column(name = "warning_drill") boolean drill,
    @Column(name = "warning_origin") @Nullable Instant origin,
    @Column(name = "warning_latitude") @Nullable Double latitude,
    @Column(name = "warning_longitude") @Nullable Double longitude,
    @Column(name = "warning_depth_km") @Nullable Double depthKm,
    @Column(name = "warning_magnitude") @Nullable Double magnitude,
    @Column(name = "warning_assumed") boolean assumed,
    @Column(name = "warning_intensity") @Nullable Double intensity) {
  static WarningColumns of(Warning warning) {
    Position epicentre = warning.epicentre();
    return new WarningColumns(
        warning.event(),
        warning.product(),
        warning.serial(),
        warning.issued(),
        warning.cancelled(),
        warning.drill(),
        warning.origin(),
        epicentre == null ? null : epicentre.latitude(),
        epicentre == null ? null : epicentre.longitude(),
        warning.depthKm(),
        warning.magnitude(),
        warning.assumed(),
        warning.intensity());
  }

  Warning warning(List<AreaForecast> areas) {
    return new Warning(
        event,
        product,
        serial,
        issued,
        cancelled,
        drill,
        origin,
        latitude == null || longitude == null ? null : new Position(latitude, longitude),
        depthKm,
        magnitude,
        assumed,
        intensity,
        areas);
  }
}
