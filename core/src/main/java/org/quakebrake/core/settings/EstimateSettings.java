package org.quakebrake.core.settings;

/** How one station estimates distance, magnitude, direction and the shaking to come. */
public final class EstimateSettings {
  /** The formula for the distance. */
  public enum DistanceForm {
    COMBINED,
    LOG_B,
    INVERSE_LOG_B,
    LOG_C
  }

  /** The formula for the magnitude. */
  public enum MagnitudeForm {
    COMBINED,
    VMAX_DISTANCE,
    A_LOG_B,
    VMAX_LOG_B,
    A_LOG_LOG_B,
    VMAX_LOG_LOG_B
  }

  /** The part of the P wave that gives the direction. */
  public enum DirectionWindow {
    TAPERED,
    FIRST_ZERO,
    FIRST_PEAK,
    SECOND_ZERO,
    PEAK_TO_SECOND_ZERO,
    FIXED
  }

  /** The kind of motion that gives the direction. */
  public enum Wave {
    ACCELERATION,
    VELOCITY,
    DISPLACEMENT
  }

  public static final Setting<Double> ENVELOPE_WINDOW_S =
      Setting.number(
          "envelope.window_s", 2, 0.5, 5, "How long the envelope is fitted for A and B.");
  public static final Setting<Double> ENVELOPE_FLOOR_GAL =
      Setting.number("envelope.floor_gal", 0.01, 0.0001, 10, "Smaller values are raised to this.");
  public static final Setting<Double> ENVELOPE_LOW_HZ =
      Setting.number("envelope.low_hz", 10, 0.1, 20, "The high-pass corner before the envelope.");
  public static final Setting<Double> ENVELOPE_HIGH_HZ =
      Setting.number("envelope.high_hz", 20, 2, 200, "The low-pass corner before the envelope.");

  public static final Setting<DistanceForm> DISTANCE_FORM =
      Setting.choice(
          "distance.form", DistanceForm.COMBINED, "The formula for the distance Δ in km.");
  public static final Setting<Coefficients> DISTANCE_AT_HALF_S = distanceAt("0.5");
  public static final Setting<Coefficients> DISTANCE_AT_1_S = distanceAt("1");
  public static final Setting<Coefficients> DISTANCE_AT_2_S = distanceAt("2");
  public static final Setting<Coefficients> DISTANCE_LOG_B =
      Coefficients.setting("distance.log_b", "2.7 -0.35", "log Δ from 1 and log B.");
  public static final Setting<Coefficients> DISTANCE_INVERSE_LOG_B =
      Coefficients.setting("distance.inverse_log_b", "-30 280", "Δ from 1 and 1 / log B.");
  public static final Setting<Coefficients> DISTANCE_LOG_C =
      Coefficients.setting("distance.log_c", "1.6 -0.3", "log Δ from 1 and log C.");

  public static final Setting<MagnitudeForm> MAGNITUDE_FORM =
      Setting.choice("magnitude.form", MagnitudeForm.COMBINED, "The formula for the magnitude M.");
  public static final Setting<Double> VMAX_WINDOW_S =
      Setting.number(
          "magnitude.vmax_window_s",
          3,
          0.5,
          20,
          "Vmax is the peak vertical displacement within this time.");

  public static final Setting<Coefficients> MAGNITUDE_AT_3_S = magnitudeAt("3");
  public static final Setting<Coefficients> MAGNITUDE_AT_10_S = magnitudeAt("10");
  public static final Setting<Coefficients> MAGNITUDE_VMAX_DISTANCE =
      Coefficients.setting("magnitude.vmax_distance", "4.5 1.2 2", "M from 1, log Vmax and log Δ.");
  public static final Setting<Coefficients> MAGNITUDE_A_LOG_B =
      Coefficients.setting("magnitude.a_log_b", "5 -1 0", "M from 1, A and log B.");
  public static final Setting<Coefficients> MAGNITUDE_VMAX_LOG_B =
      Coefficients.setting("magnitude.vmax_log_b", "10 1.3 -0.7", "M from 1, log Vmax and log B.");
  public static final Setting<Coefficients> MAGNITUDE_A_LOG_LOG_B =
      Coefficients.setting("magnitude.a_log_log_b", "5 -1 0", "M from 1, A and log log B.");
  public static final Setting<Coefficients> MAGNITUDE_VMAX_LOG_LOG_B =
      Coefficients.setting(
          "magnitude.vmax_log_log_b", "10 1.3 -4.5", "M from 1, log Vmax and log log B.");
  public static final Setting<Double> MAGNITUDE_PER_DECADE =
      Setting.number(
          "magnitude.per_decade",
          1,
          0,
          4,
          "How much the magnitude rises if the source proves to be ten times as far away.");

  public static final Setting<DirectionWindow> DIRECTION_WINDOW =
      Setting.choice(
          "direction.window",
          DirectionWindow.TAPERED,
          "The part of the P wave that gives the direction. 'tapered' weighs each sample against noise and scattering; the vertical's own shape ends the next four.");
  public static final Setting<Wave> DIRECTION_WAVE =
      Setting.choice(
          "direction.wave", Wave.DISPLACEMENT, "The kind of motion that gives the direction.");
  public static final Setting<Boolean> DIRECTION_FILTERED =
      Setting.flag(
          "direction.filtered",
          true,
          "Whether that motion is filtered: smoothed for the tapered window, and band-passed at 1 to 5 Hz for the others.");
  public static final Setting<Double> DIRECTION_SCATTER =
      Setting.number(
          "direction.scatter",
          0.04,
          0.0001,
          100,
          "For the tapered window: the share of a wave's energy that is taken to be scattered after 1 s.");
  public static final Setting<Double> DIRECTION_FIXED_S =
      Setting.number("direction.fixed_s", 1.1, 0.1, 2, "The length of the fixed window.");

  public static final Setting<Coefficients> ONSITE =
      Coefficients.setting(
          "onsite.coefficients",
          "1.3 0.75 0.4 -0.15 -0.6",
          "log of the gal to come at a station, from 1, log peak acceleration, log peak velocity, log of the velocity's B and log t between 0.5 and 6 s.");
  public static final Setting<Double> ONSITE_SURE_GAL =
      Setting.number(
          "onsite.sure_gal",
          40,
          10,
          1e6,
          "A wave that predicts this much is judged from 0.3 s after its onset, and not from 0.5 s.");
  public static final Setting<Double> ONSITE_NEEDLESS_PCT =
      Setting.number(
          "onsite.needless_pct",
          1,
          0,
          50,
          "For 'calibrate': the share of records under 10 gal for which 40 gal may be predicted.");
  public static final Setting<Double> HOME_INTENSITY_GAIN =
      Setting.number(
          "onsite.home_intensity_gain",
          1,
          0,
          3,
          "How far the intensity of S exceeds that of P, by which home sensors predict.");
  public static final Setting<Double> HOME_GAL_AT_INTENSITY_4 =
      Setting.number(
          "onsite.gal_at_intensity_4",
          60,
          10,
          300,
          "The alarm acceleration that goes with an intensity of 4.0.");

  private EstimateSettings() {}

  private static Setting<Coefficients> distanceAt(String seconds) {
    return Coefficients.withOptionalLast(
        "distance.combined_" + seconds.replace('.', '_') + "s",
        "4.3 -0.5 -0.6 0.2 0.6 0.1 0",
        "log Δ after "
            + seconds
            + " s, from 1 and the logarithms of B, C, the first 0.5 s's mean acceleration and mean velocity, the ray's slant, and B of the first 1.25 s less the background. The last number may be left out.");
  }

  private static Setting<Coefficients> magnitudeAt(String seconds) {
    return Coefficients.withOptionalLast(
        "magnitude.combined_" + seconds + "s",
        "6.6 1.2 -1.2 0.3 -0.5 0",
        "M after "
            + seconds
            + " s, from 1 and the logarithms of peak displacement, the velocity's B, mean acceleration, the horizontals' jump and the vertical's growth from 1.5 to 3 s. The last number may be left out.");
  }
}
