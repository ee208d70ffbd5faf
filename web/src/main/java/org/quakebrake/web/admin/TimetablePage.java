package org.quakebrake.web.admin;

import jakarta.annotation.PostConstruct;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.timetable.Corridor;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Validity;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.timetable.Edition;
import org.quakebrake.ejb.timetable.Timetables;

/** The timetable in force: its dates, its diagram, and the way back to the one before. */
@Named
@ViewScoped
public class TimetablePage implements Serializable {
  @Inject private Timetables timetables;
  @Inject private ReferenceData reference;
  @Inject private Outcomes outcomes;
  @Inject private Confirmation confirmation;
  @Inject private Texts texts;
  @Inject private Clock clock;

  private transient List<Edition> editions = List.of();
  private transient @Nullable Diagram diagram;
  private int corridor;
  private @Nullable LocalDate day;
  private Diagram.Hours hours = Diagram.Hours.ALL;

  @PostConstruct
  void open() {
    day = reference.timetable().map(this::validDayNearestToday).orElse(null);
    draw();
  }

  public void draw() {
    editions = timetables.editions();
    diagram =
        reference
            .timetable()
            .filter(
                timetable -> !timetable.corridors().isEmpty() && reference.schedule().isPresent())
            .map(this::diagramOf)
            .orElse(null);
  }

  public void goBack() {
    Edition earlier = editions.get(1);
    confirmation.ask(
        texts.text("timetable.confirmBack", earlier.name()),
        editor -> {
          List<Phrase> kept = timetables.goBack(editor, earlier).notes();
          outcomes.tell("timetable.wentBack", earlier.name());
          kept.forEach(outcomes::tell);
          open();
        },
        this::open);
  }

  public List<Phrase> getNotes() {
    return timetables.notes();
  }

  public Validity.Standing getStanding() {
    return reference.timetableStanding(clock.instant());
  }

  public List<SelectItem> getCorridors() {
    List<Corridor> corridors = reference.timetable().map(Timetable::corridors).orElse(List.of());
    return IntStream.range(0, corridors.size())
        .mapToObj(index -> new SelectItem(index, corridors.get(index).name()))
        .toList();
  }

  public List<Diagram.Hours> getAllHours() {
    return List.of(Diagram.Hours.values());
  }

  private Diagram diagramOf(Timetable timetable) {
    if (corridor < 0 || corridor >= timetable.corridors().size()) {
      corridor = 0;
    }
    LocalDate drawn = Objects.requireNonNullElseGet(day, () -> validDayNearestToday(timetable));
    day = drawn;
    Corridor chosen = timetable.corridors().get(corridor);
    return new Diagram(
        chosen.stations(),
        reference.schedule().orElseThrow().diagram(chosen, drawn, clock.instant()),
        drawn.atStartOfDay(timetable.zone()),
        hours);
  }

  private LocalDate validDayNearestToday(Timetable timetable) {
    LocalDate today = LocalDate.now(clock.withZone(timetable.zone()));
    Validity validity = timetable.validity();
    if (validity.contains(today)) {
      return today;
    }
    return today.isBefore(validity.first()) ? validity.first() : validity.last();
  }

  public List<Edition> getEditions() {
    return editions;
  }

  public @Nullable Diagram getDiagram() {
    return diagram;
  }

  public int getCorridor() {
    return corridor;
  }

  public void setCorridor(int corridor) {
    this.corridor = corridor;
  }

  public @Nullable LocalDate getDay() {
    return day;
  }

  public void setDay(@Nullable LocalDate day) {
    this.day = day;
  }

  public Diagram.Hours getHours() {
    return hours;
  }

  public void setHours(Diagram.Hours hours) {
    this.hours = hours;
  }
}
