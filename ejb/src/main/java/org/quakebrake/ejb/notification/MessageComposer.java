package org.quakebrake.ejb.notification;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.report.RailwayNames;
import org.quakebrake.analysis.report.ReportWords;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.formats.input.Json;

/** Cuts an announcement to one recipient's lines and teams, and writes it in their language. */
final class MessageComposer {
  /** A mail lists this many of a kind, and counts the rest. A webhook's fields have them all. */
  private static final int MOST_LISTED = 200;

  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("MM-dd HH:mm:ss");

  private final Status status;
  private final Instant now;
  private final ZoneId zone;
  private final Segments segments;
  private final RailwayAssets assets;

  MessageComposer(
      Status status, Instant now, ZoneId zone, Segments segments, RailwayAssets assets) {
    this.status = status;
    this.now = now;
    this.zone = zone;
    this.segments = segments;
    this.assets = assets;
  }

  /** Empty if none of it concerns the recipient. */
  Optional<Notification> compose(Announcement news, Recipient to) {
    Draft draft = new Draft(to);
    if (news instanceof Announcement.ToCrews warning) {
      return draft.warning(warning);
    } else if (news instanceof Announcement.OfStops stops) {
      return draft.stops(stops);
    } else if (news instanceof Announcement.OfTasks tasks) {
      return draft.tasks(tasks);
    } else if (news instanceof Announcement.OfRestart restart) {
      return draft.restart(restart);
    }
    return draft.protection((Announcement.OfProtection) news);
  }

  Notification test(Recipient to, String by) {
    Draft draft = new Draft(to);
    draft.paragraph("test.text", by, to.name());
    return draft.finished(NotificationTopic.TEST, draft.words.text("test.subject"));
  }

  private String line(String segment) {
    return segments.find(segment).map(Segment::line).orElse("");
  }

  /** One message, while it is written. */
  private final class Draft {
    private final Recipient to;
    private final ReportWords words;
    private final RailwayNames names;
    private final StringBuilder text = new StringBuilder();
    private final List<WebhookPayload.OfSegment> segmentFields = new ArrayList<>();
    private final List<WebhookPayload.OfTask> taskFields = new ArrayList<>();
    private final List<WebhookPayload.OfAlert> alertFields = new ArrayList<>();

    Draft(Recipient to) {
      this.to = to;
      words = new ReportWords(MessageComposer.class, to.locale(), zone);
      names = new RailwayNames(segments, assets, words);
    }

    Optional<Notification> warning(Announcement.ToCrews warning) {
      List<Announcement.Threatened> mine =
          warning.segments().stream()
              .filter(one -> one.tasks().stream().anyMatch(this::mayBeMine))
              .toList();
      List<Hold> holds = mine.stream().map(Announcement.Threatened::hold).toList();
      paragraph("warning.text");
      for (Announcement.Threatened one : mine) {
        String segment = one.hold().segment();
        List<InspectionTask> tasks = one.tasks().stream().filter(this::mayBeMine).toList();
        list(
            words.text("warning.segment", names.placed(segment), words.spell(TIME, one.at())),
            tasks.stream().map(this::task).toList());
        field(segment, "stopped", one.hold(), List.of());
      }
      earthquakes(warning.alerts(), holds);
      return ifWanted(NotificationTopic.CREW_WARNING, "warning.subject", segmentsOf(holds));
    }

    Optional<Notification> stops(Announcement.OfStops stops) {
      List<Hold> holds =
          stops.holds().stream()
              .filter(hold -> hears(hold.segment()))
              .sorted(Comparator.comparing(Hold::segment, names.alongTheLine()))
              .toList();
      earthquakes(stops.alerts(), holds);
      list(words.text("stop.text"), holds.stream().map(this::stop).toList());
      return ifWanted(NotificationTopic.STOP, "stop.subject", segmentsOf(holds));
    }

    Optional<Notification> tasks(Announcement.OfTasks news) {
      if (!wants(NotificationTopic.TASKS)
          || news.changed().stream().noneMatch(task -> isMine(task.line(), task.team()))) {
        return Optional.empty();
      }
      List<InspectionTask> tasks =
          news.tasks().stream().filter(task -> isMine(task.site().line(), task.team())).toList();
      if (tasks.isEmpty()) {
        paragraph("tasks.none");
      }
      list(
          words.text("tasks.text"),
          tasks.stream()
              .map(task -> names.placed(task.site().segment()) + " " + task(task))
              .toList());
      return Optional.of(
          finished(NotificationTopic.TASKS, words.text("tasks.subject", tasks.size())));
    }

    Optional<Notification> restart(Announcement.OfRestart restart) {
      List<String> running = mine(restart.limits().keySet());
      List<String> lines = new ArrayList<>();
      boolean limited = false;
      for (String segment : running) {
        List<SpeedRestriction> limits = restart.limits().getOrDefault(segment, List.of());
        lines.add(words.text("restart.segment", names.placed(segment), names.speed(limits)));
        field(segment, limits.isEmpty() ? "running" : "restricted", null, limits);
        limited |= !limits.isEmpty();
      }
      list(words.text("restart.text"), lines);
      segmentList("restart.stillStopped", mine(restart.stillStopped()), "stopped");
      return ifWanted(
          NotificationTopic.RESTART, limited ? "restart.limited" : "restart.subject", running);
    }

    Optional<Notification> protection(Announcement.OfProtection news) {
      List<String> lost = mine(news.lost());
      // A segment that was removed is no longer blind, and not protected either.
      List<String> regained =
          mine(news.regained()).stream().filter(id -> segments.find(id).isPresent()).toList();
      segmentList("blind.text", lost, "unprotected");
      segmentList("blind.regained", regained, "protected");
      segmentList("blind.still", mine(news.stillBlind()), "unprotected");
      return lost.isEmpty()
          ? ifWanted(NotificationTopic.BLIND, "blind.over", regained)
          : ifWanted(NotificationTopic.BLIND, "blind.subject", lost);
    }

    private String stop(Hold hold) {
      field(hold.segment(), "stopped", hold, List.of());
      String why =
          hold.reason() == StopReason.DISPATCHER
              ? words.sentence(hold.evidence())
              : words.name("stop", hold.reason());
      return words.text(
          "stop.segment", names.placed(hold.segment()), words.spell(TIME, hold.began()), why);
    }

    private String task(InspectionTask task) {
      taskFields.add(WebhookPayload.OfTask.of(task));
      List<String> facts = new ArrayList<>();
      facts.add(names.site(task.site()));
      facts.add(words.name("method", task.due().method()));
      facts.add(task.team() == null ? words.text("tasks.noTeam") : names.team(task.team()));
      facts.add(words.name("task", task.state()));
      if (task.stranded() != InspectionTask.Stranded.NONE) {
        facts.add(words.name("stranded", task.stranded()));
      }
      InspectionTask.Result result = task.result();
      if (result != null && task.state() == InspectionTask.State.FAILED) {
        facts.add(words.text("tasks.finding", result.reporter(), result.note()));
      }
      return "km " + words.km(task.site().kmFrom(), task.site().kmTo()) + ": " + words.list(facts);
    }

    private void earthquakes(List<Alert> alerts, List<Hold> holds) {
      for (Alert alert : alerts) {
        SourceEstimate source = alert.estimate();
        if (source != null && holds.stream().anyMatch(hold -> alert.id().equals(hold.alert()))) {
          paragraph("earthquake", words.dateTime(source.origin()), words.source(source));
          alertFields.add(WebhookPayload.OfAlert.of(alert.id(), source));
        }
      }
    }

    private void segmentList(String heading, List<String> ids, String state) {
      list(words.text(heading), ids.stream().map(names::placed).toList());
      ids.forEach(id -> field(id, state, null, List.of()));
    }

    private void field(
        String id, String state, @Nullable Hold hold, List<SpeedRestriction> limits) {
      segmentFields.add(
          new WebhookPayload.OfSegment(
              id,
              names.segment(id),
              line(id),
              state,
              hold == null ? null : hold.reason(),
              hold == null ? null : hold.alert(),
              limits.stream().map(WebhookPayload.OfLimit::of).toList()));
    }

    /** Each item is one line, so that no name or note can pass for a line of the message. */
    private void list(String heading, List<String> items) {
      if (!items.isEmpty()) {
        text.append(oneLine(heading)).append('\n');
        items.stream()
            .limit(MOST_LISTED)
            .forEach(item -> text.append("- ").append(oneLine(item)).append('\n'));
        if (items.size() > MOST_LISTED) {
          text.append(words.text("more", items.size() - MOST_LISTED)).append('\n');
        }
        text.append('\n');
      }
    }

    void paragraph(String key, Object... arguments) {
      text.append(oneLine(words.text(key, arguments))).append("\n\n");
    }

    private Optional<Notification> ifWanted(
        NotificationTopic topic, String subject, List<String> about) {
      if (about.isEmpty() || !wants(topic)) {
        return Optional.empty();
      }
      String first = names.segment(about.get(0));
      String place = about.size() == 1 ? first : words.text("andMore", first, about.size() - 1);
      return Optional.of(finished(topic, words.text(subject, place)));
    }

    Notification finished(NotificationTopic topic, String headline) {
      boolean exercise = status == Status.EXERCISE;
      String id = UUID.randomUUID().toString();
      String subject =
          oneLine(
              words.text(
                  exercise ? "subject.exercise" : "subject", headline, words.spell(TIME, now)));
      paragraph("closing", words.dateTime(now), words.zoneName(now));
      String body =
          (exercise ? words.text("exercise") + "\n\n" : "") + text.toString().strip() + "\n";
      WebhookPayload payload =
          new WebhookPayload(
              id,
              topic,
              status,
              now,
              to.language(),
              subject,
              body,
              alertFields,
              segmentFields,
              taskFields);
      return new Notification(
          id, to.id(), to.name(), topic, now, subject, body, Json.write(payload));
    }

    private boolean wants(NotificationTopic topic) {
      return to.enabled() && to.topics().contains(topic);
    }

    /** A segment that is no longer listed has no line, and concerns everybody. */
    private boolean hears(String segment) {
      return segments.find(segment).map(found -> to.hearsOfLine(found.line())).orElse(true);
    }

    private List<String> mine(Collection<String> ids) {
      return ids.stream().filter(this::hears).sorted(names.alongTheLine()).toList();
    }

    private boolean isMine(String line, @Nullable String team) {
      return to.hearsOfWork(line, names.listedTeam(team).map(Team::id).orElse(team));
    }

    /** A crew of no known team could be anybody's. */
    private boolean mayBeMine(InspectionTask task) {
      return isMine(task.site().line(), task.team())
          || (names.listedTeam(task.team()).isEmpty() && to.hearsOfLine(task.site().line()));
    }
  }

  private static List<String> segmentsOf(List<Hold> holds) {
    return holds.stream().map(Hold::segment).toList();
  }

  private static String oneLine(String text) {
    return Text.oneLine(text.replaceAll("\\R", " "));
  }
}
