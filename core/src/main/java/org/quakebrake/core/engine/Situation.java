package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.timetable.Standstill;

/**
 * The engine's state at one moment, for the console and the API.
 *
 * @param recovered whether the holds from before the last restart are back
 * @param alerts the active ones
 * @param segments those that stand, owe an inspection or have an unacknowledged order; all others
 *     run
 * @param unprotected the segments that no working station protects
 * @param sequence the highest number that an order or a version has had
 * @param clockStepS how far the server's clock stepped, if it did in the last ten minutes; else 0
 * @param endedStandstills the stops after which trains may still be late
 */
public record Situation(
    Instant at,
    Status status,
    boolean recovered,
    List<Alert> alerts,
    List<SegmentState> segments,
    List<String> unprotected,
    long sequence,
    SegmentVersions versions,
    double clockStepS,
    List<Standstill> endedStandstills) {

  /** An older node's situation lacks the last five parts. */
  public Situation {
    unprotected = Objects.requireNonNullElse(unprotected, List.of());
    versions = Objects.requireNonNullElse(versions, SegmentVersions.NONE);
    endedStandstills = Objects.requireNonNullElse(endedStandstills, List.of());
  }

  /** With no stop that has ended. */
  public Situation(
      Instant at,
      Status status,
      boolean recovered,
      List<Alert> alerts,
      List<SegmentState> segments,
      List<String> unprotected,
      long sequence,
      SegmentVersions versions,
      double clockStepS) {
    this(
        at,
        status,
        recovered,
        alerts,
        segments,
        unprotected,
        sequence,
        versions,
        clockStepS,
        List.of());
  }

  /** The registered systems that owe an overdue acknowledgement. */
  public List<String> silentSystems() {
    return segments.stream()
        .filter(SegmentState::overdue)
        .flatMap(state -> state.awaited().stream())
        .distinct()
        .toList();
  }

  /** What is known before any engine has spoken. */
  public static Situation unknown(Status status) {
    return new Situation(
        Instant.EPOCH, status, false, List.of(), List.of(), List.of(), 0, SegmentVersions.NONE, 0);
  }

  /**
   * One segment that needs attention.
   *
   * @param stopped as train control has been told; true with no holds while it is restricted, or a
   *     release waits to be stored
   * @param holds those that stand
   * @param overdue whether its newest order has gone unacknowledged for too long
   * @param awaited the registered systems that have not acknowledged it
   * @param objections what the guard would say to a dispatcher's release with no inspection: only
   *     {@code SHAKING}, {@code SHAKING_EXPECTED}, {@code TASK_FAILED}, {@code TASK_OPEN}, {@code
   *     INSPECTION_DUE} and {@code STRONG_UNMEASURED}
   */
  public record SegmentState(
      String segment,
      boolean stopped,
      List<Hold> holds,
      @Nullable Delivery order,
      boolean overdue,
      List<String> awaited,
      boolean inspectionOwed,
      List<Objection> objections,
      RestartState restart) {
    public SegmentState {
      awaited = Objects.requireNonNullElse(awaited, List.of());
      objections = Objects.requireNonNullElse(objections, List.of());
      restart = Objects.requireNonNullElse(restart, RestartState.NONE);
    }

    /** With no task and no restriction. */
    public SegmentState(
        String segment,
        boolean stopped,
        List<Hold> holds,
        @Nullable Delivery order,
        boolean overdue,
        boolean inspectionOwed,
        List<Objection> objections) {
      this(
          segment,
          stopped,
          holds,
          order,
          overdue,
          List.of(),
          inspectionOwed,
          objections,
          RestartState.NONE);
    }

    /** Whether trains may run through it at a limit, though it counts as stopped. */
    public boolean restricted() {
      return !restart.inForce().isEmpty();
    }
  }
}
