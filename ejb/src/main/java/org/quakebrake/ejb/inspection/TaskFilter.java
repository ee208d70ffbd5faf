package org.quakebrake.ejb.inspection;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.inspection.InspectionTask;

/**
 * Which tasks to list. A part that is null leaves none out.
 *
 * @param alert the one that called for a task, or that last reopened it
 * @param current whether to leave out those whose segment has since run at full speed
 */
public record TaskFilter(
    @Nullable String alert,
    @Nullable String segment,
    InspectionTask.@Nullable State state,
    @Nullable String team,
    boolean current) {
  public static final TaskFilter ALL = new TaskFilter(null, null, null, null, false);
  public static final TaskFilter CURRENT = new TaskFilter(null, null, null, null, true);

  public static TaskFilter ofAlert(String alert) {
    return new TaskFilter(alert, null, null, null, false);
  }
}
