package org.quakebrake.core.change;

import java.util.HashSet;
import java.util.Set;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.release.ReleaseRules;

/** Finds the places where a change lets the history rule cancel an alarm that it kept before. */
record HistoryComparison(
    RailwayConfiguration before, RailwayConfiguration after, ChangeEffects effects) {
  void compare() {
    if (before.history().equals(after.history())) {
      return;
    }
    for (Segment segment : after.segments().all()) {
      Polyline way = new Polyline(segment.path());
      if (beginsToCancel(way.at(way.lengthKm() / 2))) {
        effects.weakens(Phrase.of("change.historyCancels"), segment);
      }
    }
    if (after.history().size() <= before.history().size()) {
      Set<Hypocentre> kept = new HashSet<>(after.history().all());
      for (Hypocentre old : before.history().all()) {
        if (!kept.contains(old) && beginsToCancel(new Position(old.latitude(), old.longitude()))) {
          effects.weakens(Phrase.of("change.lastHypocentre", old.latitude(), old.longitude()));
        }
      }
    }
  }

  private boolean beginsToCancel(Position place) {
    return cancels(after, place) && !cancels(before, place);
  }

  private static boolean cancels(RailwayConfiguration railway, Position place) {
    return ReleaseRules.historyAt(railway.history(), place, railway.settings()).lifts();
  }
}
