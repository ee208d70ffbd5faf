package org.quakebrake.core.engine;

import java.util.List;
import java.util.Optional;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.SequenceCounter;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.SegmentProtection;

/** Carries out assignments, and takes in what crews have found. */
final class CrewReports {
  private final EngineClock clock;
  private final SequenceCounter counter;
  private final Outputs outputs;
  private final TrainControl control;
  private final SpeedLimits speeds;
  private final AnsweredActions answered = new AnsweredActions();

  CrewReports(
      EngineClock clock,
      SequenceCounter counter,
      Outputs outputs,
      TrainControl control,
      SpeedLimits speeds) {
    this.clock = clock;
    this.counter = counter;
    this.outputs = outputs;
    this.control = control;
    this.speeds = speeds;
  }

  Action.Outcome act(TaskAction action) {
    return answered.once(
        action.id(),
        () -> {
          SegmentProtection segment = control.of(action.task().site().segment());
          Optional<InspectionTask> task = segment.inspections().find(action.task().id());
          Action.Outcome outcome =
              switch (action.kind()) {
                case ASSIGN ->
                    task.filter(InspectionTask::blocks)
                        .map(known -> assign(segment, known, action))
                        .orElse(Action.Outcome.TASK_FINISHED);
                case PASS ->
                    pass(
                        segment,
                        task.orElse(action.task().passed(action.resultAt(clock.now()))),
                        action);
                case FAIL -> fail(segment, task.orElse(action.task()), action);
              };
          outputs.journal(new Entry.OfTaskAction(clock.now(), action, outcome));
          return outcome;
        });
  }

  private Action.Outcome assign(SegmentProtection segment, InspectionTask task, TaskAction action) {
    put(segment, task.assignedTo(action.name()));
    return Action.Outcome.DONE;
  }

  /** A pass answers only the shaking and the damage that its author knew of (rule 11). */
  private Action.Outcome pass(SegmentProtection segment, InspectionTask task, TaskAction action) {
    if (action.version() != task.version()) {
      return Action.Outcome.OUTDATED_REPORT;
    }
    if (task.blocks()) {
      put(segment, task.passed(action.resultAt(clock.now())));
      if (!segment.inspections().anyBlocks()) {
        allPassed(segment, action);
      }
    }
    return Action.Outcome.DONE;
  }

  /**
   * A segment that runs gets no release that could bring the table's limits, so it gets them here.
   */
  private void allPassed(SegmentProtection segment, TaskAction last) {
    List<LiveHold> debts = segment.inspections().debts();
    if (debts.stream().allMatch(LiveHold::isAssessed)) {
      segment.inspections().settleDebts(last.by(), last.note());
      debts.forEach(control::journalIfChanged);
    }
    List<SpeedRestriction> limits = speeds.fromTable(segment, last.by(), last.note());
    if (!segment.isHeld() && !limits.isEmpty()) {
      control.restrict(segment, limits, StopReason.INSPECTION_DUE, null);
    }
  }

  /** Damage counts however late it is told, and stops the trains at once. */
  private Action.Outcome fail(SegmentProtection segment, InspectionTask task, TaskAction action) {
    put(segment, task.failed(action.resultAt(clock.now()), counter.next()));
    if (!segment.isHeld()) {
      control.stopForDebts(
          segment,
          Evidence.of("stop.failed")
              .with("by", action.name())
              .with("km_from", task.site().kmFrom())
              .with("km_to", task.site().kmTo())
              .with("note", action.note()));
    }
    return Action.Outcome.DONE;
  }

  private void put(SegmentProtection segment, InspectionTask task) {
    segment.inspections().put(task);
    control.journalTasks(segment);
  }
}
