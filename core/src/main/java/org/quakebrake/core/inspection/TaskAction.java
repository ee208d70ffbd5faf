package org.quakebrake.core.inspection;

import java.time.Instant;
import org.quakebrake.core.input.WireName;

/**
 * An assignment of a task, or a report on it.
 *
 * @param id chosen by the sender; an action that arrives twice is done once
 * @param task the task as the sender knows it, so that a failure counts even after it was closed
 * @param by the sender's login
 * @param name the team to assign it to, or who inspected
 * @param version the task's, as the inspector saw it before inspecting
 */
public record TaskAction(
    String id, Kind kind, InspectionTask task, String by, String name, String note, long version) {
  /** The kinds of action. */
  public enum Kind implements WireName {
    ASSIGN,
    PASS,
    FAIL
  }

  public InspectionTask.Result resultAt(Instant at) {
    return new InspectionTask.Result(at, by, name, note);
  }
}
