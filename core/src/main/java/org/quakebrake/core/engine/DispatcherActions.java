package org.quakebrake.core.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.protection.GroundState;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.protection.ReleaseGuard;
import org.quakebrake.core.protection.ReleaseProposal;
import org.quakebrake.core.protection.SegmentProtection;

/** Carries out dispatchers' stops, and puts their releases to the guard. */
final class DispatcherActions {
  private static final int ACTIONS_REMEMBERED = 1000;

  private final Supplier<ProtectionLayout> layout;
  private final EngineClock clock;
  private final Outputs outputs;
  private final TrainControl control;
  private final ReleaseGuard guard;
  private final Function<String, GroundState> ground;
  private final Map<String, Action.Outcome> answered = new LinkedHashMap<>();

  DispatcherActions(
      Supplier<ProtectionLayout> layout,
      EngineClock clock,
      Outputs outputs,
      TrainControl control,
      ReleaseGuard guard,
      Function<String, GroundState> ground) {
    this.layout = layout;
    this.clock = clock;
    this.outputs = outputs;
    this.control = control;
    this.guard = guard;
    this.ground = ground;
  }

  Action.Outcome act(Action action) {
    Action.Outcome outcome = answered.get(action.id());
    if (outcome == null) {
      outcome = decide(action);
      answered.put(action.id(), outcome);
      if (answered.size() > ACTIONS_REMEMBERED) {
        answered.remove(answered.keySet().iterator().next());
      }
      outputs.journal(new Entry.OfAction(clock.now(), action, outcome));
    }
    return outcome;
  }

  /** What speaks against a dispatcher's release of a segment, with no inspection, as it is now. */
  List<Objection> objectionsTo(SegmentProtection segment) {
    return segment.isHeld()
        ? ask(segment, segment.version(), false, List.of()).objections().stream()
            .filter(objection -> objection.kind() != Objection.Kind.NOT_READY)
            .toList()
        : List.of();
  }

  private Action.Outcome decide(Action action) {
    if (layout.get().segments().find(action.segment()).isEmpty()
        && control.find(action.segment()).filter(SegmentProtection::isHeld).isEmpty()) {
      return Action.Outcome.UNKNOWN_SEGMENT;
    }
    if (action.kind() != Action.Kind.STOP) {
      return release(action, control.of(action.segment()));
    }
    // A stop is never refused for want of a note.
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

  private Action.Outcome release(Action action, SegmentProtection segment) {
    if (action.note().isBlank() || action.by().isBlank()) {
      return Action.Outcome.NOTE_MISSING;
    }
    String inspection =
        action.inspection() == null || action.inspection().isBlank() ? null : action.inspection();
    List<Objection.Kind> overruled =
        action.kind() == Action.Kind.OVERRULE ? action.overruled() : List.of();
    long seenVersion = seenVersion(action, segment);
    ReleaseGuard.Verdict verdict = ask(segment, seenVersion, inspection != null, overruled);
    Optional<Action.Outcome> refusal =
        verdict.objections().stream().findFirst().map(DispatcherActions::outcomeOf);
    if (refusal.equals(Optional.of(Action.Outcome.NOT_READY))) {
      return Action.Outcome.NOT_READY;
    }
    if (!segment.isHeld() && segment.debts().isEmpty()) {
      return Action.Outcome.NOT_STOPPED;
    }
    if (refusal.isPresent()) {
      return refusal.get();
    }
    if (!segment.isHeld() && inspection == null) {
      return Action.Outcome.INSPECTION_MISSING;
    }
    List<Objection> setAside =
        ask(segment, seenVersion, inspection != null, List.of()).objections();
    control.lift(
        verdict, ReleaseReason.DISPATCHER, evidence(action, setAside), action.by(), inspection);
    return Action.Outcome.DONE;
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
      case INSPECTION_DUE, STRONG_UNMEASURED -> Action.Outcome.INSPECTION_MISSING;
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

  private static Evidence signed(String finding, Action action) {
    return Evidence.of(finding).with("by", action.by()).with("note", action.note());
  }
}
