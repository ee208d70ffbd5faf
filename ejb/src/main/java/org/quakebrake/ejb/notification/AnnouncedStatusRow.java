package org.quakebrake.ejb.notification;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.quakebrake.formats.input.Json;

@SuppressWarnings("UnusedVariable") // The id is Hibernate's.
@Entity
@Table(name = "announced_status")
class AnnouncedStatusRow {
  static final int ONLY = 1;

  @Id private int id = ONLY;
  private long revision;
  private String status = Json.write(AnnouncedStatus.CALM);

  protected AnnouncedStatusRow() {}

  void replace(AnnouncedStatus next) {
    revision++;
    status = Json.write(next);
  }

  Announcements.Stored stored() {
    return new Announcements.Stored(
        revision, Json.read("announced_status", status, AnnouncedStatus.class));
  }
}
