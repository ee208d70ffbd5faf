package org.quakebrake.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.signal.ShakingMeasures;

/**
 * Fits the prediction of a station's own shaking. For each blend of acceleration, velocity, growth
 * and age it sets the gain that needlessly stops only the allowed share of weak records. The blend
 * that then warns the strong records soonest wins.
 */
final class OnsiteFit {
  private static final int LEAST_WEAK = 50;
  private static final int LEAST_STRONG = 10;
  private static final double[] VELOCITY_SHARES = {0, 0.2, 0.4};
  private static final double[] GROWTH_POWERS = {0, 0.15, 0.3};
  private static final double[] AGE_POWERS = {-0.3, -0.45, -0.6};

  /** A warning is worth most with this much lead, and the sooner after P the better. */
  private static final double LEAD_S = 2;

  private static final double SOON_S = 2;
  private static final double SOON_WORTH = 0.4;
  private static final double P_INTENSITY_S = 3;
  private static final double FELT_INTENSITY = 1.5;

  private OnsiteFit() {}

  static void fit(List<Example> examples, Fitted fitted) {
    List<Example> located = examples.stream().filter(Example::hasSource).toList();
    fitFormula(located, fitted);
    fitHome(located, fitted);
  }

  private static void fitFormula(List<Example> examples, Fitted fitted) {
    List<List<OnsiteSample>> weak =
        examples.stream()
            .filter(example -> example.shaking().peakGal() < Grades.WEAK_GAL)
            .map(Example::moments)
            .toList();
    List<List<OnsiteSample>> strong =
        examples.stream()
            .filter(example -> example.shaking().peakGal() >= Grades.STRONG_GAL)
            .map(Example::moments)
            .toList();
    if (weak.size() < LEAST_WEAK || strong.size() < LEAST_STRONG) {
      return;
    }
    int allowed =
        (int) (weak.size() * fitted.settings().get(EstimateSettings.ONSITE_NEEDLESS_PCT) / 100);
    double bestMerit = 0;
    for (double[] blend : blends()) {
      double[] highest =
          weak.stream().mapToDouble(moments -> highest(moments, blend)).sorted().toArray();
      int lastSpared = highest.length - 1 - allowed;
      double threshold =
          (highest[lastSpared] + highest[Math.min(lastSpared + 1, highest.length - 1)]) / 2;
      double merit = strong.stream().mapToDouble(moments -> merit(moments, blend, threshold)).sum();
      if (merit > bestMerit && Double.isFinite(threshold)) {
        bestMerit = merit;
        blend[0] = Math.log10(Grades.STRONG_GAL) - threshold;
        fitted.put(EstimateSettings.ONSITE, blend);
      }
    }
  }

  /** Coefficients without the gain. In each, a wave of twice the size predicts twice as much. */
  private static List<double[]> blends() {
    List<double[]> blends = new ArrayList<>();
    for (double velocity : VELOCITY_SHARES) {
      for (double growth : GROWTH_POWERS) {
        for (double age : AGE_POWERS) {
          blends.add(new double[] {0, 1 - velocity + growth, velocity, -growth, age});
        }
      }
    }
    return blends;
  }

  /** Home sensors predict by intensity: how much it rises from P to S, and what it is in gal. */
  private static void fitHome(List<Example> examples, Fitted fitted) {
    List<Example> felt =
        examples.stream()
            .filter(example -> example.shaking().intensity() >= FELT_INTENSITY)
            .toList();
    ToDoubleFunction<Example> weights = Example.weights(felt);
    Regression gain = new Regression(new double[1], 0);
    Regression logGal = new Regression(new double[1], 0);
    double[] one = {1};
    for (Example example : felt) {
      ShakingMeasures shaking = example.shaking();
      String event = example.label().event();
      double weight = weights.applyAsDouble(example);
      logGal.add(event, one, Math.log10(shaking.peakGal()) - (shaking.intensity() - 4) / 2, weight);
      example
          .pWave()
          .flatMap(track -> track.at(P_INTENSITY_S))
          .ifPresent(
              reading -> gain.add(event, one, shaking.intensity() - reading.intensity(), weight));
    }
    gain.solve().ifPresent(mean -> fitted.put(EstimateSettings.HOME_INTENSITY_GAIN, mean[0]));
    logGal
        .solve()
        .ifPresent(
            mean -> fitted.put(EstimateSettings.HOME_GAL_AT_INTENSITY_4, Math.pow(10, mean[0])));
  }

  private static double highest(List<OnsiteSample> moments, double[] blend) {
    double highest = Double.NEGATIVE_INFINITY;
    for (OnsiteSample moment : moments) {
      highest = Math.max(highest, moment.index(blend));
    }
    return highest;
  }

  private static double merit(List<OnsiteSample> moments, double[] blend, double threshold) {
    return moments.stream()
        .filter(moment -> moment.index(blend) >= threshold)
        .findFirst()
        .map(
            moment ->
                Math.min(1, moment.leadS() / LEAD_S)
                    + SOON_WORTH * Math.exp(-moment.ageS() / SOON_S))
        .orElse(0.0);
  }
}
