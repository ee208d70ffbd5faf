package org.quakebrake.core.engine;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.SequenceCounter;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.Status;

/**
 * Carries orders to train control. A stop goes out at once; a release goes out when it is told to,
 * unless a stop overtakes it. Each segment's newest order is repeated until every registered system
 * has acknowledged it.
 */
final class OrderLink {
  private final Status status;
  private final Supplier<ProtectionLayout> layout;
  private final Outputs outputs;
  private final EngineClock clock;
  private final SequenceCounter counter;
  private final Map<String, Delivery> newest = new TreeMap<>();
  private final Map<String, Tries> unanswered = new LinkedHashMap<>();

  /** The unacknowledged stops that stay in force while their segment's release is being stored. */
  private final Map<String, Order> inForce = new HashMap<>();

  /** The limits at which trains may run through stopped segments. Any new order ends them. */
  private final Map<String, List<SpeedRestriction>> restricted = new TreeMap<>();

  /** The systems that have acknowledged the order that is out on each segment. */
  private final Map<String, Set<String>> answeredBy = new HashMap<>();

  private boolean limitsChanged;
  private long lastSent;

  /** When an order was first and last sent, or offered for storage, on the monotonic clock. */
  private record Tries(long firstMs, long lastMs) {}

  OrderLink(
      Status status,
      Supplier<ProtectionLayout> layout,
      Outputs outputs,
      EngineClock clock,
      SequenceCounter counter) {
    this.status = status;
    this.layout = layout;
    this.outputs = outputs;
    this.clock = clock;
    this.counter = counter;
  }

  void stop(String segment, String reason, @Nullable String alert) {
    send(issue(Order.Kind.STOP, segment, reason, alert));
  }

  /** Has a release stored; it is not sent yet. */
  void prepareRelease(String segment, ReleaseReason reason, @Nullable String alert) {
    newest(segment)
        .filter(stop -> stop.acknowledged() == null)
        .ifPresent(stop -> inForce.put(segment, stop.order()));
    if (!unanswered.containsKey(segment)) {
      await(segment);
    }
    record(new Delivery(issue(Order.Kind.RELEASE, segment, reason.name(), alert), null, null));
  }

  /** The release with this id, if it is its segment's newest order and has not been sent. */
  Optional<Order> unsent(String orderId) {
    return awaited(orderId).filter(delivery -> delivery.sent() == null).map(Delivery::order);
  }

  /** Train control never sees a new order numbered below an older one. */
  void sendRelease(Order order) {
    send(order.sequence() > lastSent ? order : order.renumbered(counter.next()));
  }

  void acknowledge(String orderId, String system) {
    Stream.concat(
            inForce.values().stream(),
            awaited(orderId)
                .filter(delivery -> delivery.sent() != null)
                .map(Delivery::order)
                .stream())
        .filter(order -> order.id().equals(orderId))
        .findAny()
        .ifPresent(
            order -> {
              answeredBy.computeIfAbsent(order.segment(), first -> new HashSet<>()).add(system);
              if (awaitedSystems(order.segment()).isEmpty()) {
                acknowledge(orderId);
              }
            });
  }

  /** The registered systems that have yet to acknowledge the order that is out on a segment. */
  List<String> awaitedSystems(String segment) {
    boolean out =
        inForce.containsKey(segment)
            || (unanswered.containsKey(segment) && newest(segment).map(Delivery::sent).isPresent());
    Set<String> answered = answeredBy.getOrDefault(segment, Set.of());
    return layout.get().systems().stream()
        .filter(system -> out && !answered.contains(system))
        .toList();
  }

  /** Ends an order's repeats, for every system. */
  void acknowledge(String orderId) {
    inForce.values().removeIf(stop -> stop.id().equals(orderId));
    awaited(orderId)
        .filter(delivery -> delivery.sent() != null)
        .ifPresent(
            delivery -> {
              unanswered.remove(delivery.order().segment());
              record(new Delivery(delivery.order(), delivery.sent(), clock.now()));
            });
  }

  /** Repeats what has had no answer for {@code afterS}: the sending, or the request to store. */
  void repeat(double afterS) {
    for (Delivery delivery : unanswered()) {
      String segment = delivery.order().segment();
      Tries tries = Objects.requireNonNull(unanswered.get(segment));
      if (clock.secondsSince(tries.lastMs()) >= afterS) {
        unanswered.put(segment, new Tries(tries.firstMs(), clock.steadyMs()));
        if (delivery.sent() == null) {
          Optional.ofNullable(inForce.get(segment)).ifPresent(this::publish);
          outputs.journal(new Entry.OfOrder(delivery));
        } else {
          publish(delivery.order());
        }
      }
    }
  }

  boolean isOverdue(String segment, double afterS) {
    Tries tries = unanswered.get(segment);
    return tries != null
        && clock.secondsSince(tries.firstMs()) >= afterS
        && newest(segment).map(Delivery::sent).isPresent();
  }

  /** Lets the heartbeat say that trains may run through a stopped segment at these limits. */
  void allow(String segment, List<SpeedRestriction> limits) {
    restricted.put(segment, limits);
    limitsChanged = true;
  }

  List<SpeedRestriction> allowed(String segment) {
    return restricted.getOrDefault(segment, List.of());
  }

  /** Whether the next heartbeat should not wait for its second. */
  boolean hasNewLimits() {
    return limitsChanged;
  }

  void beat(List<String> unprotected) {
    limitsChanged = false;
    outputs.send(
        new Heartbeat(
            clock.now(),
            lastSent,
            stopped(),
            unprotected,
            restricted.values().stream()
                .flatMap(List::stream)
                .map(Heartbeat.Restricted::of)
                .toList(),
            stopped().stream()
                .filter(segment -> allowed(segment).isEmpty())
                .flatMap(segment -> layout.get().feedingSections(segment).stream())
                .distinct()
                .sorted()
                .toList(),
            status));
  }

  /**
   * Takes back the orders from before a restart, for the segments that have had no new one. A stop
   * that went out meanwhile with too low a number, as the clock was behind, is given again.
   */
  void restore(Collection<Delivery> earlier) {
    List<Order> meanwhile = newest.values().stream().map(Delivery::order).toList();

    for (Delivery delivery : earlier) {
      Order order = delivery.order();
      counter.continueAfter(order.sequence());
      lastSent = Math.max(lastSent, delivery.sent() == null ? 0 : order.sequence());
      if (newest.putIfAbsent(order.segment(), delivery) == null
          && delivery.acknowledged() == null) {
        await(order.segment());
      }
    }

    long highest =
        earlier.stream()
            .map(Delivery::order)
            .filter(order -> !meanwhile.contains(order))
            .mapToLong(Order::sequence)
            .max()
            .orElse(0);
    meanwhile.stream()
        .filter(stop -> stop.sequence() <= highest)
        .forEach(stop -> stop(stop.segment(), stop.reason(), stop.alert()));
  }

  /** The segments that train control has been told to stop, and not yet told to release. */
  List<String> stopped() {
    return newest.keySet().stream().filter(this::isStopped).toList();
  }

  boolean isStopped(String segment) {
    return newest(segment).filter(Delivery::leavesStopped).isPresent();
  }

  boolean lastOrderedStop(String segment) {
    return newest(segment)
        .filter(delivery -> delivery.order().kind() == Order.Kind.STOP)
        .isPresent();
  }

  Optional<Delivery> newest(String segment) {
    return Optional.ofNullable(newest.get(segment));
  }

  List<Delivery> unanswered() {
    return unanswered.keySet().stream().map(this::newest).flatMap(Optional::stream).toList();
  }

  private Optional<Delivery> awaited(String orderId) {
    return unanswered().stream()
        .filter(delivery -> delivery.order().id().equals(orderId))
        .findFirst();
  }

  private void await(String segment) {
    unanswered.put(segment, new Tries(clock.steadyMs(), clock.steadyMs()));
  }

  private void send(Order order) {
    lastSent = order.sequence();
    restricted.remove(order.segment());
    inForce.remove(order.segment());
    answeredBy.remove(order.segment());
    await(order.segment());
    record(new Delivery(order, clock.now(), null));
    publish(order);
  }

  private void publish(Order order) {
    outputs.send(
        order.kind() == Order.Kind.STOP
            ? order.cutting(layout.get().feedingSections(order.segment()))
            : order);
  }

  private void record(Delivery delivery) {
    newest.put(delivery.order().segment(), delivery);
    outputs.contain(
        "An order could not be journalled", () -> outputs.journal(new Entry.OfOrder(delivery)));
  }

  private Order issue(Order.Kind kind, String segment, String reason, @Nullable String alert) {
    long sequence = counter.next();
    return new Order(
        Ids.of(kind, segment, sequence),
        sequence,
        kind,
        segment,
        reason,
        alert,
        clock.now(),
        status);
  }
}
