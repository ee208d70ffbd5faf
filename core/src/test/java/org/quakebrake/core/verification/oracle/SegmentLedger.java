package org.quakebrake.core.verification.oracle;

import static org.quakebrake.core.verification.oracle.StationDeliveries.NEVER;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.verification.world.Episode.Rupture;
import org.quakebrake.core.verification.world.RailwayPlan.Section;
import org.quakebrake.core.verification.world.TrueWave;

/** What the oracle knows of one segment. */
final class SegmentLedger {
  /** A stop that must stand by {@code dueMs}. */
  record DueStop(SafetyCheck check, long dueMs, String why) {}

  final Section section;

  /** Its wayside stations, but for those in maintenance. */
  final List<StationDeliveries> wayside;

  final List<Danger> dangers = new ArrayList<>();
  final List<DueStop> due = new ArrayList<>();

  /** When it was stopped, released, stopped again and so on. */
  final List<Long> changes = new ArrayList<>();

  boolean stopped;
  boolean stoppedByHand;

  /** Whether it has been released for want of trains, and the next one is not yet near. */
  boolean releasedForNoTrains;

  /** Whether a published rule has released it, without the guard that would have said no. */
  boolean releasedUnguarded;

  /** When a station at or near it last reported its limit. */
  long shakenMs = NEVER;

  long inspectedMs = NEVER;

  /** Where in the transcript a dispatcher last stopped it. */
  int handStopLine = -1;

  /** Why no rule may end the stop that stands, if so. */
  @Nullable String leftToDispatcher;

  /** The wayside stations that worked when it was stopped. */
  List<StationDeliveries> witnesses = List.of();

  /** When one of them had first been silent for too long. */
  long witnessLostMs = Long.MAX_VALUE;

  /** Whether its witnesses lasted until its holds had all ended. */
  boolean witnessedToTheEnd;

  SegmentLedger(Section section, Collection<StationDeliveries> stations) {
    this.section = section;
    wayside =
        stations.stream()
            .filter(one -> one.station.counts() && one.station.isWaysideOf(section))
            .toList();
  }

  String id() {
    return section.id();
  }

  double limitGal() {
    return section.limitGal();
  }

  void callWitnesses(long ms) {
    witnesses = wayside.stream().filter(one -> one.worksAt(ms)).toList();
    witnessLostMs = Long.MAX_VALUE;
    witnessedToTheEnd = false;
  }

  /** The true shaking of its nearest point. */
  TrueWave truth(Rupture quake) {
    return TrueWave.of(quake, section.nearestTo(quake.epicentre()), section.site());
  }

  @Nullable Danger first(Predicate<Danger> wanted) {
    for (Danger danger : dangers) {
      if (wanted.test(danger)) {
        return danger;
      }
    }
    return null;
  }

  void add(Danger danger, int line) {
    danger.line = line;
    danger.news |= first(other -> other.source.equals(danger.source)) == null;
    dangers.add(danger);
  }

  /** A stop for what may come is not due where a release has just found no need to wait for it. */
  void demandStopFor(Danger danger, long allowedMs) {
    if (!releasedForNoTrains && !releasedUnguarded) {
      demandStop(danger.check, danger.ms + allowedMs, danger.toString());
    }
  }

  void demandStop(SafetyCheck check, long dueMs, String why) {
    due.add(new DueStop(check, dueMs, why));
  }
}
