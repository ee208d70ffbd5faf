package org.quakebrake.web.restart;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.control.Measured.Inspection;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.CrewSettings;
import org.quakebrake.core.settings.Settings;

/**
 * When each segment's last task will be done. A team works through its tasks in rank order, from
 * its depot or from its last report, and enters each at the nearer end. A task without a team goes,
 * from now, to the one that would finish it first. Every task is taken to pass, and no team to
 * rest.
 */
final class ReopeningEstimate {
  /**
   * An open task.
   *
   * @param given when its team got it; now, if it has none
   */
  record Work(
      String segment,
      Position from,
      Position to,
      double km,
      Inspection method,
      @Nullable String team,
      Instant given) {}

  /** Where a team is out on the line, and from when it is free there. */
  record Whereabouts(Position place, Instant at) {}

  private record Finish(String team, Whereabouts after) {}

  private final Settings settings;
  private final Instant now;
  private final Map<String, Team> teams = new HashMap<>();
  private final Map<String, Whereabouts> out;
  private final Map<String, Instant> bySegment = new HashMap<>();
  private final Set<String> unstaffed = new HashSet<>();

  /**
   * @param lastReports by team
   * @param ranked the most urgent first
   */
  ReopeningEstimate(
      Settings settings,
      List<Team> teams,
      Map<String, Whereabouts> lastReports,
      List<Work> ranked,
      Instant now) {
    this.settings = settings;
    this.now = now;
    this.out = new HashMap<>(lastReports);
    teams.forEach(team -> this.teams.put(team.id(), team));
    ranked.stream().sorted(Comparator.comparing(work -> work.team() == null)).forEach(this::plan);
  }

  /** Nothing for a segment with no open task, or with one that no listed team can do. */
  Optional<Instant> of(String segment) {
    return Optional.ofNullable(unstaffed.contains(segment) ? null : bySegment.get(segment));
  }

  private void plan(Work work) {
    teams.values().stream()
        .filter(team -> work.team() == null || work.team().equals(team.id()))
        .map(team -> finish(team, work))
        .min(
            Comparator.comparing((Finish finish) -> finish.after().at())
                .thenComparing(Finish::team))
        .ifPresentOrElse(
            finish -> {
              out.put(finish.team(), finish.after());
              bySegment.merge(work.segment(), finish.after().at(), Seconds::later);
            },
            () -> unstaffed.add(work.segment()));
  }

  private Finish finish(Team team, Work work) {
    Whereabouts start =
        out.getOrDefault(
            team.id(),
            new Whereabouts(
                team.position(),
                Seconds.after(work.given(), 60 * settings.get(CrewSettings.MUSTER_MIN))));
    double toFromKm = start.place().distanceKm(work.from());
    double toToKm = start.place().distanceKm(work.to());
    double hours =
        Math.min(toFromKm, toToKm) / settings.get(CrewSettings.ROAD_KM_H)
            + work.km() / speedKmH(work.method());
    double reportS = 60 * settings.get(CrewSettings.TASK_MIN);
    Instant planned =
        Seconds.after(Seconds.later(start.at(), work.given()), 3600 * hours + reportS);
    // A task that is overdue still has to be reported, and delays those after it.
    return new Finish(
        team.id(),
        new Whereabouts(
            toFromKm <= toToKm ? work.to() : work.from(),
            Seconds.later(planned, Seconds.after(now, reportS))));
  }

  private double speedKmH(Inspection method) {
    return settings.get(
        switch (method) {
          case FULL_LINE -> CrewSettings.WALK_KM_H;
          case SPOT_CHECK -> CrewSettings.SPOT_CHECK_KM_H;
          case SLOW_RUN, NONE -> CrewSettings.SLOW_RUN_KM_H;
        });
  }
}
