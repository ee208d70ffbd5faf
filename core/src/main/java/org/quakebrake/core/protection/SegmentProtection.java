package org.quakebrake.core.protection;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.SequenceCounter;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.inspection.InspectionTask;

/**
 * All that keeps one segment from running: its holds with their threats, the inspections that it
 * owes, its speed restrictions, and a version that rises whenever any of them gets worse.
 */
public final class SegmentProtection {
  /** Shaking that pauses for less than this is one spell, and one hold. */
  private static final double LONGEST_PAUSE_S = 10;

  /** Past this many holds, a station that shakes on and off adds no more. */
  private static final int MOST_HOLDS = 16;

  private static final int ANSWERS_REMEMBERED = 200;

  /** Measured shaking that grows is news from this share of the limit. */
  private static final double NOTABLE_SHARE = 0.25;

  private final String segment;
  private final EngineClock clock;
  private final SequenceCounter counter;
  private final List<LiveHold> holds = new ArrayList<>();
  private final OwedInspections inspections = new OwedInspections(this::worsen);
  private final List<SpeedRestriction> restrictions = new ArrayList<>();

  /** The predictions that a release has answered, by source. */
  private final Map<String, StandingThreat> answered = new LinkedHashMap<>();

  private long version;
  private Instant stoppedSince = Instant.MAX;
  private Instant trainsHeldSince = Instant.MAX;
  private @Nullable Instant threatened;

  /** What was known when the newest hold began. */
  private double measuredAtNewestHold;

  private double predictedAtNewestHold;

  public SegmentProtection(
      String segment, long version, EngineClock clock, SequenceCounter counter) {
    this.segment = segment;
    this.version = version;
    this.clock = clock;
    this.counter = counter;
  }

  public String segment() {
    return segment;
  }

  public long version() {
    return version;
  }

  /** Those that stand, oldest first. */
  public List<LiveHold> holds() {
    return List.copyOf(holds);
  }

  public boolean isHeld() {
    return !holds.isEmpty();
  }

  /** When its trains were stopped. A release that was never sent has let none of them go. */
  public Instant trainsHeldSince() {
    return trainsHeldSince;
  }

  public void releaseSent() {
    trainsHeldSince = stoppedSince;
  }

  /** Since when it has had a hold without a break. */
  public Instant stoppedSince() {
    return stoppedSince;
  }

  /** When a source last began to threaten it. */
  public @Nullable Instant threatened() {
    return threatened;
  }

  public OwedInspections inspections() {
    return inspections;
  }

  /** Whether it must be stopped for an inspection before a train comes. */
  public boolean owesInspection() {
    return !inspections.debts().isEmpty() || (!isHeld() && inspections.anyBlocks());
  }

  /** As decided. Train control hears of them only while no hold stands. */
  public List<SpeedRestriction> restrictions() {
    return List.copyOf(restrictions);
  }

  public void restrict(SpeedRestriction restriction) {
    restrictions.add(restriction);
    worsen();
  }

  /** Whether a release has answered this very source, when it said as much. */
  public boolean hasAnswered(Threat threat, double regrowth) {
    StandingThreat before = answered.get(threat.source());
    if (before == null || threat.isMeasured()) {
      return false;
    }
    double margin = threat.reason() == StopReason.P_WAVE_SHAKING ? 1 : regrowth;
    double leftS = StandingThreat.of(threat, null, clock.steadyMs()).secondsLeft(clock.steadyMs());
    return threat.gal() <= margin * before.word().gal()
        && leftS <= Math.max(0, before.secondsLeft(clock.steadyMs()) + LONGEST_PAUSE_S);
  }

  /** The hold that already stands for the spell of shaking which a threat tells of. */
  public Optional<LiveHold> holdOfSpell(Threat threat) {
    return newest(
        holds.stream()
            .filter(
                hold -> {
                  StandingThreat before = hold.threats().get(threat.source());
                  return threat.isMeasured()
                      && before != null
                      && (before.secondsLeft(clock.steadyMs()) > -LONGEST_PAUSE_S
                          || holds.size() >= MOST_HOLDS);
                }));
  }

  /**
   * The alert's hold that takes a threat in. A new threat to ground at rest gets none: it needs a
   * hold of its own, which a dispatcher who looked before it cannot have seen.
   */
  public Optional<LiveHold> holdOfAlert(String alert, Threat threat) {
    boolean known = holds.stream().anyMatch(hold -> hold.threats().containsKey(threat.source()));
    boolean fresh = threat.until().isAfter(threat.at()) && (threat.isMeasured() || !known);
    return fresh && isAtRest()
        ? Optional.empty()
        : newest(holds.stream().filter(hold -> alert.equals(hold.alert())));
  }

  public void begin(LiveHold hold) {
    holds.add(hold);
    if (hold.began().isBefore(stoppedSince)) {
      stoppedSince = hold.began();
    }
    trainsHeldSince = Seconds.earlier(trainsHeldSince, stoppedSince);
    measuredAtNewestHold = holds.stream().mapToDouble(this::limitReachedAt).max().orElseThrow();
    predictedAtNewestHold = holds.stream().mapToDouble(LiveHold::predictedGal).max().orElseThrow();
    worsen();
  }

  /** Begins a hold for a threat. */
  public void begin(LiveHold hold, Threat threat) {
    hold.note(threat, clock.steadyMs());
    threatened = clock.now();
    begin(hold);
    if (threat.reason() == StopReason.MEASURED_SHAKING) {
      measuredAtNewestHold = Math.max(measuredAtNewestHold, threat.gal());
    }
  }

  /** Adds a threat to a hold that stands. */
  public void threaten(LiveHold hold, Threat threat) {
    StandingThreat before = hold.threats().get(threat.source());
    boolean begins =
        before == null
            || before.withdrawn()
            || (threat.isMeasured() && before.secondsLeft(clock.steadyMs()) <= 0);
    if (begins && threat.until().isAfter(threat.at())) {
      threatened = clock.now();
      hold.setAssessed(hold.isAssessed() && !threat.isAtTheWayside());
    }
    if (begins
        || before == null
        || threat.gal() > before.word().gal()
        || (threat.reason() == StopReason.EXTERNAL_WARNING
            && !threat.at().equals(before.word().at()))) {
      worsen();
    }
    hold.note(threat, clock.steadyMs());
  }

  /** A source has revised its word, which no longer reaches this segment. */
  public void revise(String source) {
    holds.forEach(
        hold -> hold.threats().computeIfPresent(source, (same, threat) -> threat.revisedAway()));
    answered.remove(source);
  }

  /** A source has taken its word back altogether. */
  public void cancel(String source) {
    holds.forEach(hold -> hold.threats().remove(source));
    answered.remove(source);
  }

  /** Takes in a report of one of its wayside stations. */
  public void measure(Measured report, double limitGal) {
    boolean notable = report.atLimit() || report.peakGal() >= NOTABLE_SHARE * limitGal;
    for (LiveHold hold : holds) {
      boolean worse =
          report.peakGal() > hold.measuredGal() || (report.atLimit() && !hold.reachedLimit());
      hold.measure(report, limitGal);
      if (notable && worse) {
        worsen();
      }
    }
  }

  /**
   * Once shaking has passed that was clearly worse than was known when the newest hold began, gives
   * one more hold for it. A release that names only the holds which it saw then misses one.
   *
   * @param watched whether wayside stations measure the segment, so that predictions do not count
   */
  public Optional<LiveHold> holdForWorsening(double limitGal, double regrowth, boolean watched) {
    if (!isAtRest()) {
      return Optional.empty();
    }
    for (LiveHold hold : holds) {
      Optional<Threat> worst =
          hold.supported()
              .filter(
                  threat ->
                      switch (threat.reason()) {
                        case MEASURED_SHAKING, INSPECTION_DUE ->
                            limitReachedAt(hold) > regrowth * measuredAtNewestHold;
                        default ->
                            !watched
                                && Math.min(threat.gal(), hold.predictedGal())
                                    >= Math.max(limitGal, regrowth * predictedAtNewestHold);
                      })
              .max(Comparator.comparingDouble(Threat::gal));
      if (worst.isPresent()) {
        String id = Ids.of(hold.id(), holds.size(), clock.now());
        return Optional.of(hold.sequel(id, worst.get(), clock.now()));
      }
    }
    return Optional.empty();
  }

  /** No rule may lift the hold any more. */
  public void leaveToDispatcher(LiveHold hold, Evidence why) {
    if (!hold.isManual()) {
      hold.leaveToDispatcher(why);
      worsen();
    }
  }

  /** Voids every release that rests on what was known until now. */
  public void worsen() {
    version = counter.next();
  }

  /** Ends a hold. Only a {@link ReleaseGuard.Verdict} that grants it leads here. */
  void lift(LiveHold hold, Lift lift) {
    hold.threats().values().stream()
        .filter(threat -> !threat.withdrawn())
        .forEach(threat -> answered.put(threat.word().source(), threat));
    while (answered.size() > ANSWERS_REMEMBERED) {
      answered.remove(answered.keySet().iterator().next());
    }
    hold.end(lift);
    holds.remove(hold);
    if (holds.isEmpty()) {
      stoppedSince = Instant.MAX;
    }
    if (lift.inspectionOwed()) {
      inspections.owe(hold);
    }
  }

  /** Only a {@link ReleaseGuard.Verdict} that grants it leads here. */
  void replaceRestrictions(List<SpeedRestriction> next) {
    if (!isHeld()
        && next.stream()
            .anyMatch(one -> restrictions.stream().noneMatch(old -> old.implies(one)))) {
      worsen();
    }
    restrictions.clear();
    restrictions.addAll(next);
  }

  /** Turns what it owes into a hold, which its tasks keep standing. */
  public LiveHold stopForDebts(Evidence evidence) {
    String alert =
        Stream.concat(
                inspections.debts().stream().map(LiveHold::alert),
                inspections.tasks().stream()
                    .filter(InspectionTask::blocks)
                    .map(InspectionTask::alert))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    LiveHold hold =
        LiveHold.manual(
            Ids.of(segment, counter.next()),
            segment,
            alert,
            StopReason.INSPECTION_DUE,
            evidence,
            clock.now());
    hold.setAssessed(inspections.anyBlocks());
    begin(hold);
    inspections.settleDebts(null, null);
    return hold;
  }

  private boolean isAtRest() {
    return holds.stream()
        .flatMap(hold -> hold.threats().values().stream())
        .allMatch(threat -> threat.secondsLeft(clock.steadyMs()) <= 0);
  }

  private double limitReachedAt(LiveHold hold) {
    return hold.reachedLimit() ? hold.measuredGal() : 0;
  }

  private static Optional<LiveHold> newest(Stream<LiveHold> holds) {
    return holds.reduce((older, newer) -> newer);
  }
}
