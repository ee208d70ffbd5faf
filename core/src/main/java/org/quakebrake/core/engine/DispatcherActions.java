package org.quakebrake.core.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.protection.GroundState;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.protection.ReleaseGuard;
import org.quakebrake.core.protection.ReleaseProposal;
import org.quakebrake.core.protection.SegmentProtection;

/** Carries out dispatchers' stops and restrictions, and puts their releases to the guard. */
final class DispatcherActions {
  private final Supplier<ProtectionLayout> layout;
  private final EngineClock clock;
  private final Outputs outputs;
  private final TrainControl control;
  private final ReleaseGuard guard;
  private final Function<String, GroundState> ground;
  private final TaskScheduler tasks;
  private final SpeedLimits speeds;
  private final Approvals approvals;
  private final AnsweredActions answered = new AnsweredActions();

  DispatcherActions(
      Supplier<ProtectionLayout> layout,
      EngineClock clock,
      Outputs outputs,
      TrainControl control,
      ReleaseGuard guard,
      Function<String, GroundState> ground,
      TaskScheduler tasks,
      SpeedLimits speeds) {
    this.layout = layout;
    this.clock = clock;
    this.outputs = outputs;
    this.control = control;
    this.guard = guard;
    this.ground = ground;
    this.tasks = tasks;
    this.speeds = speeds;
    approvals = new Approvals(layout);
  }

  /** Until the holds are {@code recovered}, nobody can say that trains may run at any limit. */
  Action.Outcome act(Action action, boolean recovered) {
    return answered.once(
        action.id(),
        () -> {
          Action.Outcome outcome =
              recovered || action.kind() != Action.Kind.RESTRICT
                  ? decide(action)
                  : Action.Outcome.NOT_READY;
          outputs.journal(new Entry.OfAction(clock.now(), action, outcome));
          return outcome;
        });
  }

  Approvals approvals() {
    return approvals;
  }

  /** What speaks against a dispatcher's release of a segment, with no inspection, as it is now. */
  List<Objection> objectionsTo(SegmentProtection segment) {
    return segment.isHeld() || !segment.restrictions().isEmpty()
        ? standingObjections(segment, isInspected(segment))
        : List.of();
  }

  /** Whether the ground there shakes, or a wave is on its way. */
  private boolean shakes(SegmentProtection segment) {
    return standingObjections(segment, true).stream()
        .anyMatch(objection -> objection.kind().passesWithTime());
  }

  /** The same, except that crews need not wait for distant waves where the limit was measured. */
  boolean delaysTasks(SegmentProtection segment) {
    return segment.holds().stream().anyMatch(LiveHold::reachedLimit)
        ? standingObjections(segment, true).stream()
            .anyMatch(
                objection ->
                    objection.kind().passesWithTime()
                        && !objection.evidence().finding().equals("guard.distant"))
        : shakes(segment);
  }

  private List<Objection> standingObjections(SegmentProtection segment, boolean inspected) {
    return ask(segment, segment.version(), inspected, List.of()).objections().stream()
        .filter(objection -> objection.kind() != Objection.Kind.NOT_READY)
        .toList();
  }

  private Action.Outcome decide(Action action) {
    if (layout.get().segments().find(action.segment()).isEmpty()
        && control.find(action.segment()).filter(DispatcherActions::hasAnythingToLift).isEmpty()) {
      return Action.Outcome.UNKNOWN_SEGMENT;
    }
    SegmentProtection segment = control.of(action.segment());
    return switch (action.kind()) {
      case STOP -> stop(action);
      case RESTRICT -> restrict(action, segment);
      case APPROVE -> approve(action, segment);
      case RELEASE, OVERRULE, RESUME -> release(action, segment, null);
    };
  }

  /** A stop is never refused for want of a note. */
  private Action.Outcome stop(Action action) {
    control.begin(
        LiveHold.manual(
            Ids.of(action.id()),
            action.segment(),
            null,
            StopReason.DISPATCHER,
            signed("stop.dispatcher", action),
            clock.now()));
    return Action.Outcome.DONE;
  }

  private Action.Outcome restrict(Action action, SegmentProtection segment) {
    Optional<SpeedRestriction> asked = speeds.asked(action, SpeedRestriction.Origin.HAND);
    asked.ifPresent(
        restriction ->
            control.restrict(segment, List.of(restriction), StopReason.DISPATCHER, action.by()));
    return asked.isPresent() ? Action.Outcome.DONE : Action.Outcome.OUTSIDE_SEGMENT;
  }

  /** The guard is asked anew, as if the release were made now. */
  private Action.Outcome approve(Action approval, SegmentProtection segment) {
    Action release =
        approvals
            .waitingOn(segment)
            .map(Approvals.Request::release)
            .filter(waiting -> waiting.id().equals(approval.approves()))
            .orElse(null);
    if (release == null) {
      return Action.Outcome.NOTHING_TO_APPROVE;
    }
    return approval.by().isBlank() || approval.by().equalsIgnoreCase(release.by())
        ? Action.Outcome.SAME_PERSON
        : release(release, segment, approval.by());
  }

  private Action.Outcome release(
      Action action, SegmentProtection segment, @Nullable String approver) {
    if (action.note().isBlank() || action.by().isBlank()) {
      return Action.Outcome.NOTE_MISSING;
    }
    List<Objection.Kind> overruled =
        action.kind() == Action.Kind.OVERRULE ? action.overruled() : List.of();
    long seenVersion = approver == null ? seenVersion(action, segment) : segment.version();
    // Tasks that are set on its account tell of no shaking that its author had not seen.
    if (seenVersion == segment.version() && overruled.isEmpty() && needsTasksFirst(segment)) {
      tasks.plan(segment);
      seenVersion = segment.version();
    }
    String inspection = inspection(action, segment);
    boolean inspected = inspection != null || isInspected(segment);
    ReleaseGuard.Verdict verdict = ask(segment, seenVersion, inspected, overruled);
    Optional<Action.Outcome> refusal = refusal(action, verdict, inspection != null);
    if (refusal.isPresent()) {
      return refusal.get();
    }
    if (approver == null && approvals.areNeededFor(segment)) {
      approvals.ask(segment, action, clock.now());
      return Action.Outcome.AWAITS_APPROVAL;
    }
    approvals.end(segment);
    Evidence evidence =
        evidence(action, ask(segment, seenVersion, inspected, List.of()).objections());
    if (!overruled.isEmpty()) {
      tasks.overruled(segment);
    }
    control.lift(
        verdict,
        ReleaseReason.DISPATCHER,
        approver == null ? evidence : approved(evidence, approver),
        action.by(),
        inspection,
        speeds.after(segment, action));
    return Action.Outcome.DONE;
  }

  private Optional<Action.Outcome> refusal(
      Action action, ReleaseGuard.Verdict verdict, boolean recordsInspection) {
    SegmentProtection segment = verdict.segment();
    Optional<Action.Outcome> objected =
        verdict.objections().stream().findFirst().map(DispatcherActions::outcomeOf);
    if (!hasAnythingToLift(segment) && !objected.equals(Optional.of(Action.Outcome.NOT_READY))) {
      return Optional.of(Action.Outcome.NOT_STOPPED);
    }
    SpeedChange speed = action.speed();
    if (objected.isPresent()) {
      return objected;
    }
    if (!segment.isHeld() && segment.owesInspection() && !recordsInspection) {
      return Optional.of(Action.Outcome.INSPECTION_MISSING);
    }
    if (speed != null) {
      return speeds.refusal(segment, speed);
    }
    return segment.isHeld() || segment.owesInspection()
        ? Optional.empty()
        : Optional.of(Action.Outcome.RESTRICTED);
  }

  private static boolean hasAnythingToLift(SegmentProtection segment) {
    return segment.isHeld() || segment.owesInspection() || !segment.restrictions().isEmpty();
  }

  /**
   * A release may come before its segment's turn to be planned, and must not slip past its tasks.
   */
  private boolean needsTasksFirst(SegmentProtection segment) {
    return !shakes(segment)
        && (segment.owesInspection()
            || tasks.awaitsCrewTasks(segment)
            || standingObjections(segment, false).stream()
                .anyMatch(objection -> objection.kind().isAnsweredByInspection()));
  }

  /** A note never passes a task. */
  private @Nullable String inspection(Action action, SegmentProtection segment) {
    if (action.inspection() != null && !action.inspection().isBlank()) {
      return action.inspection();
    }
    boolean due =
        standingObjections(segment, false).stream()
            .anyMatch(objection -> objection.kind() == Objection.Kind.INSPECTION_DUE);
    return action.noteServes()
            && action.inspection() == null
            && due
            && !segment.inspections().anyBlocks()
        ? action.note()
        : null;
  }

  /**
   * Whether the table was asked about all that calls for an inspection, and every task has passed.
   */
  private boolean isInspected(SegmentProtection segment) {
    double limitGal = layout.get().limitGal(segment.segment());
    return !segment.inspections().anyBlocks()
        && segment.holds().stream().anyMatch(LiveHold::isAssessed)
        && segment.holds().stream()
            .allMatch(
                hold ->
                    hold.isAssessed()
                        || !(hold.reachedLimit()
                            || hold.reason() == StopReason.INSPECTION_DUE
                            || hold.predictedGal() >= limitGal));
  }

  /** Who has not seen every hold has seen an older version, whichever that was. */
  private static long seenVersion(Action action, SegmentProtection segment) {
    Long version = action.version();
    boolean sawAll =
        segment.holds().stream().allMatch(hold -> action.seenHolds().contains(hold.id()));
    if (!sawAll || (version == null && action.kind() == Action.Kind.OVERRULE)) {
      return -1;
    }
    return version == null ? segment.version() : version;
  }

  private ReleaseGuard.Verdict ask(
      SegmentProtection segment, long version, boolean inspected, List<Objection.Kind> overruled) {
    return guard.decide(
        segment,
        ReleaseProposal.ofDispatcher(segment.holds(), version, inspected, overruled),
        ground.apply(segment.segment()));
  }

  private static Action.Outcome outcomeOf(Objection objection) {
    return switch (objection.kind()) {
      case NOT_READY -> Action.Outcome.NOT_READY;
      case SHAKING_EXPECTED -> Action.Outcome.SHAKING_EXPECTED;
      case TASK_FAILED -> Action.Outcome.INSPECTION_FAILED;
      case TASK_OPEN, INSPECTION_DUE, STRONG_UNMEASURED -> Action.Outcome.INSPECTION_MISSING;
      default -> Action.Outcome.CROSSED_A_STOP;
    };
  }

  /** An overruled release keeps the numbers of what it overruled. */
  private static Evidence evidence(Action action, List<Objection> setAside) {
    if (setAside.isEmpty()) {
      return signed("release.dispatcher", action);
    }
    String kinds =
        setAside.stream().map(each -> each.kind().wireName()).collect(Collectors.joining("."));
    Map<String, Object> facts = new LinkedHashMap<>();
    setAside.forEach(objection -> facts.putAll(objection.evidence().facts()));
    return new Evidence("release.overruled." + kinds, facts)
        .with("by", action.by())
        .with("note", action.note());
  }

  private static Evidence approved(Evidence release, String approver) {
    String finding =
        release.finding().equals("release.dispatcher") ? "release.approved" : release.finding();
    return new Evidence(finding, release.facts()).with("approver", approver);
  }

  private static Evidence signed(String finding, Action action) {
    return Evidence.of(finding).with("by", action.by()).with("note", action.note());
  }
}
