package org.quakebrake.ejb.control;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.BatchSize;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.ejb.alert.AlertRow;
import org.quakebrake.ejb.storage.Revised;

/** A hold, with what each release rule last found. */
@Entity
@Table(name = "segment_hold")
public class HoldRow extends Revised {
  @Column(name = "segment_id")
  private String segment;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "alert_id")
  private @Nullable AlertRow alert;

  @Enumerated(EnumType.STRING)
  private StopReason reason;

  private Instant began;
  @Embedded private EvidenceColumns cause;

  @Column(name = "s_arrival")
  private @Nullable Instant sArrival;

  @Column(name = "predicted_gal")
  private @Nullable Double predictedGal;

  @Embedded private @Nullable MeasuredColumns shaking;
  private boolean manual;

  private @Nullable Boolean assessed;
  @Embedded private @Nullable LiftColumns lift;

  @ElementCollection
  @CollectionTable(name = "hold_review", joinColumns = @JoinColumn(name = "hold_id"))
  @OrderColumn(name = "ordinal")
  @BatchSize(size = BATCH)
  private List<ReviewColumns> reviews = new ArrayList<>();

  void set(Hold hold, @Nullable AlertRow alert) {
    this.alert = alert;
    segment = hold.segment();
    reason = hold.reason();
    began = hold.began();
    cause = EvidenceColumns.of(hold.evidence());
    sArrival = hold.sArrival();
    predictedGal = hold.predictedGal();
    shaking = hold.measured() == null ? null : MeasuredColumns.of(hold.measured());
    manual = hold.manual();
    replace(reviews, hold.reviews(), ReviewColumns::of);
    Lift end = hold.lift();
    lift = end == null ? null : LiftColumns.of(end);
    assessed = hold.assessed();
  }

  /** A hold whose alert was merged into another after it was last stored belongs to that one. */
  Hold hold() {
    return new Hold(
        getId(),
        segment,
        alert == null ? null : alert.surviving().getId(),
        reason,
        began,
        cause.evidence(),
        sArrival,
        predictedGal,
        shaking == null ? null : shaking.measured(),
        manual,
        reviews.stream().map(ReviewColumns::review).toList(),
        lift == null ? null : lift.lift(),
        Boolean.TRUE.equals(assessed));
  }
}
