package org.quakebrake.web.restart;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.ejb.inspection.TaskEvent;

/**
 * A task on the restart board.
 *
 * @param rank from 1, among all that are on the board
 * @param events oldest first; none while the database is down
 */
public record RankedTask(int rank, InspectionTask task, List<TaskEvent> events) {
  /** Every report on it, also those from before it was reopened. */
  public List<TaskEvent> reports() {
    return events.stream().filter(event -> event.kind() != TaskAction.Kind.ASSIGN).toList();
  }

  /** Its result, where none of {@link #reports} tells of that. */
  public InspectionTask.@Nullable Result unreportedResult() {
    InspectionTask.Result result = task.result();
    return result == null
            || reports().stream()
                .anyMatch(
                    report ->
                        report.name().equals(result.reporter())
                            && report.note().equals(result.note()))
        ? null
        : result;
  }

  /** When its team was sent to it. */
  Optional<Instant> assigned() {
    return events.stream()
        .filter(
            event ->
                task.state() == InspectionTask.State.ASSIGNED
                    && event.kind() == TaskAction.Kind.ASSIGN)
        .map(TaskEvent::at)
        .max(Instant::compareTo);
  }
}
