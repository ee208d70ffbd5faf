package org.quakebrake.web.restart;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.inspection.CrewReport;
import org.quakebrake.ejb.inspection.TaskDispatching;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.TaskWording;
import org.quakebrake.web.page.Viewer;

/** The restart board's assignments, and the results that are phoned in. */
@Named
@RequestScoped
public class TaskForm {
  @Inject BoardAnswer answer;
  @Inject TaskDispatching dispatching;
  @Inject Situations situations;
  @Inject ReferenceData reference;
  @Inject Viewer viewer;
  @Inject Format format;
  @Inject TaskWording wording;

  /** With no team named, each task goes to its own, its district's or the nearest. */
  public void assign() {
    act(
        (ticked, task) -> answer.typed("team").isEmpty() ? ownTeam(task) : answer.typed("team"),
        teams -> dispatching.assignAll(teams, viewer.getName()));
  }

  public void pass() {
    report(true);
  }

  public void fail() {
    report(false);
  }

  private void report(boolean passed) {
    act(
        (ticked, task) ->
            new CrewReport(
                null,
                passed,
                ticked.version(),
                answer.required("name", "restart.nameMissing"),
                passed ? answer.typed("note") : answer.required("note", "crew.noteMissing"),
                List.of()),
        reports -> dispatching.reportAll(reports, viewer.getName()));
  }

  /** Works out what to send for every chosen task before it sends any. */
  private <T> void act(
      BiFunction<Ticked, InspectionTask, T> each,
      Function<Map<String, T>, Map<String, Action.Outcome>> send) {
    answer.onChosen(
        chosen -> {
          Map<String, InspectionTask> current = new LinkedHashMap<>();
          situations.current().segments().stream()
              .flatMap(state -> state.restart().tasks().stream())
              .forEach(task -> current.put(task.id(), task));
          Map<String, T> asked = new LinkedHashMap<>();
          for (Ticked ticked : chosen) {
            InspectionTask task = current.get(ticked.id());
            if (task == null) {
              throw new BoardAnswer.Unusable(format.text("restart.taskGone"));
            }
            asked.put(task.id(), each.apply(ticked, task));
          }
          send.apply(asked)
              .forEach(
                  (id, outcome) ->
                      answer.note(
                          id,
                          wording.place(Objects.requireNonNull(current.get(id)).site()),
                          outcome));
        });
  }

  private String ownTeam(InspectionTask task) {
    InspectionSite site = task.site();
    return Optional.ofNullable(task.team())
        .or(
            () ->
                reference
                    .assets()
                    .teamAt(site.line(), (site.kmFrom() + site.kmTo()) / 2, site.position())
                    .map(Team::id))
        .orElseThrow(() -> new BoardAnswer.Unusable(format.text("restart.teamMissing")));
  }
}
