package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.drill.Debrief;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.drill.CurrentDrill;
import org.quakebrake.ejb.drill.Debriefs;
import org.quakebrake.ejb.drill.DrillLog;
import org.quakebrake.ejb.drill.Drills;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Viewer;

/** Starts, ends and resets drills, and shows a debrief. */
@Named
@ViewScoped
public class DrillsPage implements Serializable {
  @Inject private Drills drills;
  @Inject private DrillLog log;
  @Inject private CurrentDrill current;
  @Inject private Debriefs debriefs;
  @Inject private DrillForm form;
  @Inject private Outcomes outcomes;
  @Inject private Texts texts;
  @Inject private Viewer viewer;
  @Inject private Node node;

  private final Paged<Drill> rows =
      new Paged<>(() -> log.count(), (first, count) -> log.list(first, count));
  private @Nullable String chosen;
  private transient @Nullable Debrief debrief;
  private transient List<Phrase> notes = List.of();

  public void start() {
    outcomes.attempt(
        () -> {
          notes = drills.start(viewer.getName(), form.plan()).notes();
          chosen = null;
        },
        "drills.started");
  }

  public void end() {
    outcomes.attempt(() -> chosen = drills.end(viewer.getName()).id(), "drills.ended");
  }

  public void reset() {
    outcomes.attempt(() -> drills.reset(viewer.getName()), "drills.wasReset");
  }

  public void choose(Drill drill) {
    chosen = drill.id();
  }

  /** Reads the debrief of the chosen drill, or else of the last, before it is drawn. */
  public void look() {
    Optional<Drill> drill = chosen == null ? log.list(0, 1).stream().findFirst() : log.find(chosen);
    debrief = drill.map(debriefs::of).orElse(null);
  }

  public boolean isExercise() {
    return node.status() == Status.EXERCISE;
  }

  /** The drill that is on, if one is. */
  public @Nullable Drill getOn() {
    return current.get().orElse(null);
  }

  public List<Phrase> getNotes() {
    return notes;
  }

  public @Nullable Debrief getDebrief() {
    return debrief;
  }

  public Paged<Drill> getRows() {
    return rows;
  }

  /** Takes an object because the expression language would turn a missing number into 0. */
  public String time(@Nullable Object seconds) {
    return seconds instanceof Number number ? Debrief.spell(number.doubleValue()) : "–";
  }

  public String earthquake(Drill drill) {
    Scenario source = Scenario.parse(drill.id(), drill.scenario());
    return texts.text(
        "drills.source",
        String.format(Locale.ROOT, "%.1f", source.magnitude()),
        Format.degrees(source.epicentre()),
        source.depthKm());
  }

  /** The timetable's time when the drill started. */
  public Instant timetableStart(Drill drill) {
    return drill.started().plus(drill.timetableOffset());
  }
}
