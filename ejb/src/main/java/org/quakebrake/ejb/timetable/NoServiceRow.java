package org.quakebrake.ejb.timetable;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.quakebrake.core.timetable.NoService;
import org.quakebrake.formats.input.Json;

@Entity
@Table(name = "no_service")
class NoServiceRow {
  @Id private String id;
  private Instant begins;
  private Instant ends;
  private String segments;
  private String note;

  protected NoServiceRow() {}

  NoServiceRow(NoService period) {
    id = period.id();
    begins = period.from();
    ends = period.to();
    segments = Json.write(period.segments());
    note = period.note();
  }

  NoService period() {
    return new NoService(id, begins, ends, List.of(Json.read(id, segments, String[].class)), note);
  }
}
