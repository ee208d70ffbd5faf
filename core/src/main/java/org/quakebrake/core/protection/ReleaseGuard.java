package org.quakebrake.core.protection;

import static org.quakebrake.core.protection.Objection.Kind.INSPECTION_DUE;
import static org.quakebrake.core.protection.Objection.Kind.NOT_READY;
import static org.quakebrake.core.protection.Objection.Kind.OUTDATED;
import static org.quakebrake.core.protection.Objection.Kind.SHAKING;
import static org.quakebrake.core.protection.Objection.Kind.SHAKING_EXPECTED;
import static org.quakebrake.core.protection.Objection.Kind.STILL_WARNED;
import static org.quakebrake.core.protection.Objection.Kind.STRONG_UNMEASURED;
import static org.quakebrake.core.protection.Objection.Kind.TASK_FAILED;
import static org.quakebrake.core.protection.Objection.Kind.TASK_OPEN;
import static org.quakebrake.core.protection.Objection.Kind.UNWATCHED;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.inspection.InspectionTask;

/**
 * Decides every release. It puts the same questions to a release rule and to a dispatcher, and asks
 * again when the order is about to be sent. Nothing else can lift a hold or raise a speed limit.
 */
public final class ReleaseGuard {
  private final EngineClock clock;
  private final BooleanSupplier ready;

  /** While {@code ready} is false, the holds are not all known or a release cannot be stored. */
  public ReleaseGuard(EngineClock clock, BooleanSupplier ready) {
    this.clock = clock;
    this.ready = ready;
  }

  public Verdict decide(SegmentProtection segment, ReleaseProposal proposal, GroundState ground) {
    Map<Objection.Kind, Objection> found = new EnumMap<>(Objection.Kind.class);
    Stream.of(
            notReady(),
            outdated(segment, proposal.version()),
            shaking(segment, proposal),
            shakingExpected(proposal),
            tasks(segment, TASK_FAILED, task -> task.state() == InspectionTask.State.FAILED),
            tasks(segment, TASK_OPEN, InspectionTask::open),
            inspectionDue(proposal),
            unwatched(segment, proposal),
            strongUnmeasured(proposal, ground),
            stillWarned(proposal, ground))
        .flatMap(Optional::stream)
        .forEach(objection -> found.put(objection.kind(), objection));
    ground.doubts().forEach(doubt -> found.putIfAbsent(doubt.kind(), doubt));
    return new Verdict(segment, proposal, List.copyOf(found.values()));
  }

  /** Why a release that was granted may not be sent now, if it may not. */
  public Optional<Objection> beforeSending(Grant grant, GroundState ground, double validS) {
    double ageS = (clock.steadyMs() - grant.atMs) / 1000.0;
    return outdated(grant.segment, grant.version)
        .or(
            () ->
                ageS > validS
                    ? object(OUTDATED, Evidence.of("guard.expired").with("seconds", ageS))
                    : Optional.empty())
        .or(
            () ->
                ground.doubts().stream()
                    .filter(doubt -> !grant.proposal.answers().contains(doubt.kind()))
                    .findFirst());
  }

  private Optional<Objection> notReady() {
    return ready.getAsBoolean()
        ? Optional.empty()
        : object(NOT_READY, Evidence.of("guard.not_ready"));
  }

  private static Optional<Objection> outdated(SegmentProtection segment, long seenVersion) {
    return seenVersion == segment.version()
        ? Optional.empty()
        : object(OUTDATED, Evidence.of("guard.outdated"));
  }

  /** Moving ground speaks against lifting any hold, whichever of them was told of it. */
  private Optional<Objection> shaking(SegmentProtection segment, ReleaseProposal proposal) {
    return threatsOf(segment.holds())
        .filter(threat -> threat.word().isMeasured() && secondsLeft(threat, proposal) > 0)
        .findFirst()
        .flatMap(
            threat ->
                object(SHAKING, Evidence.of("guard.shaking").with("gal", threat.word().gal())));
  }

  private Optional<Objection> shakingExpected(ReleaseProposal proposal) {
    return threatsOf(proposal.holds())
        .filter(threat -> !threat.word().isMeasured())
        .map(threat -> secondsLeft(threat, proposal))
        .filter(seconds -> seconds > 0)
        .max(Comparator.naturalOrder())
        .flatMap(
            seconds ->
                object(
                    SHAKING_EXPECTED,
                    Evidence.of("guard.expected").with("seconds", Math.ceil(seconds))));
  }

  private static Optional<Objection> tasks(
      SegmentProtection segment, Objection.Kind kind, Predicate<InspectionTask> which) {
    List<InspectionTask> found = segment.inspections().tasks().stream().filter(which).toList();
    return found.isEmpty()
        ? Optional.empty()
        : object(
            kind,
            Evidence.of("guard." + kind.wireName())
                .with("count", found.size())
                .with(
                    "km_from",
                    found.stream().mapToDouble(task -> task.site().kmFrom()).min().orElseThrow())
                .with(
                    "km_to",
                    found.stream().mapToDouble(task -> task.site().kmTo()).max().orElseThrow()));
  }

  private static Optional<Objection> inspectionDue(ReleaseProposal proposal) {
    return proposal.holds().stream()
        .filter(LiveHold::reachedLimit)
        .map(LiveHold::measuredGal)
        .max(Comparator.naturalOrder())
        .map(gal -> Evidence.of("guard.measured").with("gal", gal))
        .or(
            () ->
                proposal.holds().stream()
                    .filter(hold -> hold.reason() == StopReason.INSPECTION_DUE)
                    .findFirst()
                    .map(hold -> Evidence.of("guard.inspection")))
        .flatMap(evidence -> object(INSPECTION_DUE, evidence));
  }

  /** No rule can set the speed that follows an inspection. */
  private static Optional<Objection> unwatched(
      SegmentProtection segment, ReleaseProposal proposal) {
    if (proposal.holds().stream().anyMatch(LiveHold::isAssessed)
        && !segment.inspections().tasks().isEmpty()) {
      return object(UNWATCHED, Evidence.of("safety.tasks"));
    }
    return proposal.holds().stream().anyMatch(LiveHold::isManual)
        ? object(UNWATCHED, Evidence.of("guard.manual"))
        : Optional.empty();
  }

  private static Optional<Objection> strongUnmeasured(
      ReleaseProposal proposal, GroundState ground) {
    return proposal.holds().stream()
        .filter(hold -> !ground.measuredCalm() && !hold.reachedLimit())
        .map(LiveHold::predictedGal)
        .filter(gal -> gal >= ground.limitGal())
        .max(Comparator.naturalOrder())
        .flatMap(
            gal ->
                object(
                    STRONG_UNMEASURED,
                    Evidence.of("guard.predicted")
                        .with("gal", gal)
                        .with("limit", ground.limitGal())));
  }

  private static Optional<Objection> stillWarned(ReleaseProposal proposal, GroundState ground) {
    return proposal.holds().stream()
        .flatMap(LiveHold::supported)
        .filter(
            threat ->
                threat.answeredBy() == Threat.AnsweredBy.INSPECTION
                    || (threat.answeredBy() == Threat.AnsweredBy.WAYSIDE && !ground.measuredCalm()))
        .max(Comparator.comparingDouble(Threat::gal))
        .flatMap(threat -> object(STILL_WARNED, threat.evidence().get()));
  }

  private double secondsLeft(StandingThreat threat, ReleaseProposal proposal) {
    return threat.secondsLeft(clock.steadyMs()) + proposal.waitS();
  }

  private static Stream<StandingThreat> threatsOf(List<LiveHold> holds) {
    return holds.stream().flatMap(hold -> hold.threats().values().stream());
  }

  private static Optional<Objection> object(Objection.Kind kind, Evidence evidence) {
    return Optional.of(new Objection(kind, evidence));
  }

  /** What the guard makes of one proposal. */
  public final class Verdict {
    private final SegmentProtection segment;
    private final ReleaseProposal proposal;
    private final List<Objection> found;

    private Verdict(SegmentProtection segment, ReleaseProposal proposal, List<Objection> found) {
      this.segment = segment;
      this.proposal = proposal;
      this.found = found;
    }

    public SegmentProtection segment() {
      return segment;
    }

    /** What refuses the proposal; with nothing here, it is granted. */
    public List<Objection> objections() {
      return found.stream()
          .filter(objection -> !proposal.answers().contains(objection.kind()))
          .filter(objection -> !proposal.defers().contains(objection.kind()))
          .toList();
    }

    /** Whether the segment may run only until its next train is due. */
    public boolean leavesInspectionOwed() {
      return found.stream().anyMatch(objection -> proposal.defers().contains(objection.kind()));
    }

    /** Lifts the proposal's holds, and leaves the speed restrictions as they are. */
    public Grant carryOut(
        ReleaseReason reason, Evidence evidence, @Nullable String by, @Nullable String inspection) {
      return carryOut(reason, evidence, by, inspection, segment.restrictions());
    }

    /**
     * Lifts the proposal's holds, and puts these restrictions in place of the segment's. An
     * inspection passes the open tasks in its author's name.
     *
     * @throws IllegalStateException if the proposal was refused
     */
    public Grant carryOut(
        ReleaseReason reason,
        Evidence evidence,
        @Nullable String by,
        @Nullable String inspection,
        List<SpeedRestriction> restrictions) {
      if (!objections().isEmpty() || outdated(segment, proposal.version()).isPresent()) {
        throw new IllegalStateException("The guard has not granted this release");
      }
      if (by != null
          && inspection != null
          && (proposal.holds().isEmpty()
              || found.stream()
                  .anyMatch(
                      objection ->
                          objection.kind().isAnsweredByInspection()
                              || objection.kind() == TASK_FAILED))) {
        segment.inspections().passAll(new InspectionTask.Result(clock.now(), by, by, inspection));
        segment.inspections().settleDebts(by, inspection);
      }
      segment.replaceRestrictions(restrictions);
      Lift lift = new Lift(clock.now(), reason, evidence, by, inspection, leavesInspectionOwed());
      proposal.holds().forEach(hold -> segment.lift(hold, lift));
      return new Grant(segment, proposal, clock.steadyMs());
    }
  }

  /** A release that was granted, and what it rested on. */
  public static final class Grant {
    private final SegmentProtection segment;
    private final ReleaseProposal proposal;
    private final long version;
    private final long atMs;

    private Grant(SegmentProtection segment, ReleaseProposal proposal, long atMs) {
      this.segment = segment;
      this.proposal = proposal;
      this.version = segment.version();
      this.atMs = atMs;
    }
  }
}
