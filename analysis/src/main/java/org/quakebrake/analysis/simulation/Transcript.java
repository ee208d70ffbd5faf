package org.quakebrake.analysis.simulation;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Outputs;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.station.Detection;

/**
 * What the engine decided: the orders as train control got them, and the newest state of each alert
 * and hold.
 */
public final class Transcript implements Outputs {
  private final Map<String, Order> orders = new LinkedHashMap<>();
  private final Map<String, Alert> alerts = new LinkedHashMap<>();
  private final Map<String, Hold> holds = new LinkedHashMap<>();
  private final Map<String, ShakingMap> maps = new LinkedHashMap<>();
  private final Deque<String> toStore = new ArrayDeque<>();
  private final Deque<String> toAcknowledge = new ArrayDeque<>();

  public List<Order> orders() {
    return List.copyOf(orders.values());
  }

  /** The alerts, without those that turned out to be part of another. */
  public List<Alert> alerts() {
    return alerts.values().stream().filter(alert -> alert.mergedInto() == null).toList();
  }

  public List<Hold> holds() {
    return List.copyOf(holds.values());
  }

  /** The last map of each alert, without those that turned out to be no earthquake. */
  List<ShakingMap> maps() {
    return alerts().stream()
        .filter(
            alert ->
                alert.picks().stream()
                        .anyMatch(pick -> pick.verdict() == Detection.Verdict.EARTHQUAKE)
                    || (alert.warning() != null && !alert.warning().cancelled()))
        .map(alert -> maps.get(alert.id()))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Why an order was given. */
  public Optional<Evidence> evidence(Order order) {
    Stream<Hold> onSegment =
        holds.values().stream().filter(hold -> hold.segment().equals(order.segment()));
    return order.kind() == Order.Kind.STOP
        ? onSegment
            .filter(hold -> hold.began().equals(order.issued()))
            .map(Hold::evidence)
            .findFirst()
        : onSegment
            .map(Hold::lift)
            .filter(Objects::nonNull)
            .filter(
                lift ->
                    lift.at().equals(order.issued()) && lift.reason().name().equals(order.reason()))
            .map(Lift::evidence)
            .findFirst();
  }

  @Override
  public void send(Order order) {
    orders.putIfAbsent(order.id(), order);
    toAcknowledge.add(order.id());
  }

  @Override
  public void send(Heartbeat heartbeat) {
    // Offline, no client can miss an order.
  }

  @Override
  public void journal(Entry entry) {
    if (entry instanceof Entry.OfAlert changed) {
      alerts.put(changed.alert().id(), changed.alert());
    } else if (entry instanceof Entry.OfShaking changed) {
      maps.put(changed.map().alert(), changed.map());
    } else if (entry instanceof Entry.OfHold changed) {
      holds.put(changed.hold().id(), changed.hold());
    } else if (entry instanceof Entry.OfOrder changed && changed.delivery().sent() == null) {
      toStore.add(changed.delivery().order().id());
    }
  }

  /** Answers as the database and train control would. */
  void answer(Engine engine, Instant now) {
    while (!toStore.isEmpty()) {
      engine.stored(toStore.remove(), now);
    }
    while (!toAcknowledge.isEmpty()) {
      engine.acknowledge(toAcknowledge.remove(), now);
    }
  }
}
