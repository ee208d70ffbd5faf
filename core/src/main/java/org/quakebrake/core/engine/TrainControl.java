package org.quakebrake.core.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.SequenceCounter;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.protection.GroundState;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.ReleaseGuard;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.protection.Threat;

/**
 * Turns each segment's protection into orders: its first hold orders its stop, and the end of its
 * last orders its release.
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
    List<LiveHold> debts = segment.debts();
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
      of(hold.segment()).owe(hold);
    }
  }

  /** Does what the guard has granted. With the last hold gone, a release is sent to be stored. */
  void lift(
      ReleaseGuard.Verdict verdict,
      ReleaseReason reason,
      Evidence evidence,
      @Nullable String by,
      @Nullable String inspection) {
    SegmentProtection segment = verdict.segment();
    List<LiveHold> holds = segment.holds();
    List<LiveHold> debts = segment.debts();
    ReleaseGuard.Grant grant = verdict.carryOut(reason, evidence, by, inspection);
    debts.forEach(this::journalIfChanged);
    holds.stream().filter(hold -> !hold.stands()).forEach(this::journalIfChanged);
    if (!holds.isEmpty() && !segment.isHeld()) {
      granted.put(segment.segment(), grant);
      link.prepareRelease(segment.segment(), reason, holds.get(holds.size() - 1).alert());
    }
  }

  /** Sends a release that has been stored, if the guard still grants it. */
  void stored(String orderId, Function<String, GroundState> ground, double validS) {
    link.unsent(orderId)
        .filter(order -> isStillGranted(order.segment(), ground, validS))
        .ifPresent(
            order -> {
              granted.remove(order.segment());
              link.sendRelease(order);
            });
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

  private void orderStop(LiveHold hold) {
    granted.remove(hold.segment());
    if (!link.lastOrderedStop(hold.segment())) {
      link.stop(hold.segment(), hold.reason().name(), hold.alert());
    }
  }
}
