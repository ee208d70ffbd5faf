package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primefaces.model.StreamedContent;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.Detection;
import org.quakebrake.ejb.review.TriggerReview;
import org.quakebrake.ejb.trigger.Trigger;
import org.quakebrake.ejb.trigger.TriggerFilter;
import org.quakebrake.ejb.trigger.Triggers;
import org.quakebrake.ejb.trigger.Waveforms;
import org.quakebrake.web.page.Downloads;
import org.quakebrake.web.plot.Seismogram;

/** Reviews the stations' triggers. */
@Named
@ViewScoped
public class TriggersPage implements Serializable {
  @Inject private Triggers triggers;
  @Inject private Waveforms waveforms;
  @Inject private TriggerReview review;
  @Inject private Outcomes outcomes;

  private final Paged<Trigger> rows =
      new Paged<>(
          () -> triggers.count(filter()),
          (first, count) -> triggers.search(filter(), first, count));
  private String search = "";
  private Detection.@Nullable Verdict verdict;
  private boolean markedOnly;
  private transient @Nullable Trigger shown;
  private transient @Nullable Seismogram seismogram;

  public void show(Trigger trigger) {

    shown = trigger;
    seismogram =
        waveforms
            .of(trigger.id())
            .map(frame -> Seismogram.of(frame, trigger.detection()))
            .orElse(null);
  }

  public void mark(boolean wrong) {
    Trigger trigger = Objects.requireNonNull(shown);
    outcomes.attempt(
        () -> review.mark(trigger, wrong), wrong ? "triggers.markedNow" : "triggers.unmarkedNow");
  }

  public long getMarkedCount() {
    return triggers.count(TriggerReview.MARKED);
  }

  public StreamedContent getMarked() {
    return Downloads.of("marked-triggers.zip", "application/zip", review.export());
  }

  public List<Detection.Verdict> getVerdicts() {
    return List.of(Detection.Verdict.values());
  }

  private TriggerFilter filter() {
    return new TriggerFilter(
        search.isBlank() ? null : Text.oneLine(search).strip(), verdict, markedOnly);
  }

  public Detection.@Nullable Verdict getVerdict() {
    return verdict;
  }

  public void setVerdict(Detection.@Nullable Verdict verdict) {
    this.verdict = verdict;
  }

  public Paged<Trigger> getRows() {
    return rows;
  }

  public String getSearch() {
    return search;
  }

  public void setSearch(String search) {
    this.search = search;
  }

  public boolean isMarkedOnly() {
    return markedOnly;
  }

  public void setMarkedOnly(boolean markedOnly) {
    this.markedOnly = markedOnly;
  }

  public @Nullable Trigger getShown() {
    return shown;
  }

  public @Nullable Seismogram getSeismogram() {
    return seismogram;
  }
}
