package org.quakebrake.cli.orders;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;

/**
 * What train control must keep: which segments stand, and how new that knowledge is. Orders and
 * heartbeats may overtake each other, so their sequence decides and never their arrival.
 */
final class LineState {
  /** Three missed heartbeats. */
  private static final Duration LOST_AFTER = Duration.ofSeconds(3);

  private final Set<String> stopped = new TreeSet<>();
  private final Map<String, Long> newestOrder = new HashMap<>();
  private final Map<String, List<Heartbeat.Restricted>> limits = new HashMap<>();
  private long newestHeartbeat = Long.MIN_VALUE;
  private long lastHeardNanos;
  private List<String> unprotected = List.of();
  private boolean lost;

  /** What an order turns out to be. All three kinds are acknowledged. */
  enum Novelty {
    NEW,
    REPEAT,
    /** Something newer has said otherwise, so it must not be obeyed. */
    OLD
  }

  /** A change that a heartbeat brought, because its order was missed or has not yet arrived. */
  record Correction(String segment, Order.Kind kind) {}

  /** Starts the wait for the first heartbeat. Times here are on a monotonic clock. */
  void listenFrom(long nowNanos) {
    lastHeardNanos = nowNanos;
  }

  Novelty take(Order order) {
    long known = newestOrder.getOrDefault(order.segment(), Long.MIN_VALUE);
    if (order.sequence() <= known) {
      return order.sequence() == known ? Novelty.REPEAT : Novelty.OLD;
    }
    boolean stop = order.kind() == Order.Kind.STOP;
    if (order.sequence() <= newestHeartbeat && stop != stopped.contains(order.segment())) {
      return Novelty.OLD;
    }
    newestOrder.put(order.segment(), order.sequence());
    if (order.sequence() > newestHeartbeat) {
      limits.remove(order.segment());
    }
    set(order.segment(), stop);
    return Novelty.NEW;
  }

  /**
   * Obeys a stop whose signature fails, and says whether that changed anything. Its sequence is not
   * believed, so the next signed heartbeat can end it.
   */
  boolean takeUnsigned(Order order) {
    if (order.kind() != Order.Kind.STOP) {
      return false;
    }
    boolean limited = limits.remove(order.segment()) != null;
    return stopped.add(order.segment()) || limited;
  }

  /** Whether nothing that has arrived is newer. Only such a heartbeat may restore power. */
  boolean isCurrent(Heartbeat heartbeat) {
    return heartbeat.sequence() >= newestHeartbeat
        && newestOrder.values().stream().allMatch(sequence -> sequence <= heartbeat.sequence());
  }

  /** Takes the whole state, but for segments that have had an order since it was sent. */
  List<Correction> take(Heartbeat heartbeat, long nowNanos) {
    lastHeardNanos = nowNanos;
    lost = false;
    if (heartbeat.sequence() < newestHeartbeat) {
      return List.of();
    }
    newestHeartbeat = heartbeat.sequence();
    Set<String> told = new HashSet<>(heartbeat.stopped());
    List<Correction> corrections =
        Stream.concat(told.stream(), stopped.stream())
            .filter(segment -> told.contains(segment) != stopped.contains(segment))
            .filter(segment -> newestOrder.getOrDefault(segment, Long.MIN_VALUE) <= newestHeartbeat)
            .sorted()
            .map(
                segment ->
                    new Correction(
                        segment, told.contains(segment) ? Order.Kind.STOP : Order.Kind.RELEASE))
            .toList();
    corrections.forEach(change -> set(change.segment(), change.kind() == Order.Kind.STOP));
    return corrections;
  }

  /**
   * Takes the speed limits of a heartbeat that {@link #take} has had, and names the segments whose
   * limits changed. A client that never calls this holds its trains at every restriction.
   */
  List<String> takeLimits(Heartbeat heartbeat) {
    if (heartbeat.sequence() < newestHeartbeat) {
      return List.of();
    }
    Map<String, List<Heartbeat.Restricted>> told =
        heartbeat.restricted().stream()
            .filter(
                limit ->
                    newestOrder.getOrDefault(limit.segment(), Long.MIN_VALUE) <= newestHeartbeat)
            .collect(Collectors.groupingBy(Heartbeat.Restricted::segment));
    List<String> changed =
        stopped.stream()
            .filter(segment -> !limitsOf(segment).equals(told.getOrDefault(segment, List.of())))
            .toList();
    limits.clear();
    limits.putAll(told);
    return changed;
  }

  /** The limits at which trains may run through a stopped segment; with none, they stand. */
  List<Heartbeat.Restricted> limitsOf(String segment) {
    return limits.getOrDefault(segment, List.of());
  }

  /** True once for each loss of the heartbeat. A loss releases nothing. */
  boolean noticesLoss(long nowNanos) {
    boolean wasLost = lost;
    lost |= nowNanos - lastHeardNanos > LOST_AFTER.toNanos();
    return lost && !wasLost;
  }

  /** Whether the heartbeat names other segments as unprotected than the one before. */
  boolean noticesProtection(Heartbeat heartbeat) {
    List<String> before = unprotected;
    unprotected = heartbeat.unprotected();
    return !unprotected.equals(before);
  }

  boolean isLost() {
    return lost;
  }

  Set<String> stopped() {
    return Collections.unmodifiableSet(stopped);
  }

  private void set(String segment, boolean stop) {
    if (stop) {
      stopped.add(segment);
    } else {
      stopped.remove(segment);
    }
  }
}
