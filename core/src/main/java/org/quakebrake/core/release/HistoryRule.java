package org.quakebrake.core.release;

import static org.quakebrake.core.control.ReleaseReason.NO_SEISMIC_HISTORY;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Review;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.settings.ControlSettings.HistoryArea;

/** Lifts a hold when no earthquake is known to have happened in the area. */
record HistoryRule(
    History history, HistoryArea area, double radiusKm, int coverage, boolean guarded)
    implements ReleaseRule {
  private static final double COVERAGE_KM = 300;

  /** An S wave with this share of the limit may be an earthquake where there has been none. */
  private static final double EARTHQUAKE_SHARE = 0.25;

  @Override
  public Review review(ReleaseFacts facts) {
    if (guarded && facts.confirmed()) {
      return Review.keeps(NO_SEISMIC_HISTORY, facts.confirmation());
    }
    Wait wait = facts.waiting();
    double peakGal = wait.raisers().peakGal();
    if (guarded
        && facts.sWave() != null
        && facts.reached()
        && peakGal >= EARTHQUAKE_SHARE * wait.limitGal()
        && !wait.measuredCalm()) {
      return Review.keeps(NO_SEISMIC_HISTORY, Evidence.of("history.shaken").with("peak", peakGal));
    }
    List<List<Position>> places = new ArrayList<>();
    if (area != HistoryArea.EPICENTRE) {
      places.add(facts.segment().path());
    }
    if (area != HistoryArea.SEGMENT) {
      if (facts.epicentre() == null) {
        return Review.keeps(NO_SEISMIC_HISTORY, Evidence.of("history.no_epicentre"));
      }
      places.add(List.of(facts.epicentre()));
    }
    return search(places);
  }

  /** What the history says of some places, each a point or a path, leaving the guard aside. */
  Review search(List<List<Position>> places) {
    int past =
        places.stream().mapToInt(place -> history.countNear(place, radiusKm)).max().orElseThrow();
    if (past > 0) {
      return Review.keeps(
          NO_SEISMIC_HISTORY,
          Evidence.of("history.found").with("count", past).with("radius", radiusKm));
    }
    int around =
        places.stream()
            .mapToInt(place -> history.countWithin(place.get(place.size() / 2), COVERAGE_KM))
            .min()
            .orElseThrow();
    if (around < coverage) {
      return Review.keeps(
          NO_SEISMIC_HISTORY,
          Evidence.of("history.uncovered").with("count", around).with("needed", coverage));
    }
    return Review.lifts(
        NO_SEISMIC_HISTORY,
        Evidence.of("history.empty." + area.name().toLowerCase(Locale.ROOT))
            .with("radius", radiusKm)
            .with("count", around));
  }
}
