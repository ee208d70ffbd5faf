package org.quakebrake.ejb.report;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quakebrake.analysis.report.Aftershocks;
import org.quakebrake.analysis.report.Incident;
import org.quakebrake.analysis.report.TaskRecord;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.ejb.alert.AlertFilter;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.control.Orders;
import org.quakebrake.ejb.control.PastOrder;
import org.quakebrake.ejb.control.SpeedNotices;
import org.quakebrake.ejb.inspection.InspectionTasks;
import org.quakebrake.ejb.inspection.TaskEvent;
import org.quakebrake.ejb.inspection.TaskFilter;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.shaking.ShakingMaps;

/** Reads an incident, or tasks with their history, from the record. */
@Stateless
public class Incidents {
  /** On either side of an alert. */
  private static final int MOST_ALERTS = 1000;

  private static final int MOST_TASKS = 20_000;
  private static final int TASKS_A_QUERY = 500;

  @Inject private Alerts alerts;
  @Inject private Holds holds;
  @Inject private Orders orders;
  @Inject private ShakingMaps maps;
  @Inject private SpeedNotices speeds;
  @Inject private InspectionTasks tasks;
  @Inject private ReferenceData reference;
  @Inject private CurrentSettings settings;
  @Inject private Node node;
  @Inject private Clock clock;

  /** The incident that an alert belongs to. */
  public Incident around(Alert alert) {
    return read(surviving(alert));
  }

  /** The newest tasks there have been, the current ones first. */
  public List<TaskRecord> allTasks() {
    return withSteps(tasks.search(TaskFilter.ALL, 0, MOST_TASKS));
  }

  private Alert surviving(Alert alert) {
    return Optional.ofNullable(alert.mergedInto())
        .flatMap(alerts::find)
        .map(this::surviving)
        .orElse(alert);
  }

  private Incident read(Alert asked) {
    Instant now = clock.instant();
    Map<String, List<Delivery>> ordered = new HashMap<>();
    List<Alert> nearInTime = nearInTime(asked);
    Map<String, List<Hold>> held = holds.byAlert(nearInTime);
    Function<Alert, List<Delivery>> ordersOf =
        alert ->
            ordered.computeIfAbsent(
                alert.id(),
                id ->
                    held.containsKey(id)
                        ? orders.ofAlert(id).stream().map(PastOrder::delivery).toList()
                        : List.of());
    Function<Alert, Aftershocks.Effect> effects =
        alert ->
            Aftershocks.Effect.of(
                alert, held.getOrDefault(alert.id(), List.of()), ordersOf.apply(alert), now);
    List<Alert> own = Aftershocks.of(asked, nearInTime, effects);
    List<Aftershocks.Effect> ownEffects = own.stream().map(effects).toList();
    Instant from = own.get(0).opened();
    Instant to =
        ownEffects.stream()
            .map(Aftershocks.Effect::until)
            .reduce(from, Seconds::later)
            .plusSeconds(1);
    List<Hold> ownHolds = ownEffects.stream().flatMap(effect -> effect.holds().stream()).toList();
    List<Delivery> ownOrders =
        own.stream()
            .flatMap(alert -> ordersOf.apply(alert).stream())
            .distinct()
            .sorted(Comparator.comparingLong(one -> one.order().sequence()))
            .toList();
    BiPredicate<String, Instant> meanwhile =
        (segment, time) -> Aftershocks.disrupted(segment, time, ownHolds, ownOrders);
    return new Incident(
        ownOrders.stream().map(one -> one.order().status()).findFirst().orElse(node.status()),
        now,
        own,
        Stream.concat(
                ownHolds.stream(),
                holds.during(from, to).stream()
                    .filter(hold -> meanwhile.test(hold.segment(), hold.began())))
            .distinct()
            .sorted(Comparator.comparing(Hold::began))
            .toList(),
        ownOrders,
        own.stream().flatMap(alert -> maps.of(alert.id()).stream()).toList(),
        withSteps(tasksOf(own, ownHolds, meanwhile)),
        speeds.during(from, to).stream()
            .filter(one -> meanwhile.test(one.segment(), one.at()))
            .toList(),
        reference.segments(),
        reference.assets(),
        settings.get().get(RailwaySettings.LIMIT_GAL));
  }

  /** Oldest first. The nearest in time are the ones that count where there are too many. */
  private List<Alert> nearInTime(Alert asked) {
    Instant opened = asked.opened();
    AlertFilter before = new AlertFilter(opened.minus(Aftershocks.REACH), opened, null, null, null);
    AlertFilter since = new AlertFilter(opened, opened.plus(Aftershocks.REACH), null, null, null);
    int skipped = (int) Math.max(0, alerts.count(since) - MOST_ALERTS);
    return Stream.concat(
            Stream.of(asked),
            Stream.concat(
                    alerts.search(before, 0, MOST_ALERTS).stream(),
                    alerts.search(since, skipped, MOST_ALERTS).stream())
                .filter(alert -> !alert.id().equals(asked.id())))
        .sorted(Comparator.comparing(Alert::opened))
        .toList();
  }

  /** Those that the alerts called for, and any other that was set while their segments stood. */
  private List<InspectionTask> tasksOf(
      List<Alert> own, List<Hold> held, BiPredicate<String, Instant> meanwhile) {
    Stream<InspectionTask> called =
        own.stream()
            .flatMap(alert -> tasks.search(TaskFilter.ofAlert(alert.id()), 0, MOST_TASKS).stream());
    Stream<InspectionTask> others =
        held.stream()
            .map(Hold::segment)
            .distinct()
            .flatMap(
                segment ->
                    tasks
                        .search(new TaskFilter(null, segment, null, null, false), 0, MOST_TASKS)
                        .stream())
            .filter(task -> meanwhile.test(task.site().segment(), task.opened()));
    return Stream.concat(called, others).distinct().toList();
  }

  private List<TaskRecord> withSteps(List<InspectionTask> found) {
    Map<String, List<TaskRecord.Step>> steps = new HashMap<>();
    for (int first = 0; first < found.size(); first += TASKS_A_QUERY) {
      List<String> ids =
          found.stream().skip(first).limit(TASKS_A_QUERY).map(InspectionTask::id).toList();
      for (TaskEvent event : tasks.eventsOf(ids)) {
        steps
            .computeIfAbsent(event.task(), id -> new ArrayList<>())
            .add(
                new TaskRecord.Step(
                    event.at(),
                    event.kind(),
                    event.by(),
                    event.name(),
                    event.note(),
                    event.outcome() == Action.Outcome.DONE,
                    event.photographs().size()));
      }
    }
    return found.stream()
        .map(task -> new TaskRecord(task, steps.getOrDefault(task.id(), List.of())))
        .toList();
  }
}
