package org.quakebrake.core.settings;

/** The tests that tell an earthquake from noise. */
public final class NoiseSettings {
  /** How many of the four tests on the envelope must hold. */
  public enum Rule {
    ALL,
    ANY
  }

  /** How the dominant frequency is measured. */
  public enum Frequency {
    SLOPE,
    CROSSINGS
  }

  public static final Setting<Rule> RULE =
      Setting.choice(
          "noise.rule",
          Rule.ALL,
          "Whether an earthquake must pass all of the tests on A, B, residual and peak, or any of them.");
  public static final Setting<Boolean> TEST_A = test("a", "the envelope's decay A");
  public static final Setting<Boolean> TEST_B = test("b", "the envelope's slope B");
  public static final Setting<Boolean> TEST_RESIDUAL = test("residual", "the fit's residual Z");
  public static final Setting<Boolean> TEST_PEAK = test("peak", "the envelope's peak");
  public static final Setting<Boolean> TEST_FREQUENCY = test("frequency", "the dominant frequency");
  public static final Setting<Boolean> TEST_CROSSINGS =
      test("crossings", "the number of zero crossings");
  public static final Setting<Boolean> TEST_RISE = test("rise", "the rise over the background");
  public static final Setting<Boolean> TEST_PERSISTENCE =
      test("persistence", "how the wave keeps going");
  public static final Setting<Boolean> TEST_VERTICALITY =
      test("verticality", "how vertical the wave is");

  public static final Setting<Double> A_LIMIT =
      Setting.number(
          "noise.a_limit",
          1.5,
          0,
          100,
          "T_A: an earthquake's A, in 1/s, is below this over 2 s. A shorter window allows more in proportion.");
  public static final Setting<Double> B_LIMIT =
      Setting.number(
          "noise.b_limit", 0.01, 0, 10_000, "T_B: an earthquake's B, in gal/s, is above this.");
  public static final Setting<Double> RESIDUAL_LIMIT =
      Setting.number(
          "noise.residual_limit",
          0.04,
          0,
          10,
          "T_Z: an earthquake's Z is below this over 200 samples. It is scaled for other numbers.");
  public static final Setting<Double> PEAK_GAL =
      Setting.number(
          "noise.peak_gal", 0.02, 0, 10_000, "G1: an earthquake's envelope rises above this.");
  public static final Setting<Frequency> FREQUENCY =
      Setting.choice(
          "noise.frequency",
          Frequency.SLOPE,
          "The dominant frequency comes from mean slope over mean amplitude, or from zero crossings.");
  public static final Setting<Frequency> HOME_FREQUENCY =
      Setting.choice("noise.home_frequency", Frequency.CROSSINGS, "The same for home sensors.");
  public static final Setting<Double> FREQUENCY_HZ =
      Setting.number(
          "noise.frequency_hz", 20, 1, 250, "An earthquake's dominant frequency is below this.");
  public static final Setting<Integer> CROSSINGS =
      Setting.whole(
          "noise.crossings", 3, 1, 100, "An earthquake crosses zero at least this often.");
  public static final Setting<Double> RISE =
      Setting.number(
          "noise.rise",
          4,
          1,
          1000,
          "An earthquake's mean amplitude is above this many times the background's.");
  public static final Setting<Double> PERSISTENCE_S =
      Setting.number(
          "noise.persistence_s",
          0.3,
          0,
          2,
          "t seconds after its onset, an earthquake has never dipped below this over t of its strongest level.");
  public static final Setting<Double> VERTICALITY =
      Setting.number(
          "noise.verticality",
          0.7,
          0,
          10,
          "A P wave's vertical amplitude is above this many times a horizontal component's.");
  public static final Setting<Double> S_LENIENCY =
      Setting.number(
          "noise.s_leniency",
          2.5,
          1,
          10,
          "Once an S wave has followed, the rise no longer counts, the limits on persistence and verticality are this many times looser, and that on frequency by its square root.");
  public static final Setting<Double> STRICTNESS =
      Setting.number(
          "noise.strictness",
          2,
          1,
          10,
          "How many times stricter some limits are where a mistake is likelier: in a coda, under a train, without horizontals, and for a wave that swells.");
  public static final Setting<Double> MASK_RATIO =
      Setting.number(
          "noise.mask_ratio",
          3.5,
          1,
          1e6,
          "Where the band below 3 Hz rises this many times more than the fastest motion, as under a passing train, it is judged alone.");

  public static final Setting<Double> MASK_HZ =
      Setting.number(
          "noise.mask_hz",
          40,
          1,
          250,
          "What hides that band must be slower than this. Faster vibration is a machine's at the sensor, whose jolts are no earthquake.");

  private NoiseSettings() {}

  private static Setting<Boolean> test(String name, String subject) {
    return Setting.flag(
        "noise.test." + name, true, "Whether a trigger is tested on " + subject + ".");
  }
}
