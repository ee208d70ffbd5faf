package org.quakebrake.web.live;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Validity;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.drill.CurrentDrill;
import org.quakebrake.ejb.monitoring.Alarm;
import org.quakebrake.ejb.monitoring.Alarms;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.web.live.ScreenUpdate.Level;
import org.quakebrake.web.live.ScreenUpdate.Line;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Names;
import org.quakebrake.web.page.Words;
import org.quakebrake.web.station.StationStatuses;

/** The warnings that stand at the top of every page for as long as they are true. */
@ApplicationScoped
public class StandingWarnings {
  @Inject Node node;
  @Inject StationStatuses roster;
  @Inject Alarms alarms;
  @Inject Situations situations;
  @Inject CurrentDrill drill;
  @Inject Names names;
  @Inject CurrentSettings settings;
  @Inject ReferenceData reference;

  List<Line> lines(Words words, Instant now) {
    List<Line> lines = new ArrayList<>();
    if (node.status() == Status.EXERCISE) {
      lines.add(new Line(Level.EXERCISE, words.text("warning.exercise")));
    }
    drill.get().ifPresent(on -> lines.add(new Line(Level.DRILL, drill(on, words, now))));
    FaultDetails details = new FaultDetails(situations.current(), words, names::segment);
    for (Alarm alarm : alarms.current()) {
      lines.add(
          new Line(
              Level.TROUBLE,
              words.text(
                  "warning.fault",
                  words.name("fault", alarm.kind()),
                  time(alarm.since()),
                  (words.name("effect", alarm.kind()) + " " + details.of(alarm.kind())).strip())));
    }
    if (settings.get().get(ControlSettings.POLICY) == ControlSettings.Policy.PUBLISHED) {
      lines.add(new Line(Level.TROUBLE, words.text("warning.published")));
    }
    Stream.of(ended(words), missing(words), timetable(words, now), stations(words))
        .flatMap(texts -> texts)
        .forEach(text -> lines.add(new Line(Level.WARNING, text)));
    return lines;
  }

  /** It does not give away what the instructor has planned. */
  private String drill(Drill on, Words words, Instant now) {
    String text = words.text("warning.drill", time(on.started()), on.instructor());
    LocalTime trains = LocalTime.ofInstant(now.plus(on.timetableOffset()), reference.zone());
    return on.timetableOffset().isZero()
        ? text
        : text
            + " "
            + words.text("warning.drillTrains", trains.truncatedTo(ChronoUnit.MINUTES).toString());
  }

  /** A late acknowledgement is on record with its order, so it needs no line here. */
  private Stream<String> ended(Words words) {
    return alarms.ended().stream()
        .filter(alarm -> alarm.kind() != Alarm.Kind.UNACKNOWLEDGED)
        .map(
            alarm ->
                words.text(
                    "warning.ended",
                    words.name("fault", alarm.kind()),
                    time(alarm.since()),
                    time(Objects.requireNonNull(alarm.until()))));
  }

  private Stream<String> missing(Words words) {
    if (reference.segments().all().isEmpty()) {
      return Stream.of(words.text("warning.noSegments"));
    }
    return reference.stations().isEmpty()
        ? Stream.of(words.text("warning.noStations"))
        : Stream.empty();
  }

  private Stream<String> timetable(Words words, Instant now) {
    Validity.Standing standing = reference.timetableStanding(now);
    if (standing == Validity.Standing.VALID) {
      return Stream.empty();
    }
    Object[] days =
        reference
            .timetable()
            .map(Timetable::validity)
            .map(valid -> new Object[] {valid.first(), valid.last()})
            .orElse(new Object[0]);
    return Stream.of(words.text("warning.timetable" + standing, days));
  }

  private Stream<String> stations(Words words) {
    List<String> troubled = roster.troubled().stream().map(Station::name).toList();
    return troubled.isEmpty()
        ? Stream.empty()
        : Stream.of(words.text("warning.stations", troubled.size(), words.some(troubled)));
  }

  private String time(Instant time) {
    return Format.TIME.format(time.atZone(reference.zone()));
  }
}
