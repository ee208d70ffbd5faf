package org.quakebrake.ejb.audit;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.quakebrake.ejb.storage.StorableText;

@Entity
@Immutable
@Table(name = "audit_entry")
class AuditRow {
  @Id private String id;

  @Column(name = "done_at")
  private Instant doneAt;

  private String who;
  private String action;
  private String subject;
  private String detail;

  protected AuditRow() {}

  AuditRow(String id, AuditEntry entry) {
    this.id = id;
    this.doneAt = entry.at();
    this.who = StorableText.of(entry.who());
    this.action = entry.action();
    this.subject = StorableText.of(entry.subject());
    this.detail = StorableText.of(entry.detail());
  }

  AuditEntry entry() {
    return new AuditEntry(doneAt, who, action, subject, detail);
  }
}
