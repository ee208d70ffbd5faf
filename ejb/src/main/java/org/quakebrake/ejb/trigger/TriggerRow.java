package org.quakebrake.ejb.trigger;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.station.Detection;
import org.quakebrake.ejb.storage.Revised;
import org.quakebrake.formats.input.Json;

/** A trigger. The journal and an administrator change different columns, and write only those. */
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
@Entity
@Table(name = "triggers")
@DynamicUpdate
public class TriggerRow extends Revised {
  @Column(name = "station_id")
  private String station;

  private Instant onset;
  private String verdict;

  @Column(name = "alert_id")
  private @Nullable String alert;

  @Column(name = "marked_by")
  private @Nullable String markedBy;

  private String document;

  void set(Detection detection, @Nullable String alertId) {
    station = detection.station();
    onset = detection.onset();
    verdict = detection.verdict().name();
    if (alertId != null) {
      alert = alertId;
    }
    document = Json.write(detection);
  }

  void markBy(@Nullable String who) {
    markedBy = who;
  }

  Trigger trigger() {
    return new Trigger(
        id(), Json.read("stored trigger " + id(), document, Detection.class), alert, markedBy);
  }
}
