package org.quakebrake.core.protection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.inspection.InspectionTask;

/** One segment's inspection tasks, and the holds that were lifted before they had their result. */
public final class OwedInspections {
  private final Runnable worsen;
  private final Map<String, InspectionTask> tasks = new LinkedHashMap<>();
  private final Map<String, InspectionTask> changed = new LinkedHashMap<>();
  private final List<LiveHold> debts = new ArrayList<>();

  OwedInspections(Runnable worsen) {
    this.worsen = worsen;
  }

  /** Oldest first. Passed ones stay until the segment runs at full speed. */
  public List<InspectionTask> tasks() {
    return List.copyOf(tasks.values());
  }

  public Optional<InspectionTask> find(String id) {
    return Optional.ofNullable(tasks.get(id));
  }

  /** The lifted holds that left an inspection owing. */
  public List<LiveHold> debts() {
    return List.copyOf(debts);
  }

  public boolean isEmpty() {
    return tasks.isEmpty() && debts.isEmpty();
  }

  /** Whether a task is open or has failed. */
  public boolean anyBlocks() {
    return tasks.values().stream().anyMatch(InspectionTask::blocks);
  }

  /** Adds a task, or replaces it with its next state. */
  public void put(InspectionTask task) {
    InspectionTask before = tasks.get(task.id());
    itemise(task);
    if (before == null || task.version() > before.version()) {
      worsen.run();
    }
  }

  /** The same for a task that only spells out the inspection which a hold has called for. */
  public void itemise(InspectionTask task) {
    tasks.put(task.id(), task);
    changed.put(task.id(), task);
  }

  /** Takes back a task from before a restart. */
  public void restore(InspectionTask task) {
    tasks.putIfAbsent(task.id(), task);
  }

  /** Takes on the inspection that a lifted hold left owing. */
  public void owe(LiveHold lifted) {
    debts.add(lifted);
    worsen.run();
  }

  /** Ends the debts with an inspection's result; with none, a hold has taken them on. */
  public void settleDebts(@Nullable String by, @Nullable String inspection) {
    debts.forEach(debt -> debt.settle(by, inspection));
    debts.clear();
  }

  /** Puts the tasks away, if all have passed. */
  public void closeIfPassed() {
    if (debts.isEmpty() && !anyBlocks()) {
      tasks.forEach((id, task) -> changed.put(id, task.filed()));
      tasks.clear();
    }
  }

  /** The tasks that have changed since this was last asked. */
  public List<InspectionTask> takeChanged() {
    List<InspectionTask> all = List.copyOf(changed.values());
    changed.clear();
    return all;
  }

  /** Only a {@link ReleaseGuard.Verdict} that grants it leads here. */
  void passAll(InspectionTask.Result result) {
    tasks().stream().filter(InspectionTask::blocks).forEach(task -> put(task.passed(result)));
  }
}
