package org.quakebrake.web.api;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.ejb.inspection.TaskEvent;

/**
 * An inspection task as the API gives it.
 *
 * @param limitKmH the speed limit that follows it in the railway's table
 * @param reports oldest first
 */
record InspectionView(
    String id,
    @Nullable String alert,
    String segment,
    String line,
    double kmFrom,
    double kmTo,
    Position position,
    @Nullable String structure,
    StructureKind kind,
    Measured.Inspection method,
    @Nullable Integer limitKmH,
    double peakGalHigh,
    double siKineHigh,
    InspectionTask.Stranded stranded,
    Instant opened,
    long version,
    @Nullable String reopenedBy,
    InspectionTask.State state,
    @Nullable String team,
    boolean closed,
    List<Sent> reports) {
  /**
   * One report.
   *
   * @param counted false for a pass that was outdated when it came
   * @param photos their ids
   */
  record Sent(
      Instant at,
      String by,
      String name,
      boolean passed,
      boolean counted,
      String note,
      List<String> photos) {}

  static InspectionView of(InspectionTask task, List<TaskEvent> events) {
    InspectionSite site = task.site();
    return new InspectionView(
        task.id(),
        task.alert(),
        site.segment(),
        site.line(),
        site.kmFrom(),
        site.kmTo(),
        site.position(),
        site.structure(),
        site.kind(),
        task.due().method(),
        task.due().limitKmH(),
        task.level().peakGal(),
        task.level().siKine(),
        task.stranded(),
        task.opened(),
        task.version(),
        task.reopenedBy(),
        task.state(),
        task.team(),
        task.closed(),
        events.stream()
            .filter(event -> event.kind() != TaskAction.Kind.ASSIGN)
            .map(
                event ->
                    new Sent(
                        event.at(),
                        event.by(),
                        event.name(),
                        event.kind() == TaskAction.Kind.PASS,
                        event.outcome() == Action.Outcome.DONE,
                        event.note(),
                        event.photographs()))
            .toList());
  }
}
