package org.quakebrake.ejb.railway;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "reference_revision")
class RevisionRow {
  @Id private String part;
  private long revision;

  protected RevisionRow() {}

  ReferencePart part() {
    return ReferencePart.valueOf(part);
  }

  long revision() {
    return revision;
  }
}
