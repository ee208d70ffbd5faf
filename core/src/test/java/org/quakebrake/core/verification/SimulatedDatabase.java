package org.quakebrake.core.verification;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.core.inspection.InspectionTask;

/** The journal's queue, which outlives a crash, and the database behind it. */
final class SimulatedDatabase {
  private record Stored(long ms, Entry entry) {}

  private final Deque<Entry> queue = new ArrayDeque<>();
  private final List<Stored> stored = new ArrayList<>();

  void append(Entry entry) {
    queue.add(entry);
  }

  boolean hasAReleaseWaiting() {
    return queue.stream().anyMatch(SimulatedDatabase::isUnsentRelease);
  }

  /** Stores all that waits, and names each release that was waiting for that. */
  void store(long ms, Consumer<String> releases) {
    while (!queue.isEmpty()) {
      Entry entry = queue.remove();
      stored.add(new Stored(ms, entry));
      if (isUnsentRelease(entry)) {
        releases.accept(((Entry.OfOrder) entry).delivery().order().id());
      }
    }
  }

  void restoreBackupOf(long ms) {
    queue.clear();
    stored.removeIf(line -> line.ms() > ms);
  }

  Recovered read(boolean fromBackup) {
    Map<String, Alert> alerts = new LinkedHashMap<>();
    Map<String, Hold> holds = new LinkedHashMap<>();
    Map<String, Delivery> orders = new HashMap<>();
    Map<String, InspectionTask> tasks = new LinkedHashMap<>();
    Map<String, SpeedNotice> speeds = new TreeMap<>();
    for (Stored line : stored) {
      if (line.entry() instanceof Entry.OfAlert of) {
        alerts.put(of.alert().id(), of.alert());
      } else if (line.entry() instanceof Entry.OfHold of) {
        holds.put(of.hold().id(), of.hold());
      } else if (line.entry() instanceof Entry.OfOrder of) {
        orders.put(of.delivery().order().id(), of.delivery());
      } else if (line.entry() instanceof Entry.OfTask of) {
        tasks.put(of.task().id(), of.task());
      } else if (line.entry() instanceof Entry.OfSpeed of) {
        speeds.put(of.notice().segment(), of.notice());
      }
    }
    holds.values().removeIf(hold -> !hold.stands() && !hold.lift().inspectionOwed());
    Set<String> owing = holds.values().stream().map(Hold::alert).collect(Collectors.toSet());
    alerts
        .values()
        .removeIf(alert -> alert.state() != Alert.State.ACTIVE && !owing.contains(alert.id()));
    Map<String, Delivery> newest = new TreeMap<>();
    for (Delivery delivery : orders.values()) {
      newest.merge(
          delivery.order().segment(),
          delivery,
          (one, other) -> one.order().sequence() > other.order().sequence() ? one : other);
    }
    return new Recovered(
        List.copyOf(alerts.values()),
        List.copyOf(holds.values()),
        List.copyOf(newest.values()),
        tasks.values().stream().filter(task -> !task.closed()).toList(),
        List.copyOf(speeds.values()),
        fromBackup);
  }

  static boolean isUnsentRelease(Entry entry) {
    return entry instanceof Entry.OfOrder of
        && of.delivery().order().kind() == Order.Kind.RELEASE
        && of.delivery().sent() == null;
  }
}
