package org.quakebrake.ejb.control;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.quakebrake.core.control.Measured;

@Embeddable
record MeasuredColumns(
    @Column(name = "measured_by") String station,
    @Column(name = "measured_gal") double peakGal,
    @Column(name = "measured_intensity") double intensity,
    @Column(name = "measured_si_kine") double siKine,
    @Column(name = "measured_at_limit") boolean atLimit,
    @Column(name = "measured_clipped") boolean clipped,
    @Column(name = "measured_inspection") @Enumerated(EnumType.STRING)
        Measured.Inspection inspection) {
  static MeasuredColumns of(Measured measured) {
    return new MeasuredColumns(
        measured.station(),
        measured.peakGal(),
        measured.intensity(),
        measured.siKine(),
        measured.atLimit(),
        measured.clipped(),
        measured.inspection());
  }

  Measured measured() {
    return new Measured(station, peakGal, intensity, siKine, atLimit, clipped, inspection);
  }
}
