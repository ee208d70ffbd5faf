package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.StoredSegments;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.web.page.Viewer;

/** Adds, corrects and withdraws segments. */
@Named
@ViewScoped
public class SegmentsPage implements Serializable {
  @Inject private StoredSegments segments;
  @Inject private ReferenceData reference;
  @Inject private CurrentSettings settings;
  @Inject private Outcomes outcomes;
  @Inject private Fields fields;
  @Inject private Texts texts;
  @Inject private Viewer viewer;

  private String search = "";
  private final Paged<Segment> rows =
      Paged.of(
          () ->
              reference.segments().all().stream()
                  .filter(
                      segment -> Text.found(search, segment.id(), segment.name(), segment.line()))
                  .toList());
  private SegmentForm form = new SegmentForm();
  private boolean adding = true;

  public void startAdding() {
    adding = true;
    form = new SegmentForm();
  }

  public void startEditing(Segment segment) {
    adding = false;
    form = new SegmentForm(segment);
  }

  public void save() {
    outcomes.attempt(
        () -> {
          Segment segment = form.segment(fields, texts);
          if (adding && reference.segments().find(segment.id()).isPresent()) {
            throw new Refusal(texts.text("refused.idTaken", segment.id()));
          }
          // A misspelt station would leave the segment unguarded.
          for (String id : segment.wayside()) {
            if (reference.stations().stream().noneMatch(station -> station.id().equals(id))) {
              throw new Refusal(texts.text("refused.noSuchStation", id));
            }
          }
          segments.save(viewer.getName(), segment);
        },
        "done.saved",
        form.getId());
  }

  public void withdraw(Segment segment) {
    outcomes.attempt(
        () -> segments.withdraw(viewer.getName(), segment.id()), "done.withdrawn", segment.name());
  }

  public double lengthKm(Segment segment) {
    return new Polyline(segment.path()).lengthKm();
  }

  public String waysideOf(Segment segment) {
    return String.join(", ", segment.wayside());
  }

  public double getDefaultLimitGal() {
    return settings.get().get(RailwaySettings.LIMIT_GAL);
  }

  public double getWaysideKm() {
    return settings.get().get(RailwaySettings.WAYSIDE_KM);
  }

  public Paged<Segment> getRows() {
    return rows;
  }

  public String getSearch() {
    return search;
  }

  public void setSearch(String search) {
    this.search = search;
  }

  public SegmentForm getForm() {
    return form;
  }

  public boolean isAdding() {
    return adding;
  }
}
