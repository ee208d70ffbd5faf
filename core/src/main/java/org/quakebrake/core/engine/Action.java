package org.quakebrake.core.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
    List<Objection.Kind> overruled) {

  /** An action from an older node has no {@code overruled}. */
  public Action {
    overruled = Objects.requireNonNullElse(overruled, List.of());
  }

  /** The kinds of action. */
  public enum Kind implements WireName {
    STOP,
    /** With an inspection, it also ends the debt of a segment that runs. */
    RELEASE,
    /** A release against the objections that it names. It needs a version. */
    OVERRULE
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
    INSPECTION_MISSING,
    /** The holds are not recovered yet, or nothing can be stored. */
    NOT_READY
  }
}
