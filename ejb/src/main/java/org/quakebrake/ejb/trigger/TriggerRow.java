package org.quakebrake.ejb.trigger;

import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.station.Detection;
import org.quakebrake.ejb.alert.AlertRow;
import org.quakebrake.ejb.alert.DetectionColumns;
import org.quakebrake.ejb.storage.Revised;

/** A trigger. The journal and an administrator change different columns, and write only those. */
@Entity
@Table(name = "station_trigger")
public class TriggerRow extends Revised {
  @Embedded private DetectionColumns seen;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "alert_id")
  private @Nullable AlertRow alert;

  @Column(name = "marked_by", updatable = false)
  private @Nullable String markedBy;

  void set(Detection detection, @Nullable AlertRow alert) {
    seen = DetectionColumns.of(detection);
    if (alert != null) {
      this.alert = alert;
    }
  }

  Trigger trigger() {
    return new Trigger(getId(), seen.detection(), alert == null ? null : alert.getId(), markedBy);
  }
}
