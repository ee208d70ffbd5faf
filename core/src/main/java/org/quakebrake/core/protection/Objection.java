package org.quakebrake.core.protection;

import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.input.WireName;

/** One thing that speaks against a release. */
public record Objection(Kind kind, Evidence evidence) {

  /** The guard's questions, in the order in which their answers are told. */
  public enum Kind implements WireName {
    /** The holds are not recovered yet, or nothing can be stored. */
    NOT_READY,
    /**
     * Something got worse since the release's author looked, or the release has waited too long.
     */
    OUTDATED,
    /** The ground at or near the segment is shaking. */
    SHAKING,
    /** A wave is still on its way. */
    SHAKING_EXPECTED,
    /** An inspection found damage, and has had no later result. */
    TASK_FAILED,
    /** An inspection task is due or assigned. */
    TASK_OPEN,
    /** The limit was measured, or the segment was stopped for an inspection. */
    INSPECTION_DUE,
    /** The hold is a dispatcher's to lift, or a wayside station has yet to be heard. */
    UNWATCHED,
    /** None of the segment's wayside stations worked throughout. */
    NO_WITNESS,
    /** The stations do not show yet that the shaking has died down. */
    UNSETTLED,
    /** A station that raised the alert reached the limit, or cannot show that it did not. */
    UNQUIET,
    /** The limit was predicted, and nothing measured less. */
    STRONG_UNMEASURED,
    /** A source that no rule checks stands by its threat, and nothing measured less. */
    STILL_WARNED;

    public boolean passesWithTime() {
      return this == SHAKING || this == SHAKING_EXPECTED;
    }

    public boolean mayBeOverruled() {
      return this == SHAKING_EXPECTED || this == STRONG_UNMEASURED;
    }

    public boolean isAnsweredByInspection() {
      return this == TASK_OPEN || this == INSPECTION_DUE || this == STRONG_UNMEASURED;
    }
  }
}
