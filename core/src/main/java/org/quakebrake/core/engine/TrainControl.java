package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.release.ReleaseFacts;

/**
 * The book of holds. A segment's first hold orders its stop, and the end of its last orders its
 * release.
 */
final class TrainControl {
  private final OrderLink link;
  private final Outputs outputs;
  private final Map<String, List<LiveHold>> standing = new TreeMap<>();
  private final Map<String, Instant> stoppedSince = new HashMap<>();
  private final Map<String, List<LiveHold>> owingInspection = new TreeMap<>();

  TrainControl(OrderLink link, Outputs outputs) {
    this.link = link;
    this.outputs = outputs;
  }

  /**
   * The hold is journalled ahead of its order, so that a crash cannot leave an order without one.
   */
  void begin(LiveHold hold, Instant now) {
    add(hold);
    journal(hold);
    orderStop(hold, now);
  }

  void lift(LiveHold hold, Lift lift, @Nullable ReleaseFacts facts) {
    String segment = hold.segment();
    hold.end(lift, facts);
    journal(hold);
    if (lift.inspectionOwed()) {
      owe(hold);
    }
    List<LiveHold> others = holdsOn(segment).stream().filter(LiveHold::stands).toList();
    if (others.isEmpty()) {
      standing.remove(segment);
      stoppedSince.remove(segment);
      link.release(segment, lift.reason(), hold.alert(), lift.at());
    } else {
      standing.put(segment, others);
    }
  }

  /**
   * Takes back a hold from before a restart, and orders its stop if train control was never told.
   * Returns whether it was new.
   */
  boolean restore(LiveHold hold, Instant now) {
    if (holdsOn(hold.segment()).stream().anyMatch(known -> known.id().equals(hold.id()))) {
      return false;
    }
    if (hold.stands()) {
      add(hold);
      orderStop(hold, now);
    } else {
      owe(hold);
    }
    return true;
  }

  List<LiveHold> holdsOn(String segment) {
    return standing.getOrDefault(segment, List.of());
  }

  List<LiveHold> holds() {
    return standing.values().stream().flatMap(List::stream).toList();
  }

  Optional<Instant> stoppedSince(String segment) {
    return Optional.ofNullable(stoppedSince.get(segment));
  }

  List<String> owingInspection() {
    return List.copyOf(owingInspection.keySet());
  }

  /** The lifted holds that left the segment owing an inspection. */
  List<LiveHold> debtsOf(String segment) {
    return owingInspection.getOrDefault(segment, List.of());
  }

  void settleInspection(String segment) {
    for (LiveHold hold : debtsOf(segment)) {
      hold.settleInspection();
      journal(hold);
    }
    owingInspection.remove(segment);
  }

  void journalIfChanged(LiveHold hold) {
    if (hold.takeChange()) {
      journal(hold);
    }
  }

  private void journal(LiveHold hold) {
    hold.takeChange();
    outputs.journal(new Entry.OfHold(hold.snapshot()));
  }

  private void add(LiveHold hold) {
    standing.put(
        hold.segment(), Stream.concat(holdsOn(hold.segment()).stream(), Stream.of(hold)).toList());
    stoppedSince.merge(hold.segment(), hold.began(), Seconds::earlier);
  }

  private void owe(LiveHold hold) {
    owingInspection.computeIfAbsent(hold.segment(), segment -> new ArrayList<>()).add(hold);
  }

  private void orderStop(LiveHold hold, Instant now) {
    if (!link.lastOrderedStop(hold.segment())) {
      link.stop(hold.segment(), hold.reason(), hold.alert(), now);
    }
  }
}
