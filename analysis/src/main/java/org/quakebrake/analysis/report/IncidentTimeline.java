package org.quakebrake.analysis.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.warning.Warning;

/** The course of an incident in few lines: like things that happened together are one. */
final class IncidentTimeline {
  private static final double TOGETHER_S = 60;
  private static final int NAMES_GIVEN = 6;

  /** One line. */
  record Moment(Instant at, String event, String text) {}

  /** Those with the same event and remark, close in time, share a line. */
  private record Item(Instant at, String event, String remark, String name) {}

  private final Incident incident;
  private final ReportWords words;
  private final RailwayNames names;
  private final List<Item> items = new ArrayList<>();

  IncidentTimeline(Incident incident, ReportWords words, RailwayNames names) {
    this.incident = incident;
    this.words = words;
    this.names = names;
    incident.alerts().forEach(this::earthquake);
    holds();
    incident.tasks().forEach(this::task);
    for (SpeedNotice notice : incident.speeds()) {
      if (!notice.restrictions().isEmpty()) {
        int lowest =
            notice.restrictions().stream().mapToInt(SpeedRestriction::limitKmH).min().orElseThrow();
        add(notice.at(), "limited", words.text("story.limit", lowest), notice.segment());
      }
    }
    for (Delivery delivery : incident.orders()) {
      if (delivery.order().kind() == Order.Kind.RELEASE && delivery.sent() != null) {
        add(delivery.order().issued(), "fullSpeed", "", delivery.order().segment());
      }
    }
  }

  List<Moment> moments() {
    List<List<Item>> groups = new ArrayList<>();
    Map<String, List<Item>> newest = new HashMap<>();
    for (Item item : items.stream().sorted(Comparator.comparing(Item::at)).toList()) {
      String key = item.event() + "\n" + item.remark();
      List<Item> group = newest.get(key);
      if (group == null || Seconds.between(group.get(0).at(), item.at()) > TOGETHER_S) {
        group = new ArrayList<>();
        groups.add(group);
        newest.put(key, group);
      }
      group.add(item);
    }
    return groups.stream().map(this::moment).toList();
  }

  private Moment moment(List<Item> group) {
    Item first = group.get(0);
    List<String> all =
        group.stream().map(Item::name).filter(name -> !name.isEmpty()).distinct().toList();
    String some = words.list(all.subList(0, Math.min(NAMES_GIVEN, all.size())));
    List<String> parts = new ArrayList<>(List.of(first.remark()));
    parts.add(
        all.size() > NAMES_GIVEN ? words.text("andMore", some, all.size() - NAMES_GIVEN) : some);
    parts.removeIf(String::isEmpty);
    return new Moment(first.at(), words.text("story." + first.event()), String.join("\n", parts));
  }

  private void earthquake(Alert alert) {
    String number = words.text("quake.number", incident.numberOf(alert.id()));
    SourceEstimate source = alert.estimate();
    if (source != null) {
      items.add(new Item(source.origin(), "origin", number + " " + words.source(source), ""));
    }
    alert.picks().stream()
        .min(Comparator.comparing(Detection::onset))
        .ifPresent(
            pick ->
                items.add(new Item(pick.onset(), "detected", number + " " + pick.station(), "")));
    Warning warning = alert.warning();
    if (warning != null) {
      String key = warning.cancelled() ? "story.jmaCancelled" : "story.jmaReport";
      items.add(
          new Item(warning.issued(), "jma", number + " " + words.text(key, warning.serial()), ""));
    }
  }

  private void holds() {
    for (Hold hold : incident.holds()) {
      List<Hold> others = incident.holdsOf(hold.segment());
      boolean stood =
          others.stream()
              .anyMatch(
                  other -> other.began().isBefore(hold.began()) && standsAt(other, hold.began()));
      int number = incident.numberOf(hold.alert());
      String cause = words.name("stop", hold.reason());
      add(
          hold.began(),
          stood ? "heldAgain" : "stopped",
          number == 0 ? cause : words.text("quake.number", number) + " " + cause,
          hold.segment());
      Lift lift = hold.lift();
      if (lift != null && others.stream().noneMatch(other -> standsAt(other, lift.at()))) {
        String why = words.name("release", lift.reason());
        add(
            lift.at(),
            "released",
            lift.by() == null ? why : words.text("bracketed", why, lift.by()),
            hold.segment());
      }
    }
  }

  private static boolean standsAt(Hold hold, Instant time) {
    Lift lift = hold.lift();
    return !hold.began().isAfter(time) && (lift == null || lift.at().isAfter(time));
  }

  private void task(TaskRecord record) {
    InspectionSite site = record.task().site();
    add(record.task().opened(), "tasks", "", site.segment());
    for (TaskRecord.Step step : record.history()) {
      if (step.kind() == TaskAction.Kind.FAIL) {
        String place =
            names.segment(site.segment()) + " km " + words.km(site.kmFrom(), site.kmTo());
        items.add(new Item(step.at(), "failed", step.name(), place));
      }
    }
    List<InspectionTask> kin =
        incident.tasks().stream()
            .map(TaskRecord::task)
            .filter(one -> one.site().segment().equals(site.segment()))
            .toList();
    if (kin.get(0).equals(record.task()) && kin.stream().noneMatch(InspectionTask::blocks)) {
      kin.stream()
          .map(InspectionTask::result)
          .filter(Objects::nonNull)
          .map(InspectionTask.Result::at)
          .max(Comparator.naturalOrder())
          .ifPresent(last -> add(last, "inspected", "", site.segment()));
    }
  }

  private void add(Instant at, String event, String remark, String segment) {
    items.add(new Item(at, event, remark, names.segment(segment)));
  }
}
