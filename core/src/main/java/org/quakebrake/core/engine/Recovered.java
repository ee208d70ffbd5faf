package org.quakebrake.core.engine;

import java.util.List;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.inspection.InspectionTask;

/**
 * What the engine needs from storage after a restart.
 *
 * @param alerts the active ones, and those whose holds owe an inspection
 * @param holds those that stand, and those lifted with an inspection still owed
 * @param orders each segment's newest order, sent or not
 * @param tasks those that are not closed, oldest first
 * @param speeds each segment's newest notice
 * @param fromBackup whether the record was restored, and so may lack the newest stops
 */
public record Recovered(
    List<Alert> alerts,
    List<Hold> holds,
    List<Delivery> orders,
    List<InspectionTask> tasks,
    List<SpeedNotice> speeds,
    boolean fromBackup) {
  public static final Recovered NOTHING = new Recovered(List.of(), List.of(), List.of(), false);

  /** With no task and no restriction. */
  public Recovered(
      List<Alert> alerts, List<Hold> holds, List<Delivery> orders, boolean fromBackup) {
    this(alerts, holds, orders, List.of(), List.of(), fromBackup);
  }
}
