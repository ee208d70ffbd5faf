package org.quakebrake.analysis.evaluation;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.core.input.WireName;

/** What one way of running the engine made of all the records and all the noise. */
public final class Trial {
  /**
   * The ways of running it. All but the first two use coefficients that never saw the earthquake.
   */
  public enum Kind implements WireName {
    ALONE_AS_SET("One station, as set"),
    TOGETHER_AS_SET("Network, as set"),
    ALONE("One station"),
    TOGETHER("Network"),
    UNGUARDED("One station, unguarded"),
    PUBLISHED("Published methods");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    String title() {
      return title;
    }
  }

  private final List<Outcome> outcomes;
  private final List<RecordAnalysis> noise;

  Trial(List<Outcome> outcomes, List<RecordAnalysis> noise) {
    this.outcomes = outcomes;
    this.noise = noise;
  }

  List<Outcome> outcomes(Predicate<Truth> which) {
    return outcomes.stream().filter(outcome -> which.test(outcome.truth())).toList();
  }

  List<RecordAnalysis> noise() {
    return noise;
  }

  /** The percentage of some records that pass a test; NaN where there are none. */
  double percent(Predicate<Truth> which, Predicate<Outcome> test) {
    return outcomes(which).stream()
        .mapToDouble(outcome -> test.test(outcome) ? 100 : 0)
        .average()
        .orElse(Double.NaN);
  }

  /** A mean in which an earthquake weighs as the square root of its records, so none decides it. */
  double balancedMean(Predicate<Truth> which, ToDoubleFunction<Outcome> value) {
    double sum = 0;
    double weights = 0;
    for (List<Outcome> event :
        outcomes(which).stream()
            .collect(Collectors.groupingBy(outcome -> outcome.truth().label().event()))
            .values()) {
      double weight = Math.sqrt(event.size());
      sum += weight * event.stream().mapToDouble(value).average().orElseThrow();
      weights += weight;
    }
    return sum / weights;
  }

  double rms(ToDoubleFunction<Outcome> error) {
    return Math.sqrt(
        balancedMean(Truth::isLocal, outcome -> Math.pow(error.applyAsDouble(outcome), 2)));
  }

  double median(Predicate<Truth> which, ToDoubleFunction<Outcome> value) {
    double[] sorted =
        outcomes(which).stream().mapToDouble(value).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
