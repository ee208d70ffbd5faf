package org.quakebrake.core.detection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quakebrake.core.settings.Coefficients;
import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.settings.EstimateSettings.DistanceForm;
import org.quakebrake.core.settings.EstimateSettings.MagnitudeForm;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;

/**
 * A sum of terms, each times a coefficient from the settings. Every estimate is one. A formula may
 * have coefficients for several lengths of P wave, and is interpolated between them.
 */
public final class Formula {
  /** The logarithm of the alarm acceleration that is to come at the station itself. */
  public static final Formula ONSITE =
      single(
          EstimateSettings.ONSITE,
          1,
          FormulaTerm.LOG_PEAK_GAL,
          FormulaTerm.LOG_PEAK_KINE,
          FormulaTerm.LOG_VELOCITY_SLOPE,
          FormulaTerm.LOG_WARNING_TIME);

  private final List<Stage> stages;
  private final List<FormulaTerm> terms;

  /** The coefficients for one length of P wave. */
  public record Stage(double windowS, Setting<Coefficients> setting) {}

  private Formula(List<Stage> stages, FormulaTerm... terms) {
    this.stages = stages;
    this.terms = Stream.concat(Stream.of(FormulaTerm.ONE), Stream.of(terms)).toList();
  }

  /** The formula for the logarithm of the distance; with 1 / log B, for the distance itself. */
  public static Formula of(DistanceForm form, Settings settings) {
    double windowS = settings.get(EstimateSettings.ENVELOPE_WINDOW_S);
    return switch (form) {
      case COMBINED ->
          new Formula(
              List.of(
                  new Stage(0.5, EstimateSettings.DISTANCE_AT_HALF_S),
                  new Stage(1, EstimateSettings.DISTANCE_AT_1_S),
                  new Stage(2, EstimateSettings.DISTANCE_AT_2_S)),
              FormulaTerm.LOG_B,
              FormulaTerm.LOG_C,
              FormulaTerm.LOG_START_GAL,
              FormulaTerm.LOG_START_KINE,
              FormulaTerm.LOG_SLANT,
              FormulaTerm.LOG_SHARPNESS);
      case LOG_B -> single(EstimateSettings.DISTANCE_LOG_B, windowS, FormulaTerm.LOG_B);
      case INVERSE_LOG_B ->
          single(EstimateSettings.DISTANCE_INVERSE_LOG_B, windowS, FormulaTerm.INVERSE_LOG_B);
      case LOG_C -> single(EstimateSettings.DISTANCE_LOG_C, 0.5, FormulaTerm.LOG_C);
    };
  }

  /**
   * The formula for the magnitude. It has no stage under 3 s: one would guess at growth that has
   * not come, and a stop is not taken back when an estimate shrinks.
   */
  public static Formula of(MagnitudeForm form, Settings settings) {
    double windowS =
        Math.max(
            settings.get(EstimateSettings.ENVELOPE_WINDOW_S),
            settings.get(EstimateSettings.VMAX_WINDOW_S));
    return switch (form) {
      case COMBINED ->
          new Formula(
              List.of(
                  new Stage(3, EstimateSettings.MAGNITUDE_AT_3_S),
                  new Stage(10, EstimateSettings.MAGNITUDE_AT_10_S)),
              FormulaTerm.LOG_DISPLACEMENT,
              FormulaTerm.LOG_VELOCITY_SLOPE,
              FormulaTerm.LOG_MEAN_GAL,
              FormulaTerm.LOG_HORIZONTAL_JUMP,
              FormulaTerm.LOG_GROWTH);
      case VMAX_DISTANCE ->
          single(
              EstimateSettings.MAGNITUDE_VMAX_DISTANCE,
              windowS,
              FormulaTerm.LOG_VMAX,
              FormulaTerm.LOG_DISTANCE);
      case A_LOG_B ->
          single(EstimateSettings.MAGNITUDE_A_LOG_B, windowS, FormulaTerm.A, FormulaTerm.LOG_B);
      case VMAX_LOG_B ->
          single(
              EstimateSettings.MAGNITUDE_VMAX_LOG_B,
              windowS,
              FormulaTerm.LOG_VMAX,
              FormulaTerm.LOG_B);
      case A_LOG_LOG_B ->
          single(
              EstimateSettings.MAGNITUDE_A_LOG_LOG_B,
              windowS,
              FormulaTerm.A,
              FormulaTerm.LOG_LOG_B);
      case VMAX_LOG_LOG_B ->
          single(
              EstimateSettings.MAGNITUDE_VMAX_LOG_LOG_B,
              windowS,
              FormulaTerm.LOG_VMAX,
              FormulaTerm.LOG_LOG_B);
    };
  }

  /** The stages, the shortest first. */
  public List<Stage> stages() {
    return stages;
  }

  /** The terms' values, a 1 first, and NaN where one has none. One formula uses the distance. */
  public double[] terms(Reading reading, double distanceKm) {
    double[] values = new double[terms.size()];
    Arrays.setAll(values, i -> terms.get(i).of(reading, distanceKm));
    return values;
  }

  /** The sum, or NaN where a term has no value. */
  double value(Settings settings, Reading reading, double distanceKm) {
    double[] values = terms(reading, distanceKm);
    double windowS = reading.size().windowS();
    Stage shorter = stages.get(0);
    for (Stage longer : stages.subList(1, stages.size())) {
      if (windowS < longer.windowS()) {
        double share =
            Math.max(0, Math.log(windowS / shorter.windowS()))
                / Math.log(longer.windowS() / shorter.windowS());
        return (1 - share) * settings.get(shorter.setting()).times(values)
            + share * settings.get(longer.setting()).times(values);
      }
      shorter = longer;
    }
    return settings.get(shorter.setting()).times(values);
  }

  private static Formula single(
      Setting<Coefficients> setting, double windowS, FormulaTerm... terms) {
    return new Formula(List.of(new Stage(windowS, setting)), terms);
  }
}
