package org.quakebrake.ejb.control;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Lift;
import org.quakebrake.ejb.alert.AlertRow;
import org.quakebrake.ejb.storage.StorableText;

/** An inspection that a lifted hold left owing, or that a dispatcher recorded to lift one. */
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
@Entity
@Table(name = "inspection")
public class InspectionRow {
  /** How far an inspection has got. */
  enum State {
    OWED,
    RECORDED,
    /** It was owed, and ended with no report of its own: a later hold has taken it over. */
    SUPERSEDED
  }

  @Id private String id;
  @Version private long version;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  @JoinColumn(name = "hold_id")
  private HoldRow hold;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "alert_id")
  private @Nullable AlertRow alert;

  @Column(name = "segment_id")
  private String segment;

  @Enumerated(EnumType.STRING)
  private State state;

  @Column(name = "recorded_by")
  private @Nullable String recordedBy;

  private @Nullable String report;

  protected InspectionRow() {}

  InspectionRow(HoldRow hold, String segment) {
    this.id = hold.getId();
    this.hold = hold;
    this.segment = segment;
    this.state = State.OWED;
  }

  void set(@Nullable AlertRow alert, Lift lift) {
    this.alert = alert;
    report = lift.inspection() == null ? null : StorableText.of(lift.inspection());
    recordedBy = report == null ? null : lift.by();
    if (lift.inspectionOwed()) {
      state = State.OWED;
    } else {
      state = report == null ? State.SUPERSEDED : State.RECORDED;
    }
  }

  boolean isOwed() {
    return state == State.OWED;
  }

  @Nullable String report() {
    return report;
  }
}
