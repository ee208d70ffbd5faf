package org.quakebrake.core.engine;

import java.time.Instant;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.protection.SegmentProtection;

/**
 * The last work of an exercise's engine: it lets every segment run, and closes every task,
 * restriction and alert. An engine that has seen no shaking then takes its place.
 */
record ExerciseReset(
    String by,
    TrainControl control,
    OrderLink link,
    LiveAlerts liveAlerts,
    AlertJournaller journaller) {
  private static final String NOTE = "The exercise was reset.";

  /** Is repeated until it is done, since a release that is stored too late is void. */
  void advance(ProtectionLayout layout, Instant now) {
    if (control.all().stream().anyMatch(ExerciseReset::isEncumbered)) {
      control.clearForExercise(by, Evidence.of("release.reset").with("by", by), NOTE);
    }
    for (SegmentProtection segment : control.all()) {
      if (!link.isStopped(segment.segment())) {
        segment.inspections().closeIfPassed();
        control.journalTasks(segment);
      }
    }
    for (LiveAlert alert : liveAlerts.all()) {
      alert.setWaitOver(true);
      if (journaller.knows(alert)) {
        journaller.tell(alert, layout, now);
      }
    }
  }

  boolean isDone() {
    return link.stopped().isEmpty()
        && control.all().stream().allMatch(segment -> segment.inspections().isEmpty());
  }

  private static boolean isEncumbered(SegmentProtection segment) {
    return segment.isHeld()
        || !segment.restrictions().isEmpty()
        || !segment.inspections().debts().isEmpty()
        || segment.inspections().tasks().stream().anyMatch(InspectionTask::blocks);
  }
}
