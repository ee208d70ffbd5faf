package org.quakebrake.analysis.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.testing.TestRecords;

/**
 * Fails when a figure in docs/accuracy.md gets worse. Each bound leaves room for at most a record
 * or two to change sides.
 */
class AccuracyTest {
  private static final Set<AccuracyMeasure> LOWER_IS_BETTER =
      EnumSet.of(
          AccuracyMeasure.WRONG_RELEASES,
          AccuracyMeasure.MEDIAN_P_TO_STOP,
          AccuracyMeasure.NEEDLESS,
          AccuracyMeasure.DISTANCE_1S,
          AccuracyMeasure.DISTANCE_2S,
          AccuracyMeasure.MAGNITUDE_3S,
          AccuracyMeasure.FALSE_STOPS);

  /** For one station and for the network as shipped, then for the two cross-validated. */
  private static final String BOUNDS =
      """
      WRONG_RELEASES   0     0     0     0
      STOPPED          100   100   100   100
      IN_TIME          93.9  95    93.9  96
      MEDIAN_LEAD      9     9.5   9.3   10
      MEDIAN_P_TO_STOP 0.85  0.55  0.85  0.5
      NEEDLESS         1.5   2.7   3.4   6.6
      NEEDLESS_CLEARED 80    80    80    80
      DETECTED         98.8  98.8  98.8  98.8
      DISTANCE_1S      0.286 0.224 0.31  0.245
      DISTANCE_2S      0.276 0.209 0.298 0.224
      MAGNITUDE_3S     0.448 0.338 0.51  0.411
      AZIMUTH          75    87    75    87
      INTENSITY        99.5
      P_PICKS          92    -     88.6
      S_PICKS          92    -     90
      REJECTED         97.9  -     97.9
      FALSE_STOPS      0     -     1
      """;

  /** On track at hidden stations, cross-validated. */
  private static final Map<String, Double> TRACK_AT_LEAST =
      Map.of("in_time_pct", 93.0, "median_lead_s", 10.0, "under_high_pct", 90.0);

  private static final Map<String, Double> TRACK_AT_MOST =
      Map.of(
          "missed_pct", 2.7,
          "released_shaken_pct", 1.4,
          "moderate_stopped_pct", 66.0,
          "weak_stopped_pct", 7.1,
          "log_rms", 0.29,
          "median_high_ratio", 2.8);

  private static final List<Trial.Kind> COLUMNS =
      List.of(
          Trial.Kind.ALONE_AS_SET,
          Trial.Kind.TOGETHER_AS_SET,
          Trial.Kind.ALONE,
          Trial.Kind.TOGETHER);

  @Test
  void noFigureOnTheReferenceRecordsHasGotWorse() {
    Map<String, Reference> references =
        new HashMap<>(Reference.read(SharedData.path("labels/quakes.csv")));
    references.putAll(Reference.read(SharedData.path("labels/picks.csv")));
    List<Truth> records =
        Truth.of(
            TestRecords.readAll(SharedData.path("quakes"), SharedData.path("picks")), references);
    assertThat(records).as("every labelled record is read").hasSameSizeAs(references.keySet());
    Evaluation evaluation =
        new Evaluation(
            records, TestRecords.readAll(SharedData.path("noise")), Settings.defaults(), 5);

    List<String> worse = new ArrayList<>();
    for (String line : BOUNDS.lines().toList()) {
      String[] cells = line.split(" +", -1);
      AccuracyMeasure figure = AccuracyMeasure.valueOf(cells[0]);
      for (int column = 1; column < cells.length; column++) {
        Trial.Kind kind = COLUMNS.get(column - 1);
        double value = figure.of(evaluation.trial(kind));
        if (!cells[column].equals("-")
            && !holds(figure, value, Double.parseDouble(cells[column]))) {
          worse.add(
              figure.key() + " (" + kind.title() + ") is " + value + ", past " + cells[column]);
        }
      }
    }
    Map<String, Double> track = evaluation.track().orElseThrow().figures();
    TRACK_AT_LEAST.forEach(
        (name, least) -> assertThat(track.get(name)).as(name).isGreaterThanOrEqualTo(least));
    TRACK_AT_MOST.forEach(
        (name, most) -> assertThat(track.get(name)).as(name).isLessThanOrEqualTo(most));
    assertThat(worse).isEmpty();
  }

  private static boolean holds(AccuracyMeasure figure, double value, double bound) {
    return LOWER_IS_BETTER.contains(figure) ? value <= bound : value >= bound;
  }
}
