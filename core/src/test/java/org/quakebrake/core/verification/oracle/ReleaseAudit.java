package org.quakebrake.core.verification.oracle;

import static org.quakebrake.core.verification.oracle.SafetyCheck.RELEASE_AS_SEEN;
import static org.quakebrake.core.verification.oracle.SafetyCheck.RELEASE_INSPECTED;
import static org.quakebrake.core.verification.oracle.SafetyCheck.RELEASE_LEFT_TO_DISPATCHER;
import static org.quakebrake.core.verification.oracle.SafetyCheck.RELEASE_NOT_BEFORE_THE_WAVE;
import static org.quakebrake.core.verification.oracle.SafetyCheck.RELEASE_NOT_WHILE_GROWING;
import static org.quakebrake.core.verification.oracle.SafetyCheck.RELEASE_NOT_WHILE_SHAKING;
import static org.quakebrake.core.verification.oracle.SafetyCheck.RELEASE_ORDERED_AND_STORED;
import static org.quakebrake.core.verification.oracle.SafetyCheck.RELEASE_WITHOUT_TRAINS;
import static org.quakebrake.core.verification.oracle.SafetyCheck.RELEASE_WITNESSED;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.verification.oracle.Danger.Answer;
import org.quakebrake.core.verification.oracle.Happening.ConsoleRead;
import org.quakebrake.core.verification.oracle.Happening.OrderOut;
import org.quakebrake.core.verification.oracle.Happening.ReleaseAnswered;
import org.quakebrake.core.verification.oracle.Happening.ReleaseStored;
import org.quakebrake.core.verification.oracle.Happening.ToControl;
import org.quakebrake.core.verification.world.RailwayPlan;
import org.quakebrake.core.verification.world.StationReport.Level;
import org.quakebrake.core.verification.world.TrueWave;

/** Asks of each release that train control obeyed whether it was safe. */
final class ReleaseAudit {
  private static final long VALID_MS = 61_000;
  private static final long NOW_MS = 1500;

  /** A station this near, at this level and still rising, shows that an earthquake goes on. */
  private static final double GROWING_KM = 150;

  private static final double GROWING_GAL = 40;

  private final RailwayPlan railway;
  private final Collection<StationDeliveries> stations;
  private final OracleVerdict verdict;
  private final Set<String> stored = new HashSet<>();
  private final Map<Integer, Integer> readAt = new HashMap<>();
  private final Map<String, ReleaseAnswered> accepted = new HashMap<>();
  private int outageLine = -1;

  ReleaseAudit(RailwayPlan railway, Collection<StationDeliveries> stations, OracleVerdict verdict) {
    this.railway = railway;
    this.stations = stations;
    this.verdict = verdict;
  }

  void take(Happening happening, int line) {
    if (happening instanceof ReleaseStored release) {
      stored.add(release.order());
    } else if (happening instanceof ConsoleRead read) {
      readAt.put(read.request(), line);
    }
  }

  void outage(int line) {
    outageLine = line;
  }

  /** An inspection, or an overruling, answers only what its author had been shown. */
  void answered(SegmentLedger segment, ReleaseAnswered answer) {
    String worse = worseSince(segment, answer);
    if (!answer.done()) {
      if (worse != null) {
        verdict.demand(RELEASE_AS_SEEN, answer.ms(), true, () -> worse);
      }
      return;
    }
    if (segment.stopped) {
      accepted.put(segment.id(), answer);
    }
    for (Danger danger : segment.dangers) {
      if (danger.line < readAt.get(answer.request()) || !danger.news) {
        danger.overruled |= answer.overruled();
        danger.answered |=
            answer.inspected() || (answer.overruled() && danger.answer != Answer.INSPECTION);
      }
    }
    if (answer.inspected()) {
      segment.inspectedMs = answer.ms();
    }
    segment.leftToDispatcher = null;
    segment.witnessLostMs = Long.MAX_VALUE;
  }

  void released(SegmentLedger segment, ToControl message, boolean recovered) {
    long ms = message.ms();
    boolean proper = message instanceof OrderOut order && stored.contains(order.id()) && recovered;
    verdict.demand(
        RELEASE_ORDERED_AND_STORED, ms, proper, () -> segment.id() + " ran on by " + message);
    if (!(message instanceof OrderOut order)) {
      return;
    }
    ReleaseAnswered answer = accepted.remove(segment.id());
    boolean noTrains = order.reason().equals("NO_TRAINS");
    boolean byHand = order.reason().equals("DISPATCHER");
    if (byHand) {
      String worse = answer == null ? "no dispatcher's release" : worseSince(segment, answer);
      refuse(RELEASE_AS_SEEN, order, worse);
      boolean expired = answer != null && ms - answer.ms() > VALID_MS;
      refuse(RELEASE_AS_SEEN, order, expired ? "a wait of over a minute" : null);
    } else {
      refuse(RELEASE_LEFT_TO_DISPATCHER, order, segment.leftToDispatcher);
    }
    if (noTrains) {
      long stoppedMs = segment.changes.get(segment.changes.size() - 1);
      boolean trains =
          railway.hasTrains(order.issuedMs() - 30_000, RailwayPlan.NO_TRAINS_S)
              || stoppedMs < railway.lastTrainS() * 1000L;
      refuse(RELEASE_WITHOUT_TRAINS, order, trains ? "a train that is due, or was caught" : null);
    } else if (!byHand && !segment.witnesses.isEmpty()) {
      boolean lost = segment.witnessLostMs < order.issuedMs();
      refuse(RELEASE_WITNESSED, order, lost ? "the silence of a wayside station" : null);
    }
    // The published rules are there to show what their guards prevent.
    boolean guarded = byHand || !railway.publishedRules();
    boolean trainsNear = railway.hasTrains(ms, RailwayPlan.INSPECTION_LEAD_S - 2);
    if (!segment.dangers.isEmpty()) {
      refuse(
          RELEASE_INSPECTED,
          order,
          segment.first(
              danger ->
                  danger.owesInspection()
                      && (danger.answer == Answer.INSPECTION || (guarded && trainsNear))));
    }
    if (guarded && !noTrains && (trainsNear || !segment.releasedForNoTrains)) {
      checkTheGround(segment, order, answer != null && answer.overruled());
    }
    segment.releasedForNoTrains |= noTrains;
    segment.releasedUnguarded = !guarded;
    if (!guarded && !noTrains) {
      // What a published rule has wrongly let go is not charged to the next dispatcher.
      segment.dangers.forEach(danger -> danger.answered |= danger.answer != Answer.INSPECTION);
    }
  }

  private void checkTheGround(SegmentLedger segment, OrderOut order, boolean overruled) {
    long ms = order.ms();
    if (segment.shakenMs > 0) {
      boolean shaking = ms - segment.shakenMs <= NOW_MS;
      refuse(RELEASE_NOT_WHILE_SHAKING, order, shaking ? "shaking at its limit" : null);
    }
    if (!segment.dangers.isEmpty()) {
      refuse(RELEASE_NOT_BEFORE_THE_WAVE, order, segment.first(danger -> danger.isOnItsWay(ms)));
    }
    if (!overruled && !(segment.stoppedByHand && segment.dangers.isEmpty())) {
      refuse(RELEASE_NOT_WHILE_GROWING, order, growing(segment, ms));
    }
  }

  /** A report which shows that an earthquake that will yet bring the limit here still grows. */
  private @Nullable Level growing(SegmentLedger segment, long ms) {
    for (StationDeliveries from : stations) {
      Level level = from.newest;
      if (level != null
          && level.cause() != null
          && level.gal() >= GROWING_GAL
          && from.station.counts()
          && from.worksAt(ms)
          && segment.section.kmTo(from.station.place()) <= GROWING_KM
          && from.rises(level, 1)) {
        TrueWave truth = segment.truth(level.cause());
        if (truth.peakGal() >= segment.limitGal() && ms < truth.peakMs()) {
          return level;
        }
      }
    }
    return null;
  }

  private @Nullable String worseSince(SegmentLedger segment, ReleaseAnswered answer) {
    int read = readAt.get(answer.request());
    Danger danger = segment.first(any -> any.news && any.line > read && !any.withdrawn);
    if (danger != null) {
      return "the unseen " + danger;
    }
    if (segment.handStopLine > read) {
      return "an unseen stop by hand";
    }
    return outageLine > read ? "an outage since the reading" : null;
  }

  private void refuse(SafetyCheck check, OrderOut order, @Nullable Object obstacle) {
    verdict.demand(
        check,
        order.ms(),
        obstacle == null,
        () -> order.segment() + " was released (" + order.reason() + ") despite " + obstacle);
  }
}
