package org.quakebrake.analysis.calibration;

import java.util.List;
import java.util.Map;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.source.ShakingFit;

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
    Fitted fitted = new Fitted(settings);
    SourceFit.fit(examples, fitted);
    OnsiteFit.fit(examples, fitted);
    ThresholdFit.fit(examples, noise, fitted);
    List<ShakingFit.Peak> peaks =
        examples.stream().filter(Example::hasSource).map(Calibration::peak).toList();
    if (peaks.stream().map(ShakingFit.Peak::event).distinct().count() >= Regression.LEAST_EVENTS) {
      fitted.putAll(ShakingFit.fit(peaks, settings));
    }
    return fitted.values();
  }

  private static ShakingFit.Peak peak(Example example) {
    Label label = example.label();
    return new ShakingFit.Peak(
        label.event(),
        example.magnitude(),
        example.distanceKm(),
        label.depthKm(),
        example.shaking().peakGal());
  }
}
