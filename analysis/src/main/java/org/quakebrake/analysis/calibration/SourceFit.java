package org.quakebrake.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.quakebrake.core.detection.Estimator;
import org.quakebrake.core.detection.Formula;
import org.quakebrake.core.detection.Reading;
import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.settings.EstimateSettings.DistanceForm;
import org.quakebrake.core.settings.EstimateSettings.MagnitudeForm;

/** Fits every form of the distance and the magnitude. */
final class SourceFit {
  /** Nearer than this, the depth decides the wave's path, and not the epicentral distance. */
  private static final double NEAREST_KM = 5;

  private static final double FARTHEST_KM = 300;
  private static final double SMALLEST_MAGNITUDE = 3;

  /** The weight of a record that is faint, or whose earthquake is small or far. */
  private static final double MINOR_WEIGHT = 0.2;

  /** The pull towards 0 that keeps terms which move together from growing apart. */
  private static final double RIDGE = 0.05;

  /** Few records have more P wave than this, so a longer stage leans on the one before. */
  private static final double COMMON_WINDOW_S = 5;

  private static final double LEAN = 2;
  private static final double CHECKED_AT_S = 3;

  private final List<Example> examples;
  private final ToDoubleFunction<Example> weights;
  private final Fitted fitted;

  /** Which of a formula's terms a fit uses, beside the constant. */
  private enum Terms {
    ALL,
    LAST,
    BUT_LAST;

    /** The values, with 0 for those that are not used. */
    double[] of(double[] values) {
      double[] used = values.clone();
      if (this == LAST) {
        Arrays.fill(used, 1, used.length - 1, 0);
      } else if (this == BUT_LAST) {
        used[used.length - 1] = 0;
      }
      return used;
    }
  }

  private SourceFit(List<Example> all, Fitted fitted) {
    this.fitted = fitted;
    examples =
        all.stream()
            .filter(example -> example.hasSource() && example.pWave().isPresent())
            .filter(
                example ->
                    example.distanceKm() <= FARTHEST_KM
                        && example.magnitude() >= SMALLEST_MAGNITUDE)
            .toList();
    ToDoubleFunction<Example> major =
        Example.weights(examples.stream().filter(SourceFit::matters).toList());
    ToDoubleFunction<Example> any = Example.weights(examples);
    weights =
        example ->
            matters(example)
                ? major.applyAsDouble(example)
                : MINOR_WEIGHT * any.applyAsDouble(example);
  }

  static void fit(List<Example> examples, Fitted fitted) {
    SourceFit fit = new SourceFit(examples, fitted);
    for (DistanceForm form : DistanceForm.values()) {
      fit.formula(
          Formula.of(form, fitted.settings()),
          form == DistanceForm.INVERSE_LOG_B ? Example::distanceKm : SourceFit::logDistance,
          form == DistanceForm.INVERSE_LOG_B ? 0 : RIDGE,
          form == DistanceForm.COMBINED ? List.of(Terms.ALL, Terms.LAST) : List.of(Terms.ALL));
    }
    for (MagnitudeForm form : MagnitudeForm.values()) {
      boolean combined = form == MagnitudeForm.COMBINED;
      fit.formula(
          Formula.of(form, fitted.settings()),
          Example::magnitude,
          combined ? RIDGE : 0,
          combined ? List.of(Terms.ALL, Terms.BUT_LAST) : List.of(Terms.ALL));
    }
    fit.perDecade();
  }

  /**
   * Gives each stage the mean of one fit for each choice of terms. A fit of all terms does best on
   * the earthquakes that it has seen, and its mean with a simpler one on others.
   */
  private void formula(
      Formula formula, ToDoubleFunction<Example> target, double ridge, List<Terms> choices) {
    double[] before = {};
    for (Formula.Stage stage : formula.stages()) {
      int size = fitted.settings().get(stage.setting()).values().size();
      boolean leans = stage.windowS() > COMMON_WINDOW_S && before.length > 0;
      List<double[]> fits = new ArrayList<>();
      for (Terms terms : choices) {
        Regression regression =
            leans
                ? new Regression(terms.of(before), LEAN)
                : new Regression(new double[size], ridge + 1e-6);
        for (Example example : examples) {
          reading(example, stage.windowS())
              .map(reading -> formula.terms(reading, Math.max(NEAREST_KM, example.distanceKm())))
              .ifPresent(
                  values ->
                      regression.add(
                          example.label().event(),
                          terms.of(values),
                          target.applyAsDouble(example),
                          weights.applyAsDouble(example)));
        }
        regression.solve().ifPresent(fits::add);
      }
      before = new double[fits.isEmpty() ? 0 : size];
      Arrays.setAll(before, i -> fits.stream().mapToDouble(fit -> fit[i]).average().orElse(0));
      if (before.length > 0) {
        fitted.put(stage.setting(), before);
      }
    }
  }

  /** How an error in the distance goes with one in the magnitude, for the forms in use. */
  private void perDecade() {
    Estimator estimator = new Estimator(fitted.settings());
    Regression regression = new Regression(new double[2], RIDGE);
    for (Example example : examples) {
      Optional<Reading> forDistance = reading(example, estimator.distanceWindowS());
      Optional<Reading> forMagnitude = reading(example, CHECKED_AT_S);
      if (forDistance.isPresent() && forMagnitude.isPresent()) {
        double km = estimator.distanceKm(forDistance.get());
        regression.add(
            example.label().event(),
            new double[] {1, logDistance(example) - Math.log10(km)},
            example.magnitude() - estimator.magnitude(forMagnitude.get(), km),
            weights.applyAsDouble(example));
      }
    }
    regression
        .solve()
        .ifPresent(line -> fitted.put(EstimateSettings.MAGNITUDE_PER_DECADE, line[1]));
  }

  private static Optional<Reading> reading(Example example, double windowS) {
    return example.pWave().flatMap(track -> track.at(windowS));
  }

  private static double logDistance(Example example) {
    return Math.log10(Math.max(NEAREST_KM, example.distanceKm()));
  }

  private static boolean matters(Example example) {
    return example.shaking().peakGal() >= Grades.FELT_GAL
        && example.magnitude() >= Grades.LOCAL_MAGNITUDE
        && example.distanceKm() <= Grades.LOCAL_KM;
  }
}
