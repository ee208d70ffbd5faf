package org.quakebrake.core.engine;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.SequenceCounter;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.core.protection.GroundState;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.ReleaseGuard;
import org.quakebrake.core.protection.ReleaseProposal;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.protection.Threat;

/**
 * Turns each segment's protection into orders: its first hold orders its stop, and the end of its
 * last orders its release. While it has speed restrictions, it stays stopped, and the heartbeat
 * gives the limits (rule 15).
 */
final class TrainControl {
  private final OrderLink link;
  private final Outputs outputs;
  private final EngineClock clock;
  private final SequenceCounter counter;
  private final ReleaseGuard guard;
  private final Map<String, SegmentProtection> segments = new TreeMap<>();

  /** The releases that wait to be stored, by segment. */
  private final Map<String, ReleaseGuard.Grant> granted = new TreeMap<>();

  /** The raised limits that wait to be stored, by segment. */
  private final Map<String, SpeedNotice> unstoredSpeeds = new TreeMap<>();

  /** The version of every segment that nothing has happened to. */
  private long restVersion;

  TrainControl(
      OrderLink link,
      Outputs outputs,
      EngineClock clock,
      SequenceCounter counter,
      ReleaseGuard guard) {
    this.link = link;
    this.outputs = outputs;
    this.clock = clock;
    this.counter = counter;
    this.guard = guard;
  }

  SegmentProtection of(String segment) {
    return segments.computeIfAbsent(
        segment, id -> new SegmentProtection(id, restVersion, clock, counter));
  }

  Optional<SegmentProtection> find(String segment) {
    return Optional.ofNullable(segments.get(segment));
  }

  /** Those that anything has happened to. */
  List<SegmentProtection> all() {
    return List.copyOf(segments.values());
  }

  List<SegmentProtection> held() {
    return segments.values().stream().filter(SegmentProtection::isHeld).toList();
  }

  SegmentVersions versions() {
    Map<String, Long> own = new TreeMap<>();
    segments.forEach((id, segment) -> own.put(id, segment.version()));
    return new SegmentVersions(restVersion, own);
  }

  /** Voids every release that rests on what was known until now. */
  void raiseAllVersions() {
    restVersion = counter.next();
    segments.values().forEach(SegmentProtection::worsen);
  }

  void begin(LiveHold hold) {
    of(hold.segment()).begin(hold);
    announce(hold);
  }

  void begin(LiveHold hold, Threat threat) {
    of(hold.segment()).begin(hold, threat);
    announce(hold);
  }

  /** Stops a segment whose state nobody can vouch for, until a dispatcher has had it inspected. */
  void stopForInspection(String segment, Evidence why) {
    begin(
        LiveHold.manual(
            Ids.of(segment, why.finding(), counter.next()),
            segment,
            null,
            StopReason.INSPECTION_DUE,
            why,
            clock.now()));
  }

  /** Stops a segment for the inspection that it owes, and gives the hold. */
  LiveHold stopForDebts(SegmentProtection segment, Evidence why) {
    List<LiveHold> debts = segment.inspections().debts();
    LiveHold hold = segment.stopForDebts(why);
    announce(hold);
    debts.forEach(this::journalIfChanged);
    return hold;
  }

  /** Takes back a hold from before a restart, and orders its stop if it was never sent. */
  void restore(LiveHold hold) {
    if (hold.stands()) {
      begin(hold);
    } else {
      of(hold.segment()).inspections().owe(hold);
    }
  }

  /** Does what the guard has granted, and leaves the speed restrictions as they are. */
  void lift(
      ReleaseGuard.Verdict verdict,
      ReleaseReason reason,
      Evidence evidence,
      @Nullable String by,
      @Nullable String inspection) {
    lift(verdict, reason, evidence, by, inspection, verdict.segment().restrictions());
  }

  /**
   * With the last hold gone, a release is sent to be stored; or, if restrictions are left, their
   * limits are.
   */
  void lift(
      ReleaseGuard.Verdict verdict,
      ReleaseReason reason,
      Evidence evidence,
      @Nullable String by,
      @Nullable String inspection,
      List<SpeedRestriction> restrictions) {
    SegmentProtection segment = verdict.segment();
    String id = segment.segment();
    List<LiveHold> holds = segment.holds();
    List<LiveHold> debts = segment.inspections().debts();
    boolean speedChanges = !restrictions.equals(segment.restrictions());
    ReleaseGuard.Grant grant = verdict.carryOut(reason, evidence, by, inspection, restrictions);
    journalTasksPassed(segment);
    debts.forEach(this::journalIfChanged);
    holds.stream().filter(hold -> !hold.stands()).forEach(this::journalIfChanged);
    if (segment.isHeld() || (holds.isEmpty() && !speedChanges)) {
      return;
    }
    if (!link.isStopped(id)) {
      link.stop(id, StopReason.DISPATCHER.name(), null);
    }
    granted.put(id, grant);
    unstoredSpeeds.remove(id);
    if (speedChanges || !restrictions.isEmpty()) {
      SpeedNotice notice = notice(segment, by);
      outputs.journal(new Entry.OfSpeed(notice));
      if (!restrictions.isEmpty()) {
        unstoredSpeeds.put(id, notice);
        return;
      }
    }
    link.prepareRelease(id, reason, holds.isEmpty() ? null : holds.get(holds.size() - 1).alert());
  }

  /** Adds restrictions. Like a stop, which they begin with, they wait for nothing. */
  void restrict(
      SegmentProtection segment,
      List<SpeedRestriction> added,
      StopReason reason,
      @Nullable String by) {
    String id = segment.segment();
    added.forEach(segment::restrict);
    if (granted.containsKey(id)) {
      stopForInspection(id, Evidence.of("stop.void_release"));
    }
    SpeedNotice notice = notice(segment, by);
    if (segment.isHeld()) {
      outputs.journal(new Entry.OfSpeed(notice));
    } else {
      link.stop(id, reason.name(), null);
      tell(notice);
    }
  }

  /** Lifts everything, unasked. Only an exercise may end so. */
  void clearForExercise(String by, Evidence why, String note) {
    for (SegmentProtection segment : all()) {
      lift(
          guard.decide(
              segment,
              ReleaseProposal.endingExercise(segment.holds(), segment.version()),
              new GroundState(0, List.of(), false)),
          ReleaseReason.DISPATCHER,
          why,
          by,
          note,
          List.of());
    }
  }

  /** Whether a release or a raised limit waits to be stored. */
  boolean isStoring(String segment) {
    return granted.containsKey(segment);
  }

  /** Sends a release or a raised limit that has been stored, if the guard still grants it. */
  void stored(String id, Function<String, GroundState> ground, double validS) {
    link.unsent(id)
        .filter(order -> isStillGranted(order.segment(), ground, validS))
        .ifPresent(
            order -> {
              granted.remove(order.segment());
              of(order.segment()).releaseSent();
              link.sendRelease(order);
            });
    unstoredSpeeds.values().stream()
        .filter(notice -> notice.id().equals(id))
        .findFirst()
        .filter(notice -> isStillGranted(notice.segment(), ground, validS))
        .ifPresent(this::tell);
  }

  private void tell(SpeedNotice notice) {
    granted.remove(notice.segment());
    unstoredSpeeds.remove(notice.segment());
    link.allow(notice.segment(), notice.restrictions());
    outputs.journal(
        new Entry.OfSpeed(notice.toldUnder(link.newest(notice.segment()).orElseThrow().order())));
  }

  private SpeedNotice notice(SegmentProtection segment, @Nullable String by) {
    long sequence = counter.next();
    return new SpeedNotice(
        Ids.of("speed", segment.segment(), sequence),
        sequence,
        segment.segment(),
        segment.restrictions(),
        clock.now(),
        by,
        null);
  }

  void journalTasks(SegmentProtection segment) {
    segment.inspections().takeChanged().forEach(task -> outputs.journal(new Entry.OfTask(task)));
  }

  /** Each task that a release has passed gets its report, as if its author had sent one. */
  private void journalTasksPassed(SegmentProtection segment) {
    for (InspectionTask task : segment.inspections().takeChanged()) {
      InspectionTask.Result result = Objects.requireNonNull(task.result());
      outputs.journal(new Entry.OfTask(task));
      outputs.journal(
          new Entry.OfTaskAction(
              clock.now(),
              new TaskAction(
                  Ids.of(task.id(), task.version()),
                  TaskAction.Kind.PASS,
                  task,
                  result.by(),
                  result.reporter(),
                  result.note(),
                  task.version()),
              Action.Outcome.DONE));
    }
  }

  /** Takes back the waiting releases that the guard no longer grants. */
  void voidOutdatedReleases(Function<String, GroundState> ground, double validS) {
    List.copyOf(granted.keySet()).forEach(segment -> isStillGranted(segment, ground, validS));
  }

  /** A release that is not, leaves its segment to a dispatcher: its holds are gone. */
  private boolean isStillGranted(
      String segment, Function<String, GroundState> ground, double validS) {
    ReleaseGuard.Grant grant = granted.get(segment);
    if (grant != null && guard.beforeSending(grant, ground.apply(segment), validS).isEmpty()) {
      return true;
    }
    stopForInspection(segment, Evidence.of("stop.void_release"));
    return false;
  }

  void journalIfChanged(LiveHold hold) {
    if (hold.takeChange()) {
      outputs.journal(new Entry.OfHold(hold.snapshot()));
    }
  }

  /**
   * The hold is journalled ahead of its order, so that a crash cannot leave an order without one.
   */
  private void announce(LiveHold hold) {
    hold.takeChange();
    outputs.contain(
        "A hold could not be journalled", () -> outputs.journal(new Entry.OfHold(hold.snapshot())));
    orderStop(hold);
  }

  /**
   * Trains run through a restricted segment, so it needs a new stop although it counts as stopped.
   */
  private void orderStop(LiveHold hold) {
    granted.remove(hold.segment());
    unstoredSpeeds.remove(hold.segment());
    if (!link.lastOrderedStop(hold.segment()) || !link.allowed(hold.segment()).isEmpty()) {
      link.stop(hold.segment(), hold.reason().name(), hold.alert());
    }
  }
}
