package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.input.WireName;
import org.quakebrake.core.inspection.InspectionTask;

/**
 * Where one segment is on its way from a stop to full speed.
 *
 * @param tasks most urgent first; passed ones stay until it runs at full speed
 * @param restrictions as decided, whether or not a hold stands
 * @param inForce the limits at which train control has been told that trains may run
 * @param byTable the limits that follow its inspections, which a release by the table would add
 * @param stepsKmH the limits that the railway's table names, rising
 * @param storing whether a release or a raised limit waits to be stored
 * @param needsApproval whether a second person must approve its release
 * @param threatened when a source last began to threaten it
 */
public record RestartState(
    NextStep next,
    List<InspectionTask> tasks,
    List<SpeedRestriction> restrictions,
    List<SpeedRestriction> inForce,
    List<Heartbeat.Restricted> byTable,
    List<Integer> stepsKmH,
    boolean storing,
    boolean needsApproval,
    @Nullable PendingRelease approval,
    @Nullable Instant threatened) {
  public static final RestartState NONE =
      new RestartState(
          NextStep.NONE,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          false,
          false,
          null,
          null);

  /** What the dispatcher does next. */
  public enum NextStep implements WireName {
    /** The ground shakes, or a wave is on its way. */
    WAIT_FOR_SHAKING,
    /** A rule may yet release it; if none does, its tasks follow. */
    WAIT_FOR_CHECK,
    /** Have the damage repaired, and the failed task inspected again. */
    REPAIR,
    /** Assign the open tasks, and wait for their results. */
    INSPECT,
    /** No task says what to look at: release it with a record of what was checked. */
    RECORD_INSPECTION,
    /** Nothing is left to inspect: release it. */
    RELEASE,
    APPROVE,
    STORING,
    /** Trains run under a restriction: raise it when that is safe. */
    RAISE,
    NONE
  }

  /**
   * A release that waits for a second person.
   *
   * @param speed missing where it leaves the restrictions as they are
   */
  public record PendingRelease(
      String id,
      String by,
      Instant at,
      String note,
      @Nullable String inspection,
      @Nullable SpeedChange speed) {}

  /** The step above a limit; empty where that is full speed. */
  public Optional<Integer> stepAbove(int limitKmH) {
    return stepsKmH.stream().filter(step -> step > limitKmH).findFirst();
  }
}
