package org.quakebrake.ejb.control;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.ejb.storage.Revised;
import org.quakebrake.formats.input.Json;

/** A hold: whole as JSON, with the columns that searches need. */
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
@Entity
@Table(name = "holds")
public class HoldRow extends Revised {
  @Column(name = "segment_id")
  private String segment;

  @Column(name = "alert_id")
  private @Nullable String alert;

  private Instant began;
  private @Nullable Instant lifted;

  @Column(name = "lift_reason")
  private @Nullable String liftReason;

  @Column(name = "inspection_owed")
  private boolean inspectionOwed;

  private String document;

  void set(Hold hold) {
    Lift lift = hold.lift();
    segment = hold.segment();
    alert = hold.alert();
    began = hold.began();
    lifted = lift == null ? null : lift.at();
    liftReason = lift == null ? null : lift.reason().name();
    inspectionOwed = lift != null && lift.inspectionOwed();
    document = Json.write(hold);
  }

  Hold hold() {
    return Json.read("stored hold " + id(), document, Hold.class);
  }
}
