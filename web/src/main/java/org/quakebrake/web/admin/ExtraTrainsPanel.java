package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.timetable.ExtraTrain;
import org.quakebrake.core.timetable.Stop;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.timetable.Amendments;

/** Trains that the feed lacks. */
@Named
@ViewScoped
public class ExtraTrainsPanel implements Serializable {
  @Inject private Amendments amendments;
  @Inject private ReferenceData reference;
  @Inject private TimetablePage page;
  @Inject private Outcomes outcomes;
  @Inject private Fields fields;
  @Inject private Confirmation confirmation;
  @Inject private Texts texts;

  private final Paged<ExtraTrain> rows = Paged.of(() -> amendments.extraTrains());
  private String name = "";
  private @Nullable String fromStop;
  private @Nullable String toStop;
  private @Nullable LocalDateTime departs;
  private @Nullable LocalDateTime arrives;

  public void add() {
    confirmation.submit(
        editor -> {
          amendments.add(
              editor,
              new ExtraTrain(
                  UUID.randomUUID().toString(),
                  fields.text("label.name", name),
                  fields.present("extra.from", fromStop),
                  fields.present("extra.to", toStop),
                  fields.time("extra.departs", departs),
                  fields.time("extra.arrives", arrives)));
          outcomes.tell("done.saved", name);
          page.draw();
        },
        page::draw);
  }

  public void remove(ExtraTrain train) {
    confirmation.ask(
        texts.text("extra.confirmRemove", train.name()),
        editor -> {
          amendments.remove(editor, train);
          outcomes.tell("done.removed", train.name());
          page.draw();
        },
        page::draw);
  }

  public List<Stop> getStops() {
    return reference.timetable().map(Timetable::stops).orElse(List.of());
  }

  public String stopName(String id) {
    return getStops().stream()
        .filter(stop -> stop.id().equals(id))
        .map(Stop::name)
        .findFirst()
        .orElse(id);
  }

  public Paged<ExtraTrain> getRows() {
    return rows;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public @Nullable String getFromStop() {
    return fromStop;
  }

  public void setFromStop(@Nullable String fromStop) {
    this.fromStop = fromStop;
  }

  public @Nullable String getToStop() {
    return toStop;
  }

  public void setToStop(@Nullable String toStop) {
    this.toStop = toStop;
  }

  public @Nullable LocalDateTime getDeparts() {
    return departs;
  }

  public void setDeparts(@Nullable LocalDateTime departs) {
    this.departs = departs;
  }

  public @Nullable LocalDateTime getArrives() {
    return arrives;
  }

  public void setArrives(@Nullable LocalDateTime arrives) {
    this.arrives = arrives;
  }
}
