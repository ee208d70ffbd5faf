package org.quakebrake.core.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quakebrake.core.verification.oracle.OracleVerdict.Breach;
import org.quakebrake.core.verification.oracle.SafetyCheck;
import org.quakebrake.core.verification.world.Episode;
import org.quakebrake.core.verification.world.RailwayPlan;
import org.quakebrake.core.verification.world.Storyline;

/** Takes from a failing history all that the same check can fail without. */
final class HistoryShrinker {
  private HistoryShrinker() {}

  static Storyline shrink(Storyline story, SafetyCheck check) {
    Optional<Storyline> smaller =
        simplerThan(story).stream().filter(simpler -> fails(simpler, check)).findFirst();
    return smaller.isPresent() ? shrink(smaller.get(), check) : story;
  }

  private static boolean fails(Storyline story, SafetyCheck check) {
    return HistoryRun.judge(story).breach().map(Breach::check).equals(Optional.of(check));
  }

  private static List<Storyline> simplerThan(Storyline story) {
    RailwayPlan railway = story.railway();
    List<Storyline> simpler = new ArrayList<>();
    for (Episode episode : story.episodes()) {
      simpler.add(story.with(without(story.episodes(), episode)));
    }
    for (RailwayPlan.Seismometer station : railway.stations()) {
      simpler.add(
          story.with(railway.with(railway.sections(), without(railway.stations(), station))));
    }
    for (RailwayPlan.Section section : railway.sections()) {
      boolean stoppedByHand =
          story.all(Episode.HandStop.class).stream()
              .anyMatch(stop -> stop.segment().equals(section.id()));
      if (railway.sections().size() > 1 && !stoppedByHand) {
        simpler.add(
            story.with(railway.with(without(railway.sections(), section), railway.stations())));
      }
    }
    return simpler;
  }

  private static <T> List<T> without(List<T> all, T one) {
    List<T> rest = new ArrayList<>(all);
    rest.remove(one);
    return rest;
  }
}
