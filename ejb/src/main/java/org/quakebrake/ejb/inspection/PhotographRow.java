package org.quakebrake.ejb.inspection;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.quakebrake.core.control.Ids;

/** A stored photograph. It is in the database so that a backup holds it. */
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
@Entity
@Table(name = "inspection_photo")
public class PhotographRow {
  @Id private String id;

  @Column(name = "task_id")
  private String task;

  @Column(name = "report_id")
  private String report;

  private int ordinal;

  @Column(name = "media_type")
  private String mediaType;

  private byte[] picture;

  static PhotographRow of(String task, String report, int ordinal, Photograph photograph) {
    PhotographRow row = new PhotographRow();
    row.id = Ids.of(report, ordinal);
    row.task = task;
    row.report = report;
    row.ordinal = ordinal;
    row.mediaType = photograph.mediaType();
    row.picture = photograph.bytes();
    return row;
  }

  Photograph photograph() {
    return new Photograph(mediaType, picture);
  }
}
