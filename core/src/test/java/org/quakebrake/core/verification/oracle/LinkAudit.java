package org.quakebrake.core.verification.oracle;

import static org.quakebrake.core.verification.oracle.SafetyCheck.BLINDNESS_SAID;
import static org.quakebrake.core.verification.oracle.SafetyCheck.HEARTBEAT_GOES_ON;
import static org.quakebrake.core.verification.oracle.SafetyCheck.NO_FALSE_BLINDNESS;
import static org.quakebrake.core.verification.oracle.SafetyCheck.ORDER_REPEATED;
import static org.quakebrake.core.verification.oracle.SafetyCheck.SEQUENCE_RISES;
import static org.quakebrake.core.verification.oracle.SafetyCheck.STOP_UNPROTECTED;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quakebrake.core.verification.oracle.Happening.AckIn;
import org.quakebrake.core.verification.oracle.Happening.BeatOut;
import org.quakebrake.core.verification.oracle.Happening.OrderOut;
import org.quakebrake.core.verification.world.RailwayPlan;

/** Checks the messages themselves: their sequences, their pace, and what they say of blindness. */
final class LinkAudit {
  private static final long PACE_MS = 1750;
  private static final long SILENCE_MS = 17_000;
  private static final double REACH_KM = 30;

  /** The stations that may, and that surely do, protect a segment. */
  private record Cover(
      SegmentLedger segment, List<StationDeliveries> atMost, List<StationDeliveries> atLeast) {}

  private final RailwayPlan railway;
  private final OracleVerdict verdict;
  private final List<Cover> covers;
  private final Map<String, Long> sequences = new HashMap<>();
  private final Map<String, OrderOut> unacknowledged = new LinkedHashMap<>();
  private final Set<String> acknowledged = new HashSet<>();
  private final Map<String, Long> blindSince = new HashMap<>();
  private final Map<String, Long> seenMs = new HashMap<>();
  private long highest;
  private long beatMs;
  private long upSinceMs;

  LinkAudit(
      RailwayPlan railway,
      List<SegmentLedger> segments,
      Collection<StationDeliveries> stations,
      OracleVerdict verdict) {
    this.railway = railway;
    this.verdict = verdict;
    covers =
        segments.stream()
            .map(
                segment ->
                    new Cover(
                        segment,
                        protecting(segment, stations, REACH_KM + 1),
                        protecting(segment, stations, REACH_KM - 1)))
            .toList();
  }

  private static List<StationDeliveries> protecting(
      SegmentLedger segment, Collection<StationDeliveries> stations, double km) {
    if (stations.stream().anyMatch(one -> one.station.isWaysideOf(segment.section))) {
      return segment.wayside;
    }
    return stations.stream()
        .filter(one -> one.station.counts() && segment.section.kmTo(one.station.place()) <= km)
        .toList();
  }

  /** The engine is running and recovered from now on, after it was not. */
  void up(long ms) {
    upSinceMs = ms;
    blindSince.clear();
  }

  /** A restored database knows nothing of the newest orders. */
  void forgetOrders() {
    unacknowledged.clear();
  }

  /** {@code excused} says that the engine cannot know the sequences used before it. */
  void take(Happening happening, boolean excused) {
    if (happening instanceof OrderOut order) {
      order(order, excused);
    } else if (happening instanceof AckIn ack) {
      acknowledged.add(ack.order());
      unacknowledged.values().removeIf(order -> order.id().equals(ack.order()));
    } else if (happening instanceof BeatOut beat) {
      verdict.demand(
          SEQUENCE_RISES, beat.ms(), beat.sequence() >= highest, () -> beat + " after " + highest);
      highest = Math.max(highest, beat.sequence());
      beatMs = beat.ms();
      covers.forEach(cover -> checkBlindness(cover, beat));
    }
  }

  /** Called only while the engine is running and recovered. */
  void pass(long ms) {
    if (ms - Math.max(beatMs, upSinceMs) > PACE_MS) {
      verdict.demand(HEARTBEAT_GOES_ON, ms, false, () -> "none since " + beatMs + " ms");
    } else if (ms == beatMs) {
      verdict.demand(HEARTBEAT_GOES_ON, ms, true, () -> "");
    }
    for (OrderOut order : unacknowledged.values()) {
      if (ms - Math.max(order.ms(), upSinceMs) > PACE_MS) {
        verdict.demand(ORDER_REPEATED, ms, false, () -> "no repeat of " + order);
      }
    }
  }

  private void order(OrderOut order, boolean excused) {
    Long known = sequences.putIfAbsent(order.id(), order.sequence());
    if (known != null) {
      verdict.demand(
          ORDER_REPEATED, order.ms(), known == order.sequence(), () -> "changed " + order);
    } else if (!excused) {
      verdict.demand(
          SEQUENCE_RISES,
          order.ms(),
          order.sequence() > highest,
          () -> order + " after " + highest);
    }
    highest = Math.max(highest, order.sequence());
    OrderOut waiting = unacknowledged.get(order.segment());
    if ((known == null || waiting == null || waiting.id().equals(order.id()))
        && !acknowledged.contains(order.id())) {
      unacknowledged.put(order.segment(), order);
    }
  }

  private void checkBlindness(Cover cover, BeatOut beat) {
    String id = cover.segment.id();
    long ms = beat.ms();
    boolean said = beat.unprotected().contains(id);
    boolean blind = ms - upSinceMs > SILENCE_MS;
    for (StationDeliveries one : cover.atMost) {
      blind &= ms - one.heardMs > SILENCE_MS;
    }
    if (blind) {
      verdict.demand(BLINDNESS_SAID, ms, said, () -> id + " is blind, and not in " + beat);
      long blindMs = ms - blindSince.computeIfAbsent(id, any -> ms);
      // A dispatcher may release a blind segment, knowing that it is.
      if (railway.unprotectedStopS() > 0
          && cover.segment.changes.stream()
              .skip(1)
              .noneMatch(at -> at > seenMs.getOrDefault(id, 0L))
          && blindMs > (railway.unprotectedStopS() + 1) * 1000L) {
        blindSince.put(id, Long.MAX_VALUE);
        cover.segment.demandStop(STOP_UNPROTECTED, ms, "blind for " + blindMs + " ms");
      }
      return;
    }
    blindSince.remove(id);
    for (StationDeliveries one : cover.atLeast) {
      if (one.worksAt(ms) && one.promptMs > upSinceMs) {
        seenMs.put(id, ms);
        verdict.demand(NO_FALSE_BLINDNESS, ms, !said, () -> one.station.id() + " protects " + id);
        return;
      }
    }
  }
}
