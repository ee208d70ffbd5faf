package org.quakebrake.ejb.shaking;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.ejb.storage.Revised;
import org.quakebrake.formats.input.Json;

/** An alert's newest map, under the alert's id. */
@SuppressWarnings("UnusedVariable") // The time is read only by a query.
@Entity
@Table(name = "shaking_maps")
public class ShakingMapRow extends Revised {
  private Instant estimated;
  private String document;

  void set(ShakingMap map) {
    estimated = map.at();
    document = Json.write(map);
  }

  ShakingMap map() {
    return Json.read("stored shaking of alert " + getId(), document, ShakingMap.class);
  }
}
