package org.quakebrake.analysis.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quakebrake.analysis.report.PdfPages.TableColumn;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;

/** Writes an incident's report, as PDF. */
public final class IncidentReport {
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("MM-dd HH:mm:ss");
  private static final DateTimeFormatter TENTHS = DateTimeFormatter.ofPattern("MM-dd HH:mm:ss.S");
  private static final double TIME_WIDTH = 17.5;

  /** A train that a stop caught, and how long it then stood. */
  private record Caught(int quake, AffectedTrain train, TimeLost.Spell spell) {}

  private final Incident incident;
  private final ReportWords words;
  private final RailwayNames names;
  private final PdfPages pages;
  private final List<StretchShaking> stretches;
  private final List<TimeLost> lost;
  private final List<Caught> trains = new ArrayList<>();

  private IncidentReport(Incident incident, ReportWords words, PdfPages pages) {
    this.incident = incident;
    this.words = words;
    this.pages = pages;
    names = new RailwayNames(incident.segments(), incident.assets(), words);
    stretches = incident.stretches();
    lost =
        incident.heldSegments().stream()
            .sorted(names.alongTheLine())
            .map(segment -> TimeLost.of(incident, segment))
            .toList();
    incident.alerts().forEach(alert -> alert.trains().forEach(train -> note(alert, train)));
  }

  public static byte[] pdf(Incident incident, ReportWords words) {
    try (PdfPages pages = new PdfPages()) {
      return new IncidentReport(incident, words, pages).write();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] write() throws IOException {
    Alert main = incident.mainShock();
    SourceEstimate source = main.estimate();
    String zone = words.zoneName(main.opened());
    String title =
        words.text(
            "report.title", words.dateTime(source == null ? main.opened() : source.origin()), zone);
    pages.title(title);
    summary();
    earthquakes();
    map();
    timeline();
    shaking();
    trains();
    orders();
    inspections();
    releases();
    minutesLost();
    boolean exercise = incident.status() == Status.EXERCISE;
    return pages.finish(
        exercise ? words.text("bracketed", title, words.name("status", incident.status())) : title,
        words.languageTag(),
        words.text("report.footer", main.id(), words.dateTime(incident.at()), zone),
        exercise ? words.text("report.exercise") : null);
  }

  private void summary() throws IOException {
    long waiting = lost.stream().filter(one -> one.fullSpeed() == null).count();
    if (waiting > 0
        || incident.alerts().stream().anyMatch(alert -> alert.state() == Alert.State.ACTIVE)) {
      pages.paragraph(words.text("summary.unfinished", words.dateTime(incident.at()), waiting));
    }
    if (lost.isEmpty()) {
      pages.paragraph(words.text("summary.noStop"));
      return;
    }
    List<InspectionTask> tasks = incident.tasks().stream().map(TaskRecord::task).toList();
    List<String> lines = new ArrayList<>();
    lines.add(
        words.text(
            "summary.stop",
            lost.size(),
            words.dateTime(
                incident.holds().stream()
                    .filter(hold -> incident.numberOf(hold.alert()) > 0)
                    .map(Hold::began)
                    .findFirst()
                    .orElse(null)),
            trains.size()));
    lines.add(
        words.text(
            "summary.tasks",
            tasks.size(),
            tasks.stream().filter(InspectionTask::open).count(),
            tasks.stream().filter(task -> task.state() == InspectionTask.State.FAILED).count(),
            tasks.stream()
                .filter(task -> task.due().method() == Measured.Inspection.FULL_LINE)
                .mapToDouble(task -> task.site().lengthKm())
                .sum()));
    lines.add(
        words.text(
            "summary.minutes",
            TimeLost.minutes(lost.stream().flatMap(one -> one.standstills().stream()).toList()),
            trains.stream().mapToDouble(one -> one.spell().minutes()).sum()));
    if (waiting == 0) {
      lines.add(
          words.text(
              "summary.fullSpeed",
              words.dateTime(
                  lost.stream()
                      .map(TimeLost::fullSpeed)
                      .filter(Objects::nonNull)
                      .max(Comparator.naturalOrder())
                      .orElseThrow())));
    }
    pages.paragraph(String.join("\n", lines));
  }

  private void earthquakes() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Alert alert : incident.alerts()) {
      SourceEstimate source = alert.estimate();
      String state = words.name("alert", alert.state());
      rows.add(
          List.of(
              words.text("quake.number", incident.numberOf(alert.id())),
              words.spell(TIME, source == null ? alert.opened() : source.origin()),
              source == null ? words.text("quake.unlocated") : words.source(source),
              String.valueOf(alert.picks().stream().map(Detection::station).distinct().count()),
              String.valueOf(
                  incident.holds().stream()
                      .filter(hold -> alert.id().equals(hold.alert()))
                      .map(Hold::segment)
                      .distinct()
                      .count()),
              alert.reason() == null
                  ? state
                  : words.text("bracketed", state, words.name("release", alert.reason()))));
    }
    section(
        "quakes",
        rows,
        text("quake", 6),
        text("origin", TIME_WIDTH),
        text("estimate", 40),
        number("stations", 9),
        number("held", 11),
        text("state", 16));
  }

  private void map() throws IOException {
    List<Position> shown = IncidentMap.placesOf(incident);
    if (!shown.isEmpty()) {
      pages.heading(words.text("section.map"), IncidentMap.HEIGHT + 20);
      PdfCanvas.Box box = pages.figure(IncidentMap.HEIGHT);
      new IncidentMap(pages.canvas(), box, incident, words, shown).draw();
      pages.note(words.text("section.map.note"));
    }
  }

  private void timeline() throws IOException {
    section(
        "timeline",
        new IncidentTimeline(incident, words, names)
            .moments().stream()
                .map(
                    moment ->
                        List.of(words.spell(TENTHS, moment.at()), moment.event(), moment.text()))
                .toList(),
        text("time", TIME_WIDTH),
        text("event", 19),
        text("detail", 63));
  }

  private void shaking() throws IOException {
    Set<String> held = incident.heldSegments();
    Map<String, List<StretchShaking>> byLine =
        stretches.stream()
            .collect(
                Collectors.groupingBy(StretchShaking::line, TreeMap::new, Collectors.toList()));
    byLine.values().removeIf(line -> line.stream().noneMatch(one -> matters(one, held)));
    pages.heading(words.text("section.shaking"), byLine.isEmpty() ? 20 : ShakingFigure.HEIGHT);
    if (byLine.isEmpty()) {
      pages.paragraph(
          words.text(stretches.isEmpty() ? "section.shaking.none" : "section.shaking.weak"));
      return;
    }
    for (Map.Entry<String, List<StretchShaking>> line : byLine.entrySet()) {
      PdfCanvas.Box box = pages.figure(ShakingFigure.HEIGHT);
      new ShakingFigure(pages.canvas(), box, words, line.getValue())
          .draw(
              line.getKey(),
              incident::limitGal,
              incident.tasks().stream()
                  .map(TaskRecord::task)
                  .filter(task -> task.site().line().equals(line.getKey()))
                  .toList());
    }
    pages.note(words.text("section.shaking.note"));
    pages.table(
        List.of(
            text("segment", 27),
            text("km", 14),
            number("worstKm", 13),
            number("peakGal", 10),
            number("upperGal", 10),
            number("si", 8),
            number("intensity", 11),
            text("measured", 18)),
        stretches.stream()
            .filter(one -> matters(one, held))
            .map(StretchShaking::segment)
            .distinct()
            .map(this::shakingOf)
            .toList());
  }

  private boolean matters(StretchShaking stretch, Set<String> held) {
    return held.contains(stretch.segment())
        || stretch.peakGalHigh() >= incident.limitGal(stretch.segment());
  }

  private List<String> shakingOf(String segment) {
    List<StretchShaking> own =
        stretches.stream().filter(one -> one.segment().equals(segment)).toList();
    StretchShaking worst = own.stream().reduce(StretchShaking::worse).orElseThrow();
    StretchShaking peak =
        own.stream().max(Comparator.comparingDouble(StretchShaking::peakGal)).orElseThrow();
    return List.of(
        names.segment(segment),
        words.km(own.get(0).kmFrom(), own.get(own.size() - 1).kmTo()),
        words.km(peak.kmFrom(), peak.kmTo()),
        ReportWords.number(worst.peakGal(), 0),
        ReportWords.number(worst.peakGalHigh(), 0),
        ReportWords.number(worst.siKine(), 1),
        ReportWords.number(Math.max(0, worst.intensity()), 1),
        incident.holdsOf(segment).stream()
            .map(Hold::measured)
            .filter(Objects::nonNull)
            .max(Comparator.comparingDouble(Measured::peakGal))
            .map(
                one ->
                    words.text(
                        one.clipped() ? "measured.clipped" : "measured",
                        one.peakGal(),
                        one.station()))
            .orElse(ReportWords.MISSING));
  }

  /** A train that still stands when an aftershock comes is not caught again. */
  private void note(Alert alert, AffectedTrain train) {
    Instant stopped =
        incident.holdsOf(train.segment()).stream()
            .filter(hold -> alert.id().equals(hold.alert()))
            .map(Hold::began)
            .findFirst()
            .orElse(alert.opened());
    Instant until =
        lost.stream()
            .filter(one -> one.segment().equals(train.segment()))
            .flatMap(one -> one.standstills().stream())
            .map(TimeLost.Spell::to)
            .filter(end -> !end.isBefore(stopped))
            .findFirst()
            .orElse(stopped);
    if (trains.stream()
        .noneMatch(
            one ->
                one.train().trip().equals(train.trip()) && !one.spell().to().isBefore(stopped))) {
      trains.add(
          new Caught(incident.numberOf(alert.id()), train, new TimeLost.Spell(stopped, until)));
    }
  }

  private void trains() throws IOException {
    section(
        "trains",
        trains.stream()
            .map(
                one ->
                    List.of(
                        words.text("quake.number", one.quake()),
                        one.train().name(),
                        names.segment(one.train().segment()),
                        ReportWords.number(one.train().speedKmH(), 0),
                        ReportWords.number(one.train().secondsToS(), 1),
                        ReportWords.number(one.train().speedAtSKmH(), 0),
                        ReportWords.number(one.spell().minutes(), 1)))
            .toList(),
        text("quake", 6),
        text("trainName", 20),
        text("segment", 27),
        number("speed", 12),
        number("untilS", 12),
        number("speedAtS", 13),
        number("stopped", 11));
  }

  private void orders() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Delivery delivery : incident.orders()) {
      Order order = delivery.order();
      Instant answered = delivery.acknowledged();
      rows.add(
          List.of(
              words.spell(TENTHS, order.issued()),
              words.name("order", order.kind()),
              names.segment(order.segment()),
              words.name(order.kind().wireName(), order.reason()),
              answered != null
                  ? words.text("order.acknowledged", Seconds.between(order.issued(), answered))
                  : words.text(delivery.sent() == null ? "order.unsent" : "order.unanswered")));
    }
    section(
        "orders",
        rows,
        text("issued", TIME_WIDTH),
        text("order", 8),
        text("segment", 27),
        text("reason", 23),
        text("answer", 24));
  }

  private void inspections() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (TaskRecord record :
        incident.tasks().stream()
            .sorted(
                Comparator.comparing(
                        (TaskRecord one) -> one.task().site().segment(), names.alongTheLine())
                    .thenComparingDouble(one -> one.task().site().kmFrom()))
            .toList()) {
      InspectionTask task = record.task();
      List<String> story = new ArrayList<>(record.history().stream().map(this::step).toList());
      if (incident.numberOf(task.reopenedBy()) > 0) {
        story.add(words.text("step.shakenAgain", incident.numberOf(task.reopenedBy())));
      }
      rows.add(
          List.of(
              names.segment(task.site().segment()),
              words.km(task.site().kmFrom(), task.site().kmTo()),
              names.site(task.site()),
              words.name("method", task.due().method()),
              words.name("task", task.state()),
              String.join("\n", story)));
    }
    section(
        "inspections",
        rows,
        text("segment", 19),
        text("km", 13),
        text("site", 14),
        text("method", 12),
        text("state", 9),
        text("record", 42));
  }

  private String step(TaskRecord.Step step) {
    String who = step.who(names);
    String line =
        String.join(
            " ",
            words.spell(TIME, step.at()),
            words.text(
                "step",
                step.event(words),
                who.equals(step.by()) ? who : words.text("bracketed", who, step.by())),
            step.photographs() == 0 ? "" : words.text("step.photographs", step.photographs()));
    return (line + "\n" + step.note()).strip();
  }

  private void releases() throws IOException {
    record Done(Instant at, String segment, String by, String what) {}
    Set<Done> done = new LinkedHashSet<>();
    for (Hold hold : incident.holds()) {
      Lift lift = hold.lift();
      if (lift != null) {
        String why = words.sentence(lift.evidence());
        String inspection = lift.inspection();
        done.add(
            new Done(
                lift.at(),
                hold.segment(),
                Objects.requireNonNullElse(
                    lift.by(), words.text("release.rule", words.name("release", lift.reason()))),
                inspection == null
                    ? why
                    : why + "\n" + words.text("release.inspection", inspection)));
      }
    }
    for (SpeedNotice notice : incident.speeds()) {
      done.add(
          new Done(
              notice.at(),
              notice.segment(),
              Objects.requireNonNullElse(notice.by(), ReportWords.MISSING),
              words.text("release.speed", names.speed(notice.restrictions()))));
    }
    section(
        "releases",
        done.stream()
            .sorted(Comparator.comparing(Done::at))
            .map(
                one ->
                    List.of(
                        words.spell(TIME, one.at()),
                        names.segment(one.segment()),
                        one.by(),
                        one.what()))
            .toList(),
        text("time", 16),
        text("segment", 22),
        text("by", 15),
        text("grounds", 47));
  }

  private void minutesLost() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (TimeLost one : lost) {
      rows.add(
          List.of(
              names.segment(one.segment()),
              words.spell(TIME, one.standstills().get(0).from()),
              one.fullSpeed() == null
                  ? words.text("lost.notYet")
                  : words.spell(TIME, one.fullSpeed()),
              ReportWords.number(one.stoppedMinutes(), 1),
              ReportWords.number(one.restrictedMinutes(), 1)));
    }
    if (!rows.isEmpty()) {
      rows.add(
          List.of(
              words.text("lost.total"),
              "",
              "",
              ReportWords.number(lost.stream().mapToDouble(TimeLost::stoppedMinutes).sum(), 1),
              ReportWords.number(lost.stream().mapToDouble(TimeLost::restrictedMinutes).sum(), 1)));
    }
    section(
        "lost",
        rows,
        text("segment", 32),
        text("firstStop", TIME_WIDTH),
        text("fullSpeed", TIME_WIDTH),
        number("stopped", 16),
        number("restricted", 17));
  }

  private void section(String name, List<List<String>> rows, TableColumn... columns)
      throws IOException {
    pages.heading(words.text("section." + name));
    if (rows.isEmpty()) {
      pages.paragraph(words.text("section.empty"));
    } else {
      pages.note(words.text("section." + name + ".note"));
      pages.table(List.of(columns), rows);
    }
  }

  private TableColumn text(String heading, double share) {
    return new TableColumn(words.text("column." + heading), share, false);
  }

  private TableColumn number(String heading, double share) {
    return new TableColumn(words.text("column." + heading), share, true);
  }
}
