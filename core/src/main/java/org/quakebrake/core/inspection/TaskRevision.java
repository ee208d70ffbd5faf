package org.quakebrake.core.inspection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quakebrake.core.control.Measured;

/** Works new needs into the tasks that a segment has already. */
public final class TaskRevision {
  private final Map<InspectionTask, InspectionNeed> shakenAgain = new LinkedHashMap<>();
  private final List<InspectionNeed> unmet = new ArrayList<>();

  /** {@code tasks} are oldest first. Several needs may be of one site. */
  public TaskRevision(List<InspectionTask> tasks, List<InspectionNeed> needs) {
    Map<InspectionSite, InspectionNeed> bySite = new LinkedHashMap<>();
    needs.forEach(need -> bySite.merge(need.site(), need, InspectionNeed::worse));
    for (InspectionNeed need : bySite.values()) {
      boolean met = false;
      for (InspectionTask task : tasks) {
        met |= task.site().covers(need.site()) && takes(task, need);
      }
      if (!met) {
        unmet.add(need);
      }
    }
  }

  /** The tasks to reopen or renew, each with the worst that it must now answer. */
  public Map<InspectionTask, InspectionNeed> shakenAgain() {
    return Collections.unmodifiableMap(shakenAgain);
  }

  /** The needs that get tasks of their own. */
  public List<InspectionNeed> additions() {
    return TaskLengths.join(unmet);
  }

  /**
   * A passed task stays passed under weaker shaking, which gets the lighter task that it calls for.
   */
  private boolean takes(InspectionTask task, InspectionNeed need) {
    boolean asksMore = task.due().asksLessThan(need.due());
    Measured.Inspection method = need.due().method();
    if (!task.listed() || method == Measured.Inspection.NONE) {
      return !asksMore;
    }
    if (!task.blocks() && !asksMore && need.level().peakGal() <= task.level().peakGal()) {
      return false;
    }
    // A long slow run does not become a walk for the sake of one kilometre of it.
    boolean fits =
        method.compareTo(task.due().method()) <= 0
            || task.site().lengthKm() <= TaskLengths.longestKm(method);
    shakenAgain.merge(
        task,
        fits ? need : new InspectionNeed(need.site(), task.due(), need.level(), need.alert()),
        InspectionNeed::worse);
    return fits;
  }
}
