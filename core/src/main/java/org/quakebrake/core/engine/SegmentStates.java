package org.quakebrake.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.settings.ControlSettings;

/** Tells how each segment stands, and what is to be done about it next. */
record SegmentStates(
    ProtectionLayout layout,
    OrderLink link,
    TrainControl control,
    DispatcherActions dispatchers,
    TaskScheduler tasks,
    SpeedLimits speeds) {
  /** Of the segments that need attention. */
  List<Situation.SegmentState> all() {
    Set<String> segments = new TreeSet<>(link.stopped());
    control.all().stream()
        .filter(SegmentProtection::owesInspection)
        .forEach(segment -> segments.add(segment.segment()));
    link.unanswered().forEach(delivery -> segments.add(delivery.order().segment()));
    List<Integer> steps = segments.isEmpty() ? List.of() : layout.planner().stepsKmH();
    return segments.stream().map(id -> state(control.of(id), steps)).toList();
  }

  private Situation.SegmentState state(SegmentProtection segment, List<Integer> steps) {
    String id = segment.segment();
    List<Objection> objections = dispatchers.objectionsTo(segment);
    Optional<Approvals.Request> approval = dispatchers.approvals().waitingOn(segment);
    return new Situation.SegmentState(
        id,
        link.isStopped(id),
        segment.holds().stream().map(LiveHold::snapshot).toList(),
        link.newest(id).orElse(null),
        link.isOverdue(id, layout.get(ControlSettings.OVERDUE_S)),
        link.awaitedSystems(id),
        segment.owesInspection(),
        objections,
        new RestartState(
            approval.isPresent() ? RestartState.NextStep.APPROVE : next(segment, objections),
            segment.inspections().tasks().stream()
                .filter(InspectionTask::listed)
                .sorted(InspectionTask.MOST_URGENT_FIRST)
                .toList(),
            segment.restrictions(),
            link.allowed(id),
            speeds.fromTable(segment, "", "").stream().map(Heartbeat.Restricted::of).toList(),
            steps,
            control.isStoring(id),
            dispatchers.approvals().areNeededFor(segment),
            approval.map(Approvals.Request::published).orElse(null),
            segment.threatened()));
  }

  private RestartState.NextStep next(SegmentProtection segment, List<Objection> objections) {
    List<InspectionTask> owed = segment.inspections().tasks();
    if (control.isStoring(segment.segment())) {
      return RestartState.NextStep.STORING;
    }
    if (objections.stream().anyMatch(objection -> objection.kind().passesWithTime())) {
      return RestartState.NextStep.WAIT_FOR_SHAKING;
    }
    if (owed.stream().anyMatch(task -> task.state() == InspectionTask.State.FAILED)) {
      return RestartState.NextStep.REPAIR;
    }
    if (owed.stream().anyMatch(InspectionTask::open)) {
      return RestartState.NextStep.INSPECT;
    }
    if (tasks.awaitsPlan(segment)) {
      return RestartState.NextStep.WAIT_FOR_CHECK;
    }
    if (segment.owesInspection()
        || objections.stream().anyMatch(objection -> objection.kind().isAnsweredByInspection())) {
      return RestartState.NextStep.RECORD_INSPECTION;
    }
    if (segment.isHeld()) {
      return RestartState.NextStep.RELEASE;
    }
    return segment.restrictions().isEmpty()
        ? RestartState.NextStep.NONE
        : RestartState.NextStep.RAISE;
  }
}
