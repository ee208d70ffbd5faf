package org.quakebrake.analysis.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.quakebrake.analysis.plot.Axis;
import org.quakebrake.analysis.plot.Chart;
import org.quakebrake.analysis.plot.Page;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.settings.ShakingSettings;

/** The report's part on track without a seismometer: what each stop.probability would cost. */
final class TrackReport {
  private static final List<Double> PROBABILITIES = List.of(0.1, 0.2, 0.5);

  private TrackReport() {}

  static void write(Evaluation evaluation, TrackTrial asSet, Page page) {
    Map<Double, TrackTrial> trials = new TreeMap<>();
    trials.put(evaluation.settings().get(ShakingSettings.STOP_PROBABILITY), asSet);
    for (double probability : PROBABILITIES) {
      trials.computeIfAbsent(
          probability,
          value ->
              evaluation
                  .hiddenStations()
                  .run(Map.of(ShakingSettings.STOP_PROBABILITY.key(), Decimals.plain(value))));
    }
    TrackTrial circle =
        evaluation.hiddenStations().run(Map.of(ShakingSettings.STOP_METHOD.key(), "damage_area"));
    page.heading("Track without a seismometer");
    page.paragraph(
        "In each earthquake with six records or more, a third of the stations are hidden in turn. A kilometre of track is laid at each, and its record says what that track went through. Strong is 40 gal or more, and weak is under 10. Estimates are the final ones, judged from 5 gal; 'high' is their 95% bound.");
    List<String> columns = new ArrayList<>(List.of("Figure"));
    trials.keySet().forEach(value -> columns.add("stop.probability " + Decimals.plain(value)));
    columns.add("damage area");
    List<List<String>> rows = new ArrayList<>(List.of(columns));
    for (String figure : asSet.figures().keySet()) {
      List<String> row = new ArrayList<>(List.of(figure));
      trials.values().forEach(trial -> row.add(text(trial, figure)));
      row.add(text(circle, figure));
      rows.add(row);
    }
    page.table(rows);
    if (Double.isFinite(asSet.latePercent() + asSet.needlessPercent())) {
      page.charts(
          new Chart(
                  "Missed against needless stops, between seismometers",
                  Axis.linear("% of track under 40 gal that was stopped", 0, 30),
                  Axis.linear("% of strongly shaken track without 2 s of warning", 0, 40))
              .guide(
                  "stop.probability, from high to low",
                  trials.values().stream().mapToDouble(TrackTrial::needlessPercent).toArray(),
                  trials.values().stream().mapToDouble(TrackTrial::latePercent).toArray())
              .points(
                  "As set",
                  new double[] {asSet.needlessPercent()},
                  new double[] {asSet.latePercent()})
              .points(
                  "Damage area",
                  new double[] {circle.needlessPercent()},
                  new double[] {circle.latePercent()}));
    }
  }

  private static String text(TrackTrial trial, String figure) {
    return String.format(Locale.ROOT, "%.2f", trial.figures().get(figure));
  }
}
