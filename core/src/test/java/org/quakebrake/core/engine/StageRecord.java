package org.quakebrake.core.engine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.inspection.InspectionTask;

/** The {@link Stage}'s database: the newest state of each thing. */
final class StageRecord {
  final Map<String, Alert> alerts = new LinkedHashMap<>();
  final Map<String, Hold> holds = new LinkedHashMap<>();
  final Map<String, Delivery> deliveries = new LinkedHashMap<>();
  final Map<String, InspectionTask> tasks = new LinkedHashMap<>();
  final Map<String, SpeedNotice> speeds = new LinkedHashMap<>();

  /** Names to {@code waiting} what may not be sent until it is stored. */
  void store(Entry entry, Consumer<String> waiting) {
    if (entry instanceof Entry.OfAlert changed) {
      alerts.put(changed.alert().id(), changed.alert());
    } else if (entry instanceof Entry.OfHold changed) {
      holds.put(changed.hold().id(), changed.hold());
    } else if (entry instanceof Entry.OfTask changed) {
      tasks.put(changed.task().id(), changed.task());
    } else if (entry instanceof Entry.OfSpeed changed) {
      speeds.merge(
          changed.notice().segment(),
          changed.notice(),
          (old, next) -> next.sequence() >= old.sequence() ? next : old);
      if (changed.notice().stopSequence() == null) {
        waiting.accept(changed.notice().id());
      }
    } else if (entry instanceof Entry.OfOrder changed) {
      deliveries.put(changed.delivery().order().id(), changed.delivery());
      if (changed.delivery().sent() == null) {
        waiting.accept(changed.delivery().order().id());
      }
    }
  }

  Recovered recovered(boolean fromBackup) {
    Map<String, Delivery> newest = new HashMap<>();
    deliveries.values().stream()
        .sorted(Comparator.comparingLong(delivery -> delivery.order().sequence()))
        .forEach(delivery -> newest.put(delivery.order().segment(), delivery));
    List<Hold> unfinished =
        holds.values().stream()
            .filter(hold -> hold.stands() || hold.lift().inspectionOwed())
            .toList();
    return new Recovered(
        alerts.values().stream()
            .filter(
                alert ->
                    alert.state() == Alert.State.ACTIVE
                        || unfinished.stream().anyMatch(hold -> alert.id().equals(hold.alert())))
            .toList(),
        unfinished,
        List.copyOf(newest.values()),
        tasks.values().stream().filter(task -> !task.closed()).toList(),
        List.copyOf(speeds.values()),
        fromBackup);
  }
}
