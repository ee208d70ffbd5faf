package org.quakebrake.ejb.alert;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.ejb.storage.Revised;
import org.quakebrake.formats.input.Json;

/** An alert: whole as JSON, with the columns that searches need. */
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
@Entity
@Table(name = "alerts")
public class AlertRow extends Revised {
  private Instant opened;
  private String state;
  private @Nullable String reason;
  private boolean merged;
  private String document;

  void set(Alert alert) {
    opened = alert.opened();
    state = alert.state().name();
    reason = alert.reason() == null ? null : alert.reason().name();
    merged = alert.mergedInto() != null;
    document = Json.write(alert);
  }

  Alert alert() {
    return Json.read("stored alert " + id(), document, Alert.class);
  }
}
