package org.quakebrake.ejb.monitoring;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "alarm_acknowledgement")
class AlarmAcknowledgementRow {
  @Id private String id;
  private String cause;

  @Column(name = "acknowledged_by")
  private String acknowledgedBy;

  @Column(name = "acknowledged_at")
  private Instant acknowledgedAt;

  protected AlarmAcknowledgementRow() {}

  AlarmAcknowledgementRow(AlarmAcknowledgement given) {
    id = given.id();
    cause = given.cause();
    acknowledgedBy = given.by();
    acknowledgedAt = given.at();
  }

  AlarmAcknowledgement acknowledgement() {
    return new AlarmAcknowledgement(id, cause, acknowledgedBy, acknowledgedAt);
  }
}
