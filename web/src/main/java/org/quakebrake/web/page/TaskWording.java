package org.quakebrake.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.ejb.railway.ReferenceData;

/** Spells tasks, their places and teams, and speeds, alike on every page. */
@Named
@RequestScoped
public class TaskWording {
  @Inject Format format;
  @Inject Viewer viewer;
  @Inject ReferenceData reference;

  public String range(double kmFrom, double kmTo) {
    String from = post(kmFrom);
    String to = post(kmTo);
    return from.equals(to)
        ? format.text("restart.post", from)
        : format.text("restart.range", from, to);
  }

  /** A post as railways write it: with no separator of thousands. */
  private String post(double km) {
    return format.number(km, 1).replace(",", "");
  }

  public String place(InspectionSite site) {
    return range(site.kmFrom(), site.kmTo());
  }

  /** The structure with its kind, or the kind alone. */
  public String structure(InspectionSite site) {
    return Optional.ofNullable(site.structure())
        .flatMap(reference.assets()::structure)
        .map(this::named)
        .orElseGet(() -> site.kind().phrase().in(viewer.getLocale()));
  }

  public String named(Structure structure) {
    return format.text(
        "restart.structure", structure.name(), structure.kind().phrase().in(viewer.getLocale()));
  }

  public String method(InspectionTask task) {
    return format.name("method", task.due().method());
  }

  public String state(InspectionTask task) {
    return format.name("task", task.state());
  }

  /** The team that a task names. Through the API it may have been named by anything. */
  public Optional<Team> listed(@Nullable String team) {
    return Optional.ofNullable(team)
        .flatMap(reference.assets()::team)
        .or(
            () ->
                reference.assets().teams().stream()
                    .filter(each -> each.name().equals(team))
                    .findFirst());
  }

  /** Empty for no team. */
  public String team(@Nullable String team) {
    return team == null ? "" : listed(team).map(Team::name).orElse(team);
  }

  /** What a release asks for. */
  public String speed(@Nullable SpeedChange speed) {
    if (speed == null) {
      return format.text("speed.unchanged");
    }
    if (speed.mode() == SpeedChange.Mode.TABLE) {
      return format.text("speed.table");
    }
    Integer limit = speed.limitKmH();
    return limit == null ? format.text("speed.full") : format.text("speed.limit", limit);
  }
}
