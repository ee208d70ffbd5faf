package org.quakebrake.core.protection;

import static org.quakebrake.core.protection.Objection.Kind.NO_WITNESS;
import static org.quakebrake.core.protection.Objection.Kind.SHAKING_EXPECTED;
import static org.quakebrake.core.protection.Objection.Kind.STILL_WARNED;
import static org.quakebrake.core.protection.Objection.Kind.STRONG_UNMEASURED;
import static org.quakebrake.core.protection.Objection.Kind.UNQUIET;
import static org.quakebrake.core.protection.Objection.Kind.UNSETTLED;
import static org.quakebrake.core.protection.Objection.Kind.UNWATCHED;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.quakebrake.core.control.ReleaseReason;

/**
 * A wish to lift holds, with what its author can answer for. Everything else that the guard finds
 * refuses it.
 *
 * @param version the segment's version that its author saw
 * @param waitS how long after the last announced shaking its author may act
 * @param answers the objections that its reason meets
 * @param defers those that it turns into an inspection before the next train
 */
public record ReleaseProposal(
    List<LiveHold> holds,
    long version,
    double waitS,
    Set<Objection.Kind> answers,
    Set<Objection.Kind> defers) {

  /** A release rule's, under the guarded policy. */
  public static ReleaseProposal ofRule(
      ReleaseReason rule, LiveHold hold, long version, double waitS) {
    Set<Objection.Kind> answers =
        switch (rule) {
          // No train is there to be shaken, so there is nothing to wait for.
          case NO_TRAINS -> Set.of(SHAKING_EXPECTED, NO_WITNESS, UNSETTLED, UNQUIET);
          // These find that the alert's estimate was of no earthquake at all.
          case NO_SEISMIC_HISTORY, NOISE -> Set.of(STRONG_UNMEASURED);
          case SOURCE_CANCELLED -> Set.of(STRONG_UNMEASURED, NO_WITNESS);
          // The earthquake was real, and may have been strong elsewhere.
          case WEAK_SHAKING -> Set.of(UNQUIET);
          case DISTANCE_MISMATCH, DISPATCHER -> Set.of();
        };
    Set<Objection.Kind> defers =
        rule == ReleaseReason.NO_TRAINS ? Set.of(STRONG_UNMEASURED, STILL_WARNED) : Set.of();
    return new ReleaseProposal(List.of(hold), version, waitS, answers, defers);
  }

  /** A published rule's, which heeds nothing but the safety rules. */
  public static ReleaseProposal asPublished(LiveHold hold, long version) {
    return new ReleaseProposal(
        List.of(hold),
        version,
        0,
        Set.of(SHAKING_EXPECTED, NO_WITNESS, UNSETTLED, UNQUIET, STRONG_UNMEASURED, STILL_WARNED),
        Set.of());
  }

  /** The end of an exercise, which nothing speaks against. */
  public static ReleaseProposal endingExercise(List<LiveHold> holds, long version) {
    return new ReleaseProposal(holds, version, 0, EnumSet.allOf(Objection.Kind.class), Set.of());
  }

  /** A dispatcher's, whose own judgement stands in for the stations' evidence of calm. */
  public static ReleaseProposal ofDispatcher(
      List<LiveHold> holds, long version, boolean inspected, Collection<Objection.Kind> overruled) {
    Set<Objection.Kind> answers = EnumSet.of(UNWATCHED, STILL_WARNED);
    for (Objection.Kind kind : Objection.Kind.values()) {
      if ((inspected && kind.isAnsweredByInspection())
          || (overruled.contains(kind) && kind.mayBeOverruled())) {
        answers.add(kind);
      }
    }
    return new ReleaseProposal(holds, version, 0, answers, Set.of());
  }
}
