package org.quakebrake.core.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.input.WireName;
import org.quakebrake.core.protection.Objection;

/**
 * What a dispatcher asks for.
 *
 * @param id chosen by the sender; an action that arrives twice is done once
 * @param seenHolds the holds that the dispatcher saw; a release is refused if the segment has
 *     another
 * @param inspection what was inspected and found; needed where shaking reached the limit
 * @param version the segment's version that the dispatcher saw; a release is refused if it has
 *     risen
 * @param overruled the guard's objections that the dispatcher sets aside
 * @param noteServes whether the note is recorded as the inspection, where one is due that no task
 *     stands for
 * @param speed what {@code RESUME} and {@code RESTRICT} ask for
 * @param approves the id of the release that {@code APPROVE} is for
 */
public record Action(
    String id,
    Kind kind,
    String segment,
    String by,
    String note,
    List<String> seenHolds,
    @Nullable String inspection,
    @Nullable Long version,
    List<Objection.Kind> overruled,
    boolean noteServes,
    @Nullable SpeedChange speed,
    @Nullable String approves) {

  /** An action from an older node has no {@code overruled}. */
  public Action {
    overruled = Objects.requireNonNullElse(overruled, List.of());
  }

  /** A stop, a release or an overrule. */
  public Action(
      String id,
      Kind kind,
      String segment,
      String by,
      String note,
      List<String> seenHolds,
      @Nullable String inspection,
      @Nullable Long version,
      List<Objection.Kind> overruled) {
    this(id, kind, segment, by, note, seenHolds, inspection, version, overruled, false, null, null);
  }

  /** The kinds of action. */
  public enum Kind implements WireName {
    STOP,
    /** Ends no speed restriction. With an inspection, it also passes the open tasks. */
    RELEASE,
    /** A release against the objections that it names. It needs a version. */
    OVERRULE,
    /** A release that also says at what speed, or a raising of limits. */
    RESUME,
    /** A speed restriction by hand. */
    RESTRICT,
    /** A second person's consent to a release. */
    APPROVE
  }

  /** What came of an action. */
  public enum Outcome implements WireName {
    DONE,
    UNKNOWN_SEGMENT,
    NOTE_MISSING,
    NOT_STOPPED,
    /** Something got worse after the dispatcher looked, or the ground is shaking. */
    CROSSED_A_STOP,
    /** A wave is still on its way. */
    SHAKING_EXPECTED,
    /** A task is open, or an inspection must be recorded. */
    INSPECTION_MISSING,
    INSPECTION_FAILED,
    /** The guard has no objection, and a second person has yet to approve. */
    AWAITS_APPROVAL,
    SAME_PERSON,
    NOTHING_TO_APPROVE,
    /** Only speed restrictions stand, and the release says nothing of them. */
    RESTRICTED,
    UNKNOWN_RESTRICTION,
    /** The limit is as high as that already. */
    NOT_A_RAISE,
    OUTSIDE_SEGMENT,
    UNKNOWN_TASK,
    /** The task has passed, so there is nothing to assign. */
    TASK_FINISHED,
    /** A pass from before the task was shaken again or failed. It is kept, and passes nothing. */
    OUTDATED_REPORT,
    /** The holds are not recovered yet, or nothing can be stored. */
    NOT_READY
  }
}
