package org.quakebrake.ejb.alert;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.ejb.storage.Revised;

/** One of the estimates that an alert went through. */
@Entity
@Table(name = "alert_estimate")
public class EstimateRow extends Revised {
  @SuppressWarnings("UnusedVariable") // Read only by queries.
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  @JoinColumn(name = "alert_id")
  private AlertRow alert;

  @Embedded private SourceColumns source;

  void set(AlertRow alert, SourceEstimate estimate) {
    this.alert = alert;
    source = SourceColumns.of(estimate);
  }

  SourceEstimate estimate() {
    return source.estimate();
  }
}
