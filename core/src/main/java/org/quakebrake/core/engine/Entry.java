package org.quakebrake.core.engine;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.station.Detection;

/**
 * One line of the engine's journal. Each holds the whole new state of one thing, so storing entries
 * in order, some of them twice, gives the same record.
 */
public sealed interface Entry {
  record OfAlert(Alert alert) implements Entry {}

  /** An alert's shaking along the track. Only the newest matters. */
  record OfShaking(ShakingMap map) implements Entry {}

  record OfHold(Hold hold) implements Entry {}

  record OfOrder(Delivery delivery) implements Entry {}

  /** A trigger, earthquake or noise, when its verdict, its S pick or its alert changes. */
  record OfTrigger(Detection detection, @Nullable String alert) implements Entry {}

  /** A dispatcher's action, done or refused, for the audit log. */
  record OfAction(Instant at, Action action, Action.Outcome outcome) implements Entry {}

  record OfTask(InspectionTask task) implements Entry {}

  /** An assignment or a report, done or refused. */
  record OfTaskAction(Instant at, TaskAction action, Action.Outcome outcome) implements Entry {}

  /** One that has not been told is reported to the engine once it is stored, as a release is. */
  record OfSpeed(SpeedNotice notice) implements Entry {}

  /** An earthquake that several stations confirmed, for the epicentre history. */
  record OfHypocentre(String alert, Hypocentre hypocentre) implements Entry {}
}
