package org.quakebrake.ejb.alert;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import org.quakebrake.core.warning.AreaForecast;

@Embeddable
record ForecastColumns(
    @Column(name = "area_code") String code,
    @Column(name = "area_name") String name,
    double intensity) {
  static ForecastColumns of(AreaForecast area) {
    return new ForecastColumns(area.code(), area.name(), area.intensity());
  }

  AreaForecast forecast() {
    return new AreaForecast(code, name, intensity);
  }
}
