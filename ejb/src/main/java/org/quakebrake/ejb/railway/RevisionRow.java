package org.quakebrake.ejb.railway;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@SuppressWarnings("UnusedVariable") // Its columns are read only by queries.
@Entity
@Table(name = "reference_revision")
class RevisionRow {
  @Id private String part;
  private long revision;

  protected RevisionRow() {}
}
