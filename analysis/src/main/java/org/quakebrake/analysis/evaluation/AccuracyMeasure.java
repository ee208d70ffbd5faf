package org.quakebrake.analysis.evaluation;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.quakebrake.analysis.calibration.Grades;
import org.quakebrake.analysis.plot.Page;
import org.quakebrake.analysis.simulation.RecordAnalysis;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.station.Detection;

/** The measures of accuracy. Each is NaN where no record is of the kind that it needs. */
public enum AccuracyMeasure {
  WRONG_RELEASES(
      "wrong_releases", 0, "Strong records whose segment was released after the P wave."),
  STOPPED("stopped_pct", 1, "Strong records whose segment stood within 0.3 s of reaching 40 gal."),
  IN_TIME("in_time_pct", 1, "Strong records whose segment stood 2 s or more before 40 gal."),
  MEDIAN_LEAD("median_lead_s", 1, "From the stop, or the P wave if that came later, to 40 gal."),
  MEDIAN_P_TO_STOP("median_p_to_stop_s", 2, "From the P wave to the stop, in strong records."),
  NEEDLESS("needless_pct", 1, "Weak records whose segment was stopped."),
  NEEDLESS_CLEARED(
      "needless_cleared_pct", 1, "Needless stops that were released before the record ended."),
  DETECTED(
      "detected_pct",
      1,
      "Records of 2 gal or more with an earthquake found within 0.5 s of the P wave."),
  DISTANCE_1S("distance_rms_1s", 3, "The error of log₁₀ distance, 1 s after the P wave."),
  DISTANCE_2S("distance_rms_2s", 3, "The error of log₁₀ distance, 2 s after the P wave."),
  MAGNITUDE_3S("magnitude_rms_3s", 3, "The error of the magnitude, 3 s after the P wave."),
  AZIMUTH("azimuth_30_pct", 1, "Directions within 30°, 2 s after the P wave, from 20 km or more."),
  INTENSITY(
      "intensity_ok_pct", 1, "JMA intensities of 1.5 or more that are within 0.1 of the label."),
  P_PICKS(
      "p_within_0.2s_pct", 1, "Records with both waves labelled whose P is found within 0.2 s."),
  S_PICKS("s_within_1s_pct", 1, "Records with both waves labelled whose S is found within 1 s."),
  REJECTED("rejected_pct", 1, "Noise recordings in which nothing was taken for an earthquake."),
  FALSE_STOPS(
      "false_stops",
      0,
      "Noise recordings that caused a stop, other than by really reaching 40 gal.");

  /** A record with more earthquakes than this would match any label by chance. */
  private static final int MOST_GUESSES = 3;

  private final String key;
  private final int decimals;
  private final String meaning;

  AccuracyMeasure(String key, int decimals, String meaning) {
    this.key = key;
    this.decimals = decimals;
    this.meaning = meaning;
  }

  public String key() {
    return key;
  }

  String meaning() {
    return meaning;
  }

  /** The figure as it is printed. */
  String text(Trial trial) {
    return Page.number(of(trial), decimals);
  }

  public double of(Trial trial) {
    return switch (this) {
      case WRONG_RELEASES -> count(trial.outcomes(Truth::isStrong), Outcome::wasWronglyReleased);
      case STOPPED -> trial.percent(Truth::isStrong, Outcome::stoodWhenShaken);
      case IN_TIME -> trial.percent(Truth::isStrong, outcome -> outcome.leadS() >= Outcome.LEAD_S);
      case MEDIAN_LEAD -> trial.median(Truth::isStrong, Outcome::leadS);
      case MEDIAN_P_TO_STOP ->
          trial.median(
              Truth::isStrong,
              outcome -> outcome.truth().strongS() - outcome.leadS() - outcome.onsetS());
      case NEEDLESS -> trial.percent(Truth::isWeak, Outcome::wasStopped);
      case NEEDLESS_CLEARED ->
          percent(
              trial.outcomes(Truth::isWeak).stream().filter(Outcome::wasStopped).toList(),
              Outcome::endsReleased);
      case DETECTED -> trial.percent(Truth::isFelt, outcome -> outcome.trigger().isPresent());
      case DISTANCE_1S -> trial.rms(outcome -> outcome.distanceErrorDecades(1));
      case DISTANCE_2S -> trial.rms(outcome -> outcome.distanceErrorDecades(2));
      case MAGNITUDE_3S -> trial.rms(outcome -> outcome.magnitudeError(3));
      case AZIMUTH ->
          trial.balancedMean(
              Truth::hasDirection, outcome -> outcome.directionErrorDeg(2) <= 30 ? 100 : 0);
      case INTENSITY ->
          trial.percent(
              truth -> truth.intensity() >= 1.5,
              outcome ->
                  Math.abs(outcome.analysis().intensity() - outcome.truth().intensity()) <= 0.1);
      case P_PICKS -> picks(trial, (truth, trigger) -> Math.abs(trigger.pS() - truth.pS()) <= 0.2);
      case S_PICKS ->
          picks(
              trial,
              (truth, trigger) -> trigger.sS() != null && Math.abs(trigger.sS() - truth.sS()) <= 1);
      case REJECTED ->
          percent(
              trial.noise(),
              noise ->
                  noise.detections().stream()
                      .noneMatch(trigger -> trigger.verdict() == Detection.Verdict.EARTHQUAKE));
      case FALSE_STOPS -> count(trial.noise(), AccuracyMeasure::stoppedFalsely);
    };
  }

  private static double picks(Trial trial, BiPredicate<Truth, RecordAnalysis.Trigger> right) {
    return trial.percent(
        truth -> !Double.isNaN(truth.pS() + truth.sS()),
        outcome ->
            outcome.earthquakes().count() <= MOST_GUESSES
                && outcome.earthquakes().anyMatch(trigger -> right.test(outcome.truth(), trigger)));
  }

  private static boolean stoppedFalsely(RecordAnalysis noise) {
    return noise.orders().stream()
        .filter(order -> order.kind() == Order.Kind.STOP)
        .anyMatch(
            stop ->
                noise.peakGal() < Grades.STRONG_GAL
                    || !stop.reason().equals(StopReason.MEASURED_SHAKING.name()));
  }

  private static <T> double count(List<T> all, Predicate<T> test) {
    return all.isEmpty() ? Double.NaN : all.stream().filter(test).count();
  }

  private static <T> double percent(List<T> all, Predicate<T> test) {
    return 100 * count(all, test) / all.size();
  }
}
