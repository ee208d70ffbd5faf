package org.quakebrake.analysis.calibration;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quakebrake.core.settings.Settings;

/** Fits all coefficients and thresholds. It needs no samples, so it is quick to cross-validate. */
public final class Calibration {
  private static final List<String> SUBJECTS =
      List.of(
          "glitch.",
          "trigger.",
          "s_wave.",
          "noise.",
          "envelope.",
          "distance.",
          "magnitude.",
          "direction.",
          "onsite.");

  private Calibration() {}

  /** Whether a setting changes what is measured, so that a fit holds only together with it. */
  public static boolean dependsOn(String key) {
    return SUBJECTS.stream().anyMatch(key::startsWith);
  }

  /**
   * The fitted values by their settings' keys. What there are too few records for is left out, and
   * so keeps its present value.
   */
  public static Map<String, String> fit(
      List<Example> examples, List<NoiseExample> noise, Settings settings) {
    return fit(examples, noise, List.of(), settings);
  }

  /** The same, with reported intensities that add to the records' peaks. */
  static Map<String, String> fit(
      List<Example> examples,
      List<NoiseExample> noise,
      List<RecordedPeak> readings,
      Settings settings) {
    Fitted fitted = new Fitted(settings);
    SourceFit.fit(examples, fitted);
    OnsiteFit.fit(examples, fitted);
    ThresholdFit.fit(examples, noise, fitted);
    GroundMotionFit.fit(
        Stream.concat(
                examples.stream().filter(Example::hasSource).map(Example::peak), readings.stream())
            .toList(),
        fitted);
    return fitted.values();
  }
}
