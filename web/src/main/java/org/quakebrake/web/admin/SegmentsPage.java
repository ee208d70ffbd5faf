package org.quakebrake.web.admin;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.station.Station;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.StoredSegments;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.web.page.TypedNumber;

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
  @Inject private Confirmation confirmation;

  private String search = "";
  private final Paged<Segment> rows =
      Paged.of(
          () ->
              reference.segments().all().stream()
                  .filter(
                      segment -> Text.found(search, segment.id(), segment.name(), segment.line()))
                  .toList());
  private SegmentForm form = new SegmentForm();
  private transient List<Segment> withdrawn = List.of();

  /** The version that the form started from; null while adding. */
  private transient @Nullable Segment seen;

  @PostConstruct
  void listWithdrawn() {
    withdrawn = segments.withdrawn();
  }

  public void startAdding() {
    seen = null;
    form = new SegmentForm();
  }

  public void startRestoring(Segment segment) {
    seen = null;
    form = new SegmentForm(segment);
  }

  /** The list may have been drawn long ago, so the form takes what is stored now. */
  public void startEditing(Segment listed) {
    Segment current = reference.segments().find(listed.id()).orElse(listed);
    seen = current;
    form = new SegmentForm(current);
  }

  public void save() {
    confirmation.submit(
        editor -> {
          Segment segment = form.segment(fields, texts, this::stationId);
          if (seen == null) {
            segments.add(editor, segment);
          } else {
            segments.correct(editor, seen, segment);
          }
          outcomes.tell("done.saved", segment.id());
          listWithdrawn();
        },
        this::rebase);
  }

  public void withdraw(Segment segment) {
    confirmation.ask(
        texts.text("segments.confirmWithdraw", segment.name()),
        editor -> {
          segments.withdraw(editor, segment);
          outcomes.tell("done.withdrawn", segment.name());
          listWithdrawn();
        },
        this::listWithdrawn);
  }

  private void rebase() {
    Segment was = Objects.requireNonNull(seen);
    Segment is = reference.segments().find(was.id()).orElse(was);
    form.rebase(new SegmentForm(was), new SegmentForm(is));
    seen = is;
    listWithdrawn();
  }

  /** A misspelt station would guard nothing. One that the segment names already may stay. */
  private String stationId(String typed) {
    List<String> known =
        Stream.concat(
                reference.stations().stream().map(Station::id),
                Stream.ofNullable(seen).flatMap(segment -> segment.wayside().stream()))
            .toList();
    return Stream.of(typed, TypedNumber.halfWidth(typed))
        .filter(known::contains)
        .findFirst()
        .orElseThrow(() -> new Refusal(texts.text("refused.noSuchStation", typed)));
  }

  public double lengthKm(Segment segment) {
    return new Polyline(segment.path()).lengthKm();
  }

  public List<Segment> getWithdrawn() {
    return withdrawn;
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
    return seen == null;
  }
}
