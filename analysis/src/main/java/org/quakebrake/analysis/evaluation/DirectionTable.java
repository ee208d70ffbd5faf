package org.quakebrake.analysis.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quakebrake.analysis.plot.Page;
import org.quakebrake.core.detection.OnsetTrace;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;

/** The share of records in each 30° band of direction error, for each window. */
final class DirectionTable {
  private static final int BANDS = 6;
  private static final int BAND_DEG = 30;

  /** The percentages that patent JP5490464 reports for its own records. */
  private static final Map<EstimateSettings.DirectionWindow, List<String>> REPORTED =
      Map.of(
          EstimateSettings.DirectionWindow.FIRST_ZERO, List.of("74", "15", "4", "4", "1", "2"),
          EstimateSettings.DirectionWindow.FIXED, List.of("63", "15", "4", "5", "4", "9"));

  private DirectionTable() {}

  static List<List<String>> of(Trial trial, Settings settings) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            "Window",
            IntStream.range(0, BANDS)
                .mapToObj(band -> band * BAND_DEG + "–" + (band + 1) * BAND_DEG + "°")
                .toList()));
    List<Outcome> outcomes = trial.outcomes(Truth::hasDirection);
    for (EstimateSettings.DirectionWindow window : EstimateSettings.DirectionWindow.values()) {
      String name = window.name().toLowerCase(Locale.ROOT);
      Settings windowed = settings.with(EstimateSettings.DIRECTION_WINDOW.key(), name);
      int[] counts = new int[BANDS];
      outcomes.forEach(
          outcome -> counts[Math.min(BANDS - 1, (int) errorDeg(outcome, windowed) / BAND_DEG)]++);
      rows.add(
          row(
              name,
              Arrays.stream(counts)
                  .mapToObj(count -> Page.number(100.0 * count / outcomes.size(), 0))
                  .toList()));
      List<String> reported = REPORTED.get(window);
      if (reported != null) {
        rows.add(row(name + ", as its source reports", reported));
      }
    }
    return rows;
  }

  private static double errorDeg(Outcome outcome, Settings settings) {
    Frame samples = outcome.truth().recording().samples();
    return outcome
        .truth()
        .directionErrorDeg(
            outcome
                .trigger()
                .map(
                    trigger ->
                        OnsetTrace.of(
                                samples, Seconds.after(samples.start(), trigger.pS()), settings)
                            .backAzimuthDeg())
                .orElse(null));
  }

  private static List<String> row(String name, List<String> cells) {
    return Stream.concat(Stream.of(name), cells.stream()).toList();
  }
}
