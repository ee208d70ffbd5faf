package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.timetable.NoService;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.timetable.Amendments;

/** Times in which the timetabled trains do not run. */
@Named
@ViewScoped
public class NoServicePanel implements Serializable {
  @Inject private Amendments amendments;
  @Inject private ReferenceData reference;
  @Inject private TimetablePage page;
  @Inject private Outcomes outcomes;
  @Inject private Fields fields;
  @Inject private Texts texts;
  @Inject private Confirmation confirmation;

  private final Paged<NoService> rows = Paged.of(() -> amendments.noService());
  private @Nullable LocalDateTime from;
  private @Nullable LocalDateTime to;
  private List<String> segments = new ArrayList<>();
  private String note = "";

  public void add() {
    confirmation.submit(
        editor -> {
          amendments.add(
              editor,
              new NoService(
                  UUID.randomUUID().toString(),
                  fields.time("closure.from", from),
                  fields.time("closure.to", to),
                  List.copyOf(segments),
                  Text.oneLine(note).strip()));
          outcomes.tell("closure.saved");
          page.draw();
        },
        page::draw);
  }

  public void remove(NoService period) {
    confirmation.ask(
        texts.text("closure.confirmRemove"),
        editor -> {
          amendments.remove(editor, period);
          outcomes.tell("closure.removed");
          page.draw();
        },
        page::draw);
  }

  public List<Segment> getAllSegments() {
    return reference.segments().all();
  }

  public String where(NoService period) {
    return period.segments().isEmpty()
        ? texts.text("closure.everywhere")
        : period.segments().stream()
            .map(id -> reference.segments().find(id).map(Segment::name).orElse(id))
            .collect(Collectors.joining(", "));
  }

  public Paged<NoService> getRows() {
    return rows;
  }

  public @Nullable LocalDateTime getFrom() {
    return from;
  }

  public void setFrom(@Nullable LocalDateTime from) {
    this.from = from;
  }

  public @Nullable LocalDateTime getTo() {
    return to;
  }

  public void setTo(@Nullable LocalDateTime to) {
    this.to = to;
  }

  public List<String> getSegments() {
    return segments;
  }

  public void setSegments(List<String> segments) {
    this.segments = segments;
  }

  public String getNote() {
    return note;
  }

  public void setNote(String note) {
    this.note = note;
  }
}
