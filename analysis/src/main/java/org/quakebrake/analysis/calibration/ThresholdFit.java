package org.quakebrake.analysis.calibration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quakebrake.core.detection.Reading;
import org.quakebrake.core.detection.TriggerVerdict;
import org.quakebrake.core.settings.NoiseSettings;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;

/**
 * Fits the limits of the noise tests. Each starts where nearly all P waves pass it within their
 * first seconds. All are then loosened in turn, step by step, for as long as that takes no more of
 * the noise for an earthquake: other earthquakes get the room that the noise leaves.
 */
final class ThresholdFit {
  private static final int LEAST_P_WAVES = 50;
  private static final int STEPS = 4;
  private static final double FIRST_S = 0.5;
  private static final double LAST_S = 3;

  /**
   * One limit.
   *
   * @param lostShare the share of P waves that may fail it, and so have to wait for their S wave
   * @param margin the factor by which it may be loosened; above 1 where earthquakes lie below it
   */
  private record Limit(
      Setting<Double> setting, ToDoubleFunction<Reading> value, double lostShare, double margin) {
    /** Where all but the lost share pass at some time. */
    double edge(List<TriggerReadings> pWaves) {
      int sign = margin > 1 ? -1 : 1;
      double[] best =
          pWaves.stream()
              .flatMapToDouble(
                  track ->
                      track.readings().stream()
                          .filter(reading -> reading.ageS() >= FIRST_S && reading.ageS() <= LAST_S)
                          .mapToDouble(reading -> sign * value.applyAsDouble(reading))
                          .max()
                          .stream())
              .sorted()
              .toArray();
      return best.length == 0 ? Double.NaN : sign * best[(int) (lostShare * best.length)];
    }
  }

  private ThresholdFit() {}

  static void fit(List<Example> examples, List<NoiseExample> noise, Fitted fitted) {
    List<TriggerReadings> pWaves =
        examples.stream()
            .filter(example -> example.shaking().peakGal() >= Grades.FELT_GAL)
            .flatMap(example -> example.pWave().stream())
            .toList();
    if (pWaves.size() < LEAST_P_WAVES || noise.isEmpty()) {
      return;
    }
    List<Limit> limits = limits(fitted.settings());
    double[] edges = limits.stream().mapToDouble(limit -> limit.edge(pWaves)).toArray();
    for (int i = 0; i < edges.length; i++) {
      fitted.put(limits.get(i).setting(), edges[i] * limits.get(i).margin());
    }
    List<List<Reading>> suspects =
        noise.stream().map(example -> passing(example, fitted.settings())).toList();
    for (int i = 0; i < edges.length; i++) {
      fitted.put(limits.get(i).setting(), edges[i]);
    }
    long mistakes = mistakes(suspects, fitted.settings());
    for (int step = 0; step < STEPS; step++) {
      for (Limit limit : limits) {
        double before = fitted.settings().get(limit.setting());
        fitted.put(limit.setting(), before * Math.pow(limit.margin(), 1.0 / STEPS));
        if (mistakes(suspects, fitted.settings()) > mistakes) {
          fitted.put(limit.setting(), before);
        }
      }
    }
  }

  private static List<Reading> passing(NoiseExample example, Settings settings) {
    return example.tracks().stream()
        .flatMap(track -> track.readings().stream())
        .filter(reading -> reading.ageS() >= FIRST_S && passes(reading, settings))
        .toList();
  }

  /** How many recordings of noise are taken for an earthquake. */
  private static long mistakes(List<List<Reading>> recordings, Settings settings) {
    return recordings.stream()
        .filter(readings -> readings.stream().anyMatch(reading -> passes(reading, settings)))
        .count();
  }

  private static boolean passes(Reading reading, Settings settings) {
    return TriggerVerdict.of(reading, settings, TriggerVerdict.Context.CALM).earthquake();
  }

  private static List<Limit> limits(Settings settings) {
    return List.of(
        new Limit(
            NoiseSettings.FREQUENCY_HZ,
            reading -> TriggerVerdict.frequencyHz(reading, settings, TriggerVerdict.Context.CALM),
            0.08,
            1.2),
        new Limit(
            NoiseSettings.PERSISTENCE_S, reading -> reading.wide().persistenceS(), 0.04, 0.75),
        new Limit(NoiseSettings.RISE, reading -> reading.wide().rise(), 0.02, 0.6),
        new Limit(NoiseSettings.VERTICALITY, reading -> reading.wide().verticality(), 0.01, 0.7),
        new Limit(
            NoiseSettings.A_LIMIT, reading -> TriggerVerdict.standardA(reading.envelope()), 0, 1.3),
        new Limit(NoiseSettings.B_LIMIT, reading -> reading.envelope().b(), 0, 0.3),
        new Limit(
            NoiseSettings.RESIDUAL_LIMIT,
            reading -> TriggerVerdict.standardResidual(reading.envelope()),
            0,
            1.5),
        new Limit(NoiseSettings.PEAK_GAL, reading -> reading.envelope().peakGal(), 0, 0.7));
  }
}
