package org.quakebrake.web.crew;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.engine.Situation.SegmentState;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.ejb.account.User;
import org.quakebrake.ejb.account.Users;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Names;
import org.quakebrake.web.page.TaskWording;
import org.quakebrake.web.page.Viewer;

/** Works out the viewer's {@link CrewSheet}, from memory. Who has no team sees every task. */
@RequestScoped
public class CrewSheets {
  /** A crew is still on the track for a while after it has passed a task. */
  private static final Duration WAY_BACK = Duration.ofHours(1);

  @Inject Situations situations;
  @Inject Users users;
  @Inject Viewer viewer;
  @Inject Format format;
  @Inject Names names;
  @Inject TaskWording wording;

  CrewSheet current() {
    Situation situation = situations.current();
    String team = users.find(viewer.getName()).map(User::team).orElse(null);
    Predicate<InspectionTask> theirs =
        task ->
            team == null
                || team.equals(wording.listed(task.team()).map(Team::id).orElse(task.team()));
    return new CrewSheet(
        viewer.getName(),
        team == null ? format.text("crew.allTeams") : wording.team(team),
        situation.status() == Status.EXERCISE,
        situations.known(),
        situation.segments().stream()
            .flatMap(state -> state.restart().tasks().stream().map(task -> Map.entry(task, state)))
            .filter(entry -> entry.getKey().blocks() && theirs.test(entry.getKey()))
            .sorted(Map.Entry.comparingByKey(InspectionTask.MOST_URGENT_FIRST))
            .map(entry -> card(entry.getKey(), entry.getValue(), team))
            .toList(),
        situation.segments().stream()
            .filter(
                state -> state.restart().tasks().stream().anyMatch(theirs.and(this::keepsACrewOut)))
            .map(this::danger)
            .toList());
  }

  private boolean keepsACrewOut(InspectionTask task) {
    InspectionTask.Result result = task.result();
    return task.blocks() || (result != null && result.at().plus(WAY_BACK).isAfter(format.getNow()));
  }

  private CrewSheet.Danger danger(SegmentState state) {
    Instant threatened = state.restart().threatened();
    return new CrewSheet.Danger(
        state.segment(),
        names.segment(state.segment()),
        threatened == null ? 0 : threatened.toEpochMilli(),
        state.objections().stream().anyMatch(objection -> objection.kind().passesWithTime()));
  }

  private CrewSheet.Card card(InspectionTask task, SegmentState state, @Nullable String team) {
    List<String> details = new ArrayList<>();
    details.add(wording.structure(task.site()));
    details.add(format.text("crew.where", names.segment(state.segment()), task.site().line()));
    InspectionTask.Result result = task.result();
    if (result != null) {
      details.add(format.text("crew.found", result.reporter(), result.note()));
    }
    if (team == null && task.team() != null) {
      details.add(wording.team(task.team()));
    }
    Position at = task.site().position();
    return new CrewSheet.Card(
        task.id(),
        task.version(),
        format.text("crew.title", wording.place(task.site()), wording.method(task)),
        badges(task, state),
        details,
        String.format(Locale.ROOT, "%.4f, %.4f", at.latitude(), at.longitude()));
  }

  private List<CrewSheet.Badge> badges(InspectionTask task, SegmentState state) {
    List<CrewSheet.Badge> badges = new ArrayList<>();
    badges.add(new CrewSheet.Badge(task.open() ? "" : "stop", wording.state(task)));
    if (!state.stopped() || state.restricted()) {
      badges.add(new CrewSheet.Badge("stop", format.text("crew.trainsRun")));
    }
    if (task.reopenedBy() != null) {
      badges.add(new CrewSheet.Badge("warn", format.text("restart.shakenAgain")));
    }
    if (task.stranded() != InspectionTask.Stranded.NONE) {
      badges.add(new CrewSheet.Badge("warn", format.name("stranded", task.stranded())));
    }
    return badges;
  }
}
