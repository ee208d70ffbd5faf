package org.quakebrake.core.settings;

/** How one station triggers, picks S and measures shaking. */
public final class DetectionSettings {
  /** Which stations filter with integers alone. */
  public enum IntegerFilters {
    NONE,
    HOME,
    ALL
  }

  public static final Setting<Double> SP_KM_S =
      Setting.number(
          "station.sp_km_s",
          8,
          4,
          9,
          "Kilometres of distance for each second between P and S, where a station gives none of its own.");
  public static final Setting<IntegerFilters> INTEGER_FILTERS =
      Setting.choice(
          "station.integer_filters",
          IntegerFilters.HOME,
          "Which stations run the alarm and intensity filters on integers alone.");
  public static final Setting<Double> INTENSITY_MEMORY_S =
      Setting.number(
          "station.intensity_memory_s",
          30,
          1,
          120,
          "The live intensity covers between one and two times this many seconds.");
  public static final Setting<Double> REPORT_GAL =
      Setting.number(
          "station.report_gal",
          5,
          0.5,
          20,
          "A new peak of this much is reported at once, and not at the next whole second.");
  public static final Setting<Double> SI_FROM_GAL =
      Setting.number(
          "station.si_from_gal",
          3,
          0.1,
          20,
          "The live SI value is worked out while the alarm acceleration keeps reaching this.");
  public static final Setting<Double> CLIP_GAL =
      Setting.number(
          "station.clip_gal",
          15,
          1,
          10_000,
          "A wave that is cut flat at this much or more counts as clipped.");

  public static final Setting<Double> GLITCH_RATIO =
      Setting.number(
          "glitch.jump_ratio",
          20,
          10,
          1e6,
          "A jump between two samples of this many times the usual one may be a spike or a step.");
  public static final Setting<Double> GLITCH_GAL =
      Setting.number(
          "glitch.jump_gal", 2, 0.1, 1e6, "Smaller jumps are never taken for a spike or a step.");
  public static final Setting<Double> GLITCH_WAIT_S =
      Setting.number(
          "glitch.wait_s",
          0.2,
          0.1,
          0.2,
          "How long samples are held back after such a jump, to see whether the ground moves.");

  public static final Setting<Double> ARM_S =
      Setting.number(
          "trigger.arm_s", 1.5, 0.5, 30, "How much data a station needs before it can trigger.");
  public static final Setting<Double> SHORT_S =
      Setting.number("trigger.short_s", 0.2, 0.05, 1, "The length of the short average.");
  public static final Setting<Double> LONG_S =
      Setting.number("trigger.long_s", 4, 2, 60, "The length of the long average.");
  public static final Setting<Double> RATIO =
      Setting.number(
          "trigger.ratio",
          2.5,
          2,
          20,
          "The ratio of short to long average, from 2 to 20 Hz, that triggers.");
  public static final Setting<Double> LOW_RATIO =
      Setting.number(
          "trigger.low_ratio",
          4,
          2,
          20,
          "The same below 3 Hz, where a passing train does not hide an earthquake.");
  public static final Setting<Double> CODA_RATIO =
      Setting.number(
          "trigger.coda_ratio",
          4,
          2,
          50,
          "The ratio that triggers again while an earthquake is being followed.");
  public static final Setting<Double> CODA_AFTER_S =
      Setting.number(
          "trigger.coda_after_s",
          4,
          1,
          60,
          "A rise sooner than this after an earthquake's onset belongs to that earthquake.");
  public static final Setting<Double> HOME_TRIGGER_GAL =
      Setting.number(
          "trigger.home_gal",
          3,
          0,
          50,
          "The vertical acceleration that a home sensor must also reach.");

  public static final Setting<Double> S_JUMP =
      Setting.number(
          "s_wave.jump",
          4,
          1.5,
          50,
          "How many times the horizontal energy must rise at the S onset.");
  public static final Setting<Double> S_HORIZONTAL =
      Setting.number(
          "s_wave.horizontal_ratio",
          1,
          0.5,
          20,
          "The least energy of a horizontal component over the vertical's, after the S onset.");

  private DetectionSettings() {}
}
