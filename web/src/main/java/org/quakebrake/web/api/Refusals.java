package org.quakebrake.web.api;

import org.quakebrake.core.engine.Action;

/** Turns what the deciding node refused into problem details. */
final class Refusals {
  private Refusals() {}

  /** Of any outcome but {@code DONE}. */
  static Problem of(Action.Outcome outcome) {
    return new Problem(status(outcome), outcome.wireName(), detail(outcome));
  }

  private static int status(Action.Outcome outcome) {
    return switch (outcome) {
      case NOTE_MISSING, INSPECTION_MISSING, OUTSIDE_SEGMENT, NOT_A_RAISE -> 400;
      case SAME_PERSON -> 403;
      case UNKNOWN_SEGMENT, UNKNOWN_TASK, UNKNOWN_RESTRICTION -> 404;
      case NOT_READY -> 503;
      default -> 409;
    };
  }

  private static String detail(Action.Outcome outcome) {
    return switch (outcome) {
      case DONE -> throw new IllegalArgumentException("Nothing was refused");
      case UNKNOWN_SEGMENT -> "The deciding node does not know this segment.";
      case NOTE_MISSING -> "Say why, as {\"note\": \"...\"}.";
      case NOT_STOPPED -> "The segment is not stopped.";
      case CROSSED_A_STOP ->
          "The segment was stopped anew, or shaken, in the meantime. Look at its holds again.";
      case SHAKING_EXPECTED -> "Shaking is still on its way. Wait for it, or overrule the guard.";
      case INSPECTION_MISSING ->
          "Shaking reached the limit here, or may have. Report the result of each open inspection, or record the inspection with the release.";
      case INSPECTION_FAILED -> "An inspection has failed, and needs a later result of its own.";
      case AWAITS_APPROVAL -> "The release waits for a second dispatcher's approval.";
      case SAME_PERSON -> "You asked for this release, so another dispatcher must approve it.";
      case NOTHING_TO_APPROVE ->
          "No release waits under this id: it was carried out or replaced, or something has got worse.";
      case RESTRICTED -> "Only speed restrictions stand here. Raise or end them with /releases.";
      case UNKNOWN_RESTRICTION -> "No such speed restriction stands.";
      case NOT_A_RAISE -> "The limit is already that high. To lower it, add a restriction.";
      case OUTSIDE_SEGMENT -> "km_from and km_to are not a range on this segment.";
      case UNKNOWN_TASK -> "There is no such inspection.";
      case TASK_FINISHED -> "The inspection has already passed.";
      case OUTDATED_REPORT ->
          "The report is kept, and does not pass the inspection: the place was shaken again, or failed, after that version.";
      case NOT_READY ->
          "The order is not confirmed: the database is down, or no node is deciding. Look at the segment, and try again.";
    };
  }
}
