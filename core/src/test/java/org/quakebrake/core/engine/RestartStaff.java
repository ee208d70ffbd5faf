package org.quakebrake.core.engine;

import java.util.List;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.engine.Action.Outcome;
import org.quakebrake.core.engine.RestartState.NextStep;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;

/** The dispatchers and crews of a {@link Stage}. */
final class RestartStaff {
  private final Stage stage;
  private int sent;

  RestartStaff(Stage stage) {
    this.stage = stage;
  }

  List<InspectionTask> tasks(String segment) {
    return stage.state(segment).restart().tasks();
  }

  InspectionTask now(InspectionTask task) {
    return stage.record.tasks.get(task.id());
  }

  NextStep next(String segment) {
    return stage.state(segment).restart().next();
  }

  Outcome assign(InspectionTask task) {
    return send(action(TaskAction.Kind.ASSIGN, task));
  }

  /** Of the task as it was when the crew read it. */
  Outcome pass(InspectionTask task) {
    return send(action(TaskAction.Kind.PASS, task));
  }

  Outcome fail(InspectionTask task) {
    return send(action(TaskAction.Kind.FAIL, task));
  }

  void passAll(String segment) {
    tasks(segment).forEach(this::pass);
  }

  TaskAction action(TaskAction.Kind kind, InspectionTask task) {
    return new TaskAction(
        "report-" + sent++, kind, task, "crew", "North team", "Seen", task.version());
  }

  Outcome send(TaskAction action) {
    Outcome outcome = stage.engine.act(action, stage.now);
    stage.store();
    return outcome;
  }

  /** As the released route sends it. */
  Outcome releaseWithANote(String segment) {
    return act(Action.Kind.RELEASE, segment, "sato", null, null);
  }

  Outcome resume(String segment, SpeedChange speed) {
    return act(Action.Kind.RESUME, segment, "sato", speed, null);
  }

  Outcome restrict(String segment, Double from, Double to, int limit) {
    return act(Action.Kind.RESTRICT, segment, "sato", SpeedChange.restrict(from, to, limit), null);
  }

  Outcome approve(String segment, String release, String by) {
    return act(Action.Kind.APPROVE, segment, by, null, release);
  }

  /** The limits in the next heartbeat. */
  List<Integer> limitsTold(String segment) {
    return stage.pass(1).heartbeat().restricted().stream()
        .filter(limit -> limit.segment().equals(segment))
        .map(Heartbeat.Restricted::limitKmH)
        .toList();
  }

  private Outcome act(
      Action.Kind kind, String segment, String by, SpeedChange speed, String approves) {
    return stage.act(
        new Action(
            "staff-" + sent++,
            kind,
            segment,
            by,
            "ok",
            stage.holdIds(segment),
            null,
            null,
            List.of(),
            true,
            speed,
            approves));
  }
}
