package org.quakebrake.analysis.report;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;

/**
 * A task, with all that was done about it.
 *
 * @param steps oldest first
 */
public record TaskRecord(InspectionTask task, List<Step> steps) {

  /**
   * An assignment or a report.
   *
   * @param by the sender's login
   * @param name the team that it was assigned to, or who inspected
   * @param counted false for a pass from before the site was shaken again
   */
  public record Step(
      Instant at,
      TaskAction.Kind kind,
      String by,
      String name,
      String note,
      boolean counted,
      int photographs) {
    String event(ReportWords words) {
      return counted ? words.name("step", kind) : words.text("step.outdated");
    }

    String who(RailwayNames names) {
      return kind == TaskAction.Kind.ASSIGN ? names.team(name) : name;
    }
  }

  /** With a result that came with a release, which has no report of its own. */
  List<Step> history() {
    InspectionTask.Result result = task.result();
    if (result == null
        || steps.stream()
            .anyMatch(
                step ->
                    step.kind() != TaskAction.Kind.ASSIGN
                        && step.counted()
                        && Math.abs(Seconds.between(step.at(), result.at())) < 1)) {
      return steps;
    }
    TaskAction.Kind kind =
        task.state() == InspectionTask.State.FAILED ? TaskAction.Kind.FAIL : TaskAction.Kind.PASS;
    Step last = new Step(result.at(), kind, result.by(), result.reporter(), result.note(), true, 0);
    return Stream.concat(steps.stream(), Stream.of(last))
        .sorted(Comparator.comparing(Step::at))
        .toList();
  }
}
