package org.quakebrake.ejb.inspection;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.ejb.storage.StorableText;

@Embeddable
record ResultColumns(
    @Column(name = "result_at") Instant found,
    @Column(name = "result_by") String login,
    @Column(name = "result_reporter") String reporter,
    @Column(name = "result_note") String note) {
  static ResultColumns of(InspectionTask.Result result) {
    return new ResultColumns(
        result.at(),
        result.by(),
        StorableText.of(result.reporter()),
        StorableText.of(result.note()));
  }

  InspectionTask.Result result() {
    return new InspectionTask.Result(found, login, reporter, note);
  }
}
