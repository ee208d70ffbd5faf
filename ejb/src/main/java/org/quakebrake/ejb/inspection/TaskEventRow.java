package org.quakebrake.ejb.inspection;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.ejb.storage.Revised;
import org.quakebrake.ejb.storage.StorableText;

/** An assignment or a report. */
@Entity
@Table(name = "inspection_event")
public class TaskEventRow extends Revised {
  @Column(name = "task_id")
  private String task;

  @Column(name = "done_at")
  private Instant doneAt;

  @Enumerated(EnumType.STRING)
  private TaskAction.Kind kind;

  @Column(name = "done_by")
  private String doneBy;

  private String name;
  private String note;

  @Enumerated(EnumType.STRING)
  private Action.Outcome outcome;

  void set(Entry.OfTaskAction entry) {
    TaskAction action = entry.action();
    task = action.task().id();
    doneAt = entry.at();
    kind = action.kind();
    doneBy = action.by();
    name = StorableText.of(action.name());
    note = StorableText.of(action.note());
    outcome = entry.outcome();
  }

  TaskEvent event(List<String> photographs) {
    return new TaskEvent(getId(), task, doneAt, kind, doneBy, name, note, outcome, photographs);
  }
}
