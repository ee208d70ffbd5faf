package org.quakebrake.ejb.inspection;

import java.time.Instant;
import java.util.List;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.inspection.TaskAction;

/**
 * An assignment of a task, or a report on it, as it is stored.
 *
 * @param name the team that it was assigned to, or who inspected
 * @param outcome {@code DONE}, or {@code OUTDATED_REPORT} for a pass that did not count
 * @param photographs their ids
 */
public record TaskEvent(
    String id,
    String task,
    Instant at,
    TaskAction.Kind kind,
    String by,
    String name,
    String note,
    Action.Outcome outcome,
    List<String> photographs) {}
