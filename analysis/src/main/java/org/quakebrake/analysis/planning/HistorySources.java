package org.quakebrake.analysis.planning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.input.Phrase;

/**
 * The earthquakes that a catalogue leads one to expect around a railway. Each main shock recurs
 * once in the years for which the catalogue is complete at its magnitude.
 *
 * @param basis how the rates came about
 * @param cautions why they may mislead
 */
record HistorySources(List<RatedSource> sources, List<Phrase> basis, List<Phrase> cautions) {
  static final double LEAST_MAGNITUDE = 3.5;

  private static final double REACH_KM = 600;
  private static final double USUAL_DEPTH_KM = 10;
  private static final double ENOUGH_YEARS = 20;

  /** Earthquakes from here up stop trains now and then. */
  private static final double STOPPING_MAGNITUDE = 4.5;

  private static final double GREAT_MAGNITUDE = 7;

  /** The {@code track} is a few points of each segment. */
  static HistorySources of(List<Hypocentre> history, List<Position> track) {
    List<Declustering.Entry> near = near(history, track);
    if (near.isEmpty()) {
      return new HistorySources(
          List.of(),
          List.of(),
          List.of(
              history.isEmpty()
                  ? Phrase.of("plan.scenariosOnly")
                  : Phrase.of("plan.nothingNear", LEAST_MAGNITUDE, REACH_KM)));
    }
    List<Declustering.Entry> shocks = Declustering.mainShocks(near);
    DoubleSummaryStatistics days =
        history.stream().mapToDouble(HistorySources::day).summaryStatistics();
    Completeness complete = new Completeness(shocks, days.getMin(), days.getMax());
    List<RatedSource> sources =
        shocks.stream()
            .filter(complete::counts)
            .map(
                shock ->
                    new RatedSource(
                        new Scenario(shock.magnitude(), shock.epicentre(), shock.depthKm(), null),
                        1 / complete.years(shock.magnitude()),
                        false))
            .toList();
    DoubleSummaryStatistics magnitudes =
        shocks.stream().mapToDouble(Declustering.Entry::magnitude).summaryStatistics();

    List<Phrase> basis = new ArrayList<>();
    basis.add(
        Phrase.of(
            "plan.counted",
            year(days.getMin()),
            year(days.getMax()),
            near.size(),
            LEAST_MAGNITUDE,
            REACH_KM,
            shocks.size(),
            magnitudes.getMax()));
    basis.add(
        Phrase.of(
            "plan.complete",
            Math.round(complete.years(STOPPING_MAGNITUDE)),
            STOPPING_MAGNITUDE,
            Math.round(complete.years(GREAT_MAGNITUDE)),
            GREAT_MAGNITUDE));
    List<Phrase> cautions = new ArrayList<>();
    if (complete.years() < ENOUGH_YEARS) {
      cautions.add(
          complete.years() < 1
              ? Phrase.of("plan.underAYear")
              : Phrase.of("plan.short", tenths(complete.years()), ENOUGH_YEARS));
    }
    if (complete.holeYears() >= 0.5) {
      cautions.add(Phrase.of("plan.holes", tenths(complete.holeYears())));
    }
    if (magnitudes.getMin() > STOPPING_MAGNITUDE) {
      cautions.add(Phrase.of("plan.onlyLarge", magnitudes.getMin()));
    }
    return new HistorySources(sources, basis, cautions);
  }

  private static List<Declustering.Entry> near(List<Hypocentre> history, List<Position> track) {
    List<UnitVector> marks = new ArrayList<>();
    for (Position place : track) {
      UnitVector mark = UnitVector.of(place);
      if (marks.stream().noneMatch(other -> other.chordKm(mark) < REACH_KM / 30)) {
        marks.add(mark);
      }
    }
    List<Declustering.Entry> near = new ArrayList<>();
    for (Hypocentre past : history) {
      Double magnitude = past.magnitude();
      if (magnitude != null && magnitude >= LEAST_MAGNITUDE) {
        Position epicentre = new Position(past.latitude(), past.longitude());
        UnitVector place = UnitVector.of(epicentre);
        if (marks.stream().anyMatch(mark -> mark.chordKm(place) <= REACH_KM)) {
          double depthKm = Objects.requireNonNullElse(past.depthKm(), USUAL_DEPTH_KM);
          near.add(
              new Declustering.Entry(
                  day(past),
                  epicentre,
                  Math.max(0, depthKm),
                  Math.min(magnitude, Scenario.MOST_MAGNITUDE)));
        }
      }
    }
    return near;
  }

  private static double day(Hypocentre past) {
    return (double) past.time().getEpochSecond() / 86_400;
  }

  private static int year(double day) {
    return LocalDate.ofEpochDay((long) Math.floor(day)).getYear();
  }

  private static double tenths(double value) {
    return (double) Math.round(10 * value) / 10;
  }
}
