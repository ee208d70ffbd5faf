package org.quakebrake.core.detection;

import java.util.List;
import java.util.stream.Stream;
import org.quakebrake.core.settings.NoiseSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection.NoiseTest;

/**
 * Whether a reading looks like an earthquake, and the tests behind that.
 *
 * @param masked whether the slow part was judged alone
 */
public record TriggerVerdict(boolean earthquake, boolean masked, List<NoiseTest> tests) {
  /** Where a trigger came about. */
  public enum Context {
    CALM,
    /** While an earthquake is being followed, whose own later waves must not count as another. */
    CODA,
    /** At a cheap indoor sensor, which triggers barely above its noise, and often only on S. */
    HOME
  }

  /** The window and the number of samples for which the limits on A and Z are given. */
  private static final double A_WINDOW_S = 2;

  private static final double RESIDUAL_SAMPLES = 200;

  /** No S wave lifts the vertical this far above its own P coda. */
  private static final double BEYOND_S_RISE = 25;

  /** An S wave counts as evidence once it has lasted this long, and turned the motion this far. */
  private static final double S_LASTED_S = 0.6;

  private static final double S_TURN = 2.5;

  /** With a smaller A the wave swells, as a train's does, and has to meet stricter limits. */
  private static final double SUDDEN_A = 0.6;

  private static final double SWELLING_S_TURN = 10;

  /** A single jolt makes the slow band's steep filter ring through this many crossings. */
  private static final int RINGING_CROSSINGS = 2;

  /** The frequency's limit is strict by this root of the factor of the other limits. */
  private static final double PITCH_ROOT = 0.2;

  /** How far an earthquake's frequency may come to exceed the limit as its wave goes on. */
  private static final double PITCH_DRIFT = 1.1;

  /**
   * Judges the wave as a whole. If that fails while something fast, such as a train, hides the slow
   * part, the slow part is judged alone.
   */
  public static TriggerVerdict of(Reading reading, Settings settings, Context context) {
    TriggerVerdict whole = whole(reading, settings, context);
    boolean masked =
        reading.low().rise() > settings.get(NoiseSettings.MASK_RATIO) * reading.fastRise()
            && reading.slopeHz() * PITCH_DRIFT > settings.get(NoiseSettings.FREQUENCY_HZ);
    if (whole.earthquake() || !masked) {
      return whole;
    }
    TriggerVerdict slow = slowPart(reading, settings);
    return slow.earthquake() ? slow : whole;
  }

  /** Whether something too fast for an earthquake, such as a train, has taken over the wave. */
  static boolean isDrowned(Reading reading, Settings settings, Context context) {
    return frequencyHz(reading, settings, context) > drowningHz(settings);
  }

  /** The frequency above which motion is no longer an earthquake's. */
  static double drowningHz(Settings settings) {
    return settings.get(NoiseSettings.TEST_FREQUENCY)
        ? PITCH_DRIFT * settings.get(NoiseSettings.FREQUENCY_HZ)
        : Double.POSITIVE_INFINITY;
  }

  /** Whether a wave began suddenly, and still stands far above the background. */
  static boolean isSharp(Reading reading) {
    return !swells(reading) && reading.wide().rise() >= BEYOND_S_RISE;
  }

  /** A as it would be over the window for which its limit is given. */
  public static double standardA(EnvelopeFit fit) {
    return fit.a() * fit.windowS() / A_WINDOW_S;
  }

  /** Z as it would be with the number of samples for which its limit is given. */
  public static double standardResidual(EnvelopeFit fit) {
    return fit.residual() * Math.sqrt(fit.samples() / RESIDUAL_SAMPLES);
  }

  /** The dominant frequency, measured as the settings say. */
  public static double frequencyHz(Reading reading, Settings settings, Context context) {
    return switch (settings.get(
        context == Context.HOME ? NoiseSettings.HOME_FREQUENCY : NoiseSettings.FREQUENCY)) {
      case SLOPE -> reading.slopeHz();
      case CROSSINGS -> reading.crossingHz();
    };
  }

  private static TriggerVerdict whole(Reading reading, Settings settings, Context context) {
    TestSheet envelope =
        context == Context.HOME ? new TestSheet(settings) : envelope(reading.envelope(), settings);
    TestSheet wave = wave(reading, settings, context);
    boolean envelopeHolds =
        switch (settings.get(NoiseSettings.RULE)) {
          case ALL -> envelope.allPassed();
          case ANY -> envelope.anyPassed();
        };
    return new TriggerVerdict(
        envelopeHolds && wave.allPassed(),
        false,
        Stream.concat(envelope.results().stream(), wave.results().stream()).toList());
  }

  private static TestSheet envelope(EnvelopeFit fit, Settings settings) {
    TestSheet sheet = new TestSheet(settings);
    double aLimit = settings.get(NoiseSettings.A_LIMIT) * A_WINDOW_S / fit.windowS();
    double residualLimit =
        settings.get(NoiseSettings.RESIDUAL_LIMIT) * Math.sqrt(RESIDUAL_SAMPLES / fit.samples());
    sheet.below(NoiseSettings.TEST_A, "a", fit.a(), aLimit);
    sheet.atLeast(NoiseSettings.TEST_B, "b", fit.b(), settings.get(NoiseSettings.B_LIMIT));
    sheet.below(NoiseSettings.TEST_RESIDUAL, "residual", fit.residual(), residualLimit);
    sheet.atLeast(
        NoiseSettings.TEST_PEAK, "peak", fit.peakGal(), settings.get(NoiseSettings.PEAK_GAL));
    return sheet;
  }

  private static TestSheet wave(Reading reading, Settings settings, Context context) {
    BandShape shape = reading.wide();
    double strict = settings.get(NoiseSettings.STRICTNESS);
    boolean sFollowed = context != Context.CODA && sFollowed(reading);
    double lenient = sFollowed ? settings.get(NoiseSettings.S_LENIENCY) : 1;
    double inCoda = context == Context.CODA && shape.rise() < BEYOND_S_RISE ? strict : 1;
    // Without horizontals, a footstep is harder to tell from a P wave.
    double alone = Double.isInfinite(shape.verticality()) ? strict : 1;
    double pitch =
        sFollowed
            ? Math.min(Math.sqrt(lenient), swells(reading) ? PITCH_DRIFT : lenient)
            : Math.pow(swells(reading) ? strict : alone, -PITCH_ROOT);
    TestSheet sheet = new TestSheet(settings);
    sheet.below(
        NoiseSettings.TEST_FREQUENCY,
        "frequency",
        frequencyHz(reading, settings, context),
        settings.get(NoiseSettings.FREQUENCY_HZ) * pitch);
    sheet.atLeast(
        NoiseSettings.TEST_CROSSINGS,
        "crossings",
        reading.crossings(),
        settings.get(NoiseSettings.CROSSINGS));
    if (!sFollowed) {
      sheet.atLeast(
          NoiseSettings.TEST_RISE, "rise", shape.rise(), settings.get(NoiseSettings.RISE) * inCoda);
    }
    sheet.atLeast(
        NoiseSettings.TEST_PERSISTENCE,
        "persistence",
        shape.persistenceS(),
        settings.get(NoiseSettings.PERSISTENCE_S) * alone / lenient);
    if (context != Context.HOME) {
      sheet.atLeast(
          NoiseSettings.TEST_VERTICALITY,
          "verticality",
          shape.verticality(),
          settings.get(NoiseSettings.VERTICALITY) * inCoda / lenient);
    }
    return sheet;
  }

  private static boolean sFollowed(Reading reading) {
    return reading.sDelayS() > 0
        && reading.ageS() >= reading.sDelayS() + S_LASTED_S
        && reading.wide().turn() >= (swells(reading) ? SWELLING_S_TURN : S_TURN);
  }

  static boolean swells(Reading reading) {
    return standardA(reading.envelope()) < SUDDEN_A;
  }

  private static TriggerVerdict slowPart(Reading reading, Settings settings) {
    BandShape shape = reading.low();
    // Without horizontals, a mistake is likelier still.
    int doubts = Double.isInfinite(shape.verticality()) ? 2 : 1;
    double strict = Math.pow(settings.get(NoiseSettings.STRICTNESS), doubts);
    TestSheet sheet = new TestSheet(settings);
    sheet.below(
        NoiseSettings.TEST_FREQUENCY,
        "mask_frequency",
        reading.slopeHz(),
        settings.get(NoiseSettings.MASK_HZ));
    sheet.atLeast(
        NoiseSettings.TEST_CROSSINGS,
        "low_crossings",
        shape.crossings(),
        settings.get(NoiseSettings.CROSSINGS) + RINGING_CROSSINGS);
    sheet.atLeast(
        NoiseSettings.TEST_RISE,
        "low_rise",
        shape.rise() / TrainWatch.remaining(reading.fastRise()),
        settings.get(NoiseSettings.RISE) * strict);
    sheet.atLeast(
        NoiseSettings.TEST_RISE,
        "low_share",
        reading.size().peakGal() / (reading.size().meanGal() + BandWatch.FLOOR_GAL),
        TrainWatch.LEAK);
    sheet.atLeast(
        NoiseSettings.TEST_PERSISTENCE,
        "low_persistence",
        shape.persistenceS(),
        settings.get(NoiseSettings.PERSISTENCE_S) * strict);
    sheet.atLeast(
        NoiseSettings.TEST_VERTICALITY,
        "low_verticality",
        shape.verticality(),
        settings.get(NoiseSettings.VERTICALITY));
    return new TriggerVerdict(sheet.allPassed(), true, List.copyOf(sheet.results()));
  }
}
