package org.quakebrake.ejb.inspection;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.ejb.control.Dispatching;
import org.quakebrake.ejb.control.Situations;

/**
 * Carries assignments and crews' reports to the deciding node. Any outcome but {@code NOT_READY} is
 * stored by the time that it is given, so a sender may then forget its report.
 */
@ApplicationScoped
public class TaskDispatching {
  public static final int MAX_NAME_LENGTH = 200;
  private static final int STORING_LOOKS = 80;
  private static final long LOOK_MS = 100;

  @Inject private Dispatching dispatching;
  @Inject private Situations situations;
  @Inject private InspectionTasks tasks;

  /**
   * Sends a team to a task, in place of any other.
   *
   * @throws BadInputException if the team's name is blank or too long
   */
  public Action.Outcome assign(String task, String team, String by) {
    return Objects.requireNonNull(assignAll(Map.of(task, team), by).get(task));
  }

  /** Assigns many in one step. The teams and the outcomes are by task. */
  public Map<String, Action.Outcome> assignAll(Map<String, String> teams, String by) {
    return sendAll(
        teams,
        (task, team) -> {
          String name = Dispatching.checked("team", team, MAX_NAME_LENGTH);
          if (name.isEmpty()) {
            throw new BadInputException("team", Phrase.of("report.missing"));
          }
          return find(task)
              .map(
                  known ->
                      new TaskAction(
                          UUID.randomUUID().toString(),
                          TaskAction.Kind.ASSIGN,
                          known,
                          by,
                          name,
                          "",
                          known.version()));
        });
  }

  /**
   * Takes a report. One whose id was taken before gets the same answer again, and changes nothing.
   *
   * @param by the sender's login
   * @throws BadInputException if a text or a photograph cannot be taken; nothing is then stored
   */
  public Action.Outcome report(String task, CrewReport report, String by) {
    return Objects.requireNonNull(reportAll(Map.of(task, report), by).get(task));
  }

  /** Takes many in one step. The reports and the outcomes are by task. */
  public Map<String, Action.Outcome> reportAll(Map<String, CrewReport> reports, String by) {
    return sendAll(reports, (task, report) -> prepare(task, report, by));
  }

  private Optional<TaskAction> prepare(String task, CrewReport report, String by) {
    String reporter = Dispatching.checked("name", report.reporter(), MAX_NAME_LENGTH);
    String note = Dispatching.checked("note", report.note(), Dispatching.MAX_NOTE_LENGTH);
    List<Photograph> photographs = Photograph.checked(report.photographs());
    // Another sender's id, or a changed verdict under the same id, must not hide a failure.
    String id =
        report.id() == null || report.id().isBlank()
            ? UUID.randomUUID().toString()
            : Ids.of(task, by, report.passed(), report.id());
    InspectionTask known = find(task).orElse(null);
    if (known == null) {
      return Optional.empty();
    }
    if (!photographs.isEmpty()
        && tasks.outcomeOf(id).isEmpty()
        && !tasks.attach(task, id, photographs)) {
      throw new BadInputException("photos", Phrase.of("photo.taskFull", Photograph.MOST_IN_A_TASK));
    }
    return Optional.of(
        new TaskAction(
            id,
            report.passed() ? TaskAction.Kind.PASS : TaskAction.Kind.FAIL,
            known,
            by,
            reporter.isEmpty() ? by : reporter,
            note,
            Objects.requireNonNullElse(report.version(), known.version())));
  }

  /** The deciding node's word comes before the database's. */
  private Optional<InspectionTask> find(String id) {
    return situations.current().segments().stream()
        .flatMap(segment -> segment.restart().tasks().stream())
        .filter(task -> task.id().equals(id))
        .findFirst()
        .or(() -> tasks.find(id));
  }

  /** Checks all before it sends any. An action that is stored already is not sent again. */
  private <T> Map<String, Action.Outcome> sendAll(
      Map<String, T> byTask, BiFunction<String, T, Optional<TaskAction>> toAction) {
    Map<String, Action.Outcome> outcomes = new LinkedHashMap<>();
    List<TaskAction> unsent = new ArrayList<>();
    byTask.forEach(
        (task, asked) -> {
          Optional<TaskAction> action = toAction.apply(task, asked);
          Optional<Action.Outcome> earlier = action.map(TaskAction::id).flatMap(tasks::outcomeOf);
          outcomes.put(task, earlier.orElse(Action.Outcome.UNKNOWN_TASK));
          action.filter(fresh -> earlier.isEmpty()).ifPresent(unsent::add);
        });
    List<Action.Outcome> answers = dispatching.askAll(unsent);
    int looks = 0;
    for (int index = 0; index < unsent.size(); index++) {
      TaskAction action = unsent.get(index);
      Action.Outcome outcome = answers.get(index);
      while (outcome != Action.Outcome.NOT_READY && tasks.outcomeOf(action.id()).isEmpty()) {
        outcome = ++looks < STORING_LOOKS && pause() ? outcome : Action.Outcome.NOT_READY;
      }
      outcomes.put(action.task().id(), outcome);
    }
    return outcomes;
  }

  private static boolean pause() {
    try {
      Thread.sleep(LOOK_MS);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
