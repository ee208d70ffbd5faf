package org.quakebrake.ejb.notification;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.inspection.InspectionTask;

/**
 * The railway as the recipients last heard of it.
 *
 * @param segments how each stands that does not run at full speed
 * @param tasks those that are open or failed
 */
public record AnnouncedStatus(Map<String, String> segments, Set<Task> tasks, Set<String> blind) {
  static final AnnouncedStatus CALM = new AnnouncedStatus(Map.of(), Set.of(), Set.of());

  /** What is news about a task, when it changes. */
  public record Task(
      String id,
      String line,
      @Nullable String team,
      InspectionTask.State state,
      Measured.Inspection method) {
    static Task of(InspectionTask task) {
      return new Task(
          task.id(), task.site().line(), task.team(), task.state(), task.due().method());
    }
  }

  public AnnouncedStatus {
    segments = Map.copyOf(segments);
    tasks = Set.copyOf(tasks);
    blind = Set.copyOf(blind);
  }
}
