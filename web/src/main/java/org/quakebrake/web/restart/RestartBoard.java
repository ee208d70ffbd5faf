package org.quakebrake.web.restart;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.railway.Kilometrage;
import org.quakebrake.ejb.inspection.InspectionTasks;
import org.quakebrake.ejb.inspection.TaskEvent;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.web.live.Board;
import org.quakebrake.web.live.LiveSegment;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.TaskWording;
import org.quakebrake.web.restart.ReopeningEstimate.Whereabouts;

/**
 * The restart board's lists, from the same look at the situation as Live's. Only earlier reports
 * and photographs come from the database.
 */
@Named
@RequestScoped
public class RestartBoard {
  private static final long ROUNDING_S = Duration.ofMinutes(5).toSeconds();

  @Inject Board live;
  @Inject ReferenceData reference;
  @Inject CurrentSettings settings;
  @Inject InspectionTasks stored;
  @Inject DatabaseHealth database;
  @Inject Format format;
  @Inject TaskWording wording;

  private final Map<String, Kilometrage.Covered> covered = new LinkedHashMap<>();
  private final List<RankedTask> tasks = new ArrayList<>();
  private final Map<String, Whereabouts> lastReports = new HashMap<>();
  private List<RestartSegment> segments = List.of();
  private List<LineStrip> strips = List.of();

  @PostConstruct
  void look() {
    Kilometrage kilometrage = new Kilometrage(reference.segments());
    kilometrage.all().forEach(segment -> covered.put(segment.segment().id(), segment));
    List<LiveSegment> rows =
        live.getRows().stream()
            .filter(row -> row.state().stopped() || row.state().inspectionOwed())
            .toList();
    rank(rows);
    tasks.forEach(ranked -> noteReport(ranked.task()));
    ReopeningEstimate estimate =
        new ReopeningEstimate(
            settings.get(),
            getTeams(),
            lastReports,
            tasks.stream().filter(ranked -> ranked.task().open()).map(this::work).toList(),
            format.getNow());
    List<String> order = List.copyOf(covered.keySet());
    segments =
        rows.stream()
            .sorted(Comparator.comparing(row -> order.indexOf(row.id())))
            .map(row -> segment(row, estimate))
            .toList();
    StripLayout layout = new StripLayout(reference.assets(), lastReports, format, wording);
    strips =
        kilometrage.lines().stream()
            .flatMap(line -> layout.of(kilometrage.of(line), segments).stream())
            .toList();
  }

  private void rank(List<LiveSegment> rows) {
    List<InspectionTask> all =
        rows.stream()
            .flatMap(row -> row.state().restart().tasks().stream())
            .sorted(InspectionTask.MOST_URGENT_FIRST)
            .toList();
    Map<String, List<TaskEvent>> events =
        all.isEmpty() || !database.up()
            ? Map.of()
            : stored.eventsOf(all.stream().map(InspectionTask::id).toList()).stream()
                .collect(Collectors.groupingBy(TaskEvent::task));
    for (InspectionTask task : all) {
      tasks.add(new RankedTask(tasks.size() + 1, task, events.getOrDefault(task.id(), List.of())));
    }
    tasks.sort(Comparator.comparing(ranked -> !ranked.task().blocks()));
  }

  private void noteReport(InspectionTask task) {
    InspectionTask.Result result = task.result();
    if (result != null) {
      wording
          .listed(task.team())
          .ifPresent(
              team ->
                  lastReports.merge(
                      team.id(),
                      new Whereabouts(task.site().position(), result.at()),
                      (one, other) -> one.at().isAfter(other.at()) ? one : other));
    }
  }

  private ReopeningEstimate.Work work(RankedTask ranked) {
    InspectionTask task = ranked.task();
    InspectionSite site = task.site();
    return new ReopeningEstimate.Work(
        site.segment(),
        end(site, site.kmFrom()),
        end(site, site.kmTo()),
        site.lengthKm(),
        task.due().method(),
        wording.listed(task.team()).map(Team::id).orElse(task.team()),
        ranked.assigned().orElse(format.getNow()));
  }

  private Position end(InspectionSite site, double km) {
    Kilometrage.Covered segment = covered.get(site.segment());
    return segment == null ? site.position() : segment.at(km);
  }

  private RestartSegment segment(LiveSegment row, ReopeningEstimate estimate) {
    Kilometrage.Covered range = covered.get(row.id());
    return new RestartSegment(
        row,
        range,
        live.versionOf(row.id()),
        range == null
            ? List.of()
            : row.trains().stream()
                .map(train -> StrandedTrain.of(train, range, reference.assets()))
                .toList(),
        estimate
            .of(row.id())
            .map(at -> Instant.ofEpochSecond((at.getEpochSecond() / ROUNDING_S + 1) * ROUNDING_S))
            .orElse(null));
  }

  /** Along their lines. */
  public List<RestartSegment> getSegments() {
    return segments;
  }

  /** In rank order, with the passed ones last. */
  public List<RankedTask> getTasks() {
    return tasks;
  }

  public List<LineStrip> getStrips() {
    return strips;
  }

  public List<Team> getTeams() {
    return reference.assets().teams();
  }

  /** Every segment, with its kilometres. */
  public List<Kilometrage.Covered> getRailway() {
    return List.copyOf(covered.values());
  }

  public List<StructureKind> getStructureKinds() {
    return reference.assets().structures().stream()
        .map(Structure::kind)
        .distinct()
        .sorted()
        .toList();
  }

  public long getOpenTasks() {
    return tasks.stream().filter(ranked -> ranked.task().blocks()).count();
  }

  /** The length of the unfinished tasks that are walks, or of all. */
  public double openKm(boolean onFoot) {
    return tasks.stream()
        .map(RankedTask::task)
        .filter(
            task ->
                task.blocks() && (!onFoot || task.due().method() == Measured.Inspection.FULL_LINE))
        .mapToDouble(task -> task.site().lengthKm())
        .sum();
  }

  /** The earthquakes that called for the tasks. */
  public List<String> getAlerts() {
    return tasks.stream()
        .map(RankedTask::task)
        .sorted(Comparator.comparing(InspectionTask::opened))
        .map(InspectionTask::alert)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** The time of day, with the date unless that is today's. */
  public String minute(Instant time) {
    return format.recent(time).replaceFirst(":\\d\\d$", "");
  }

  public double hoursUntil(Instant time) {
    return Seconds.between(format.getNow(), time) / 3600;
  }
}
