package org.quakebrake.core.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.settings.EstimateSettings.DirectionWindow;
import org.quakebrake.core.settings.EstimateSettings.Wave;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.StationEstimate;

@Tag("engine")
class PublishedMethodsTest {
  private static SyntheticTrace wave() {
    return SyntheticTrace.calm(12, 200, 0.0005)
        .pWave(5, 20, 0.4, 120)
        .set("envelope.low_hz", 0.5)
        .set("envelope.high_hz", 40);
  }

  @Test
  void theEnvelopesFitFindsBAndA() {
    StationEstimate estimate = wave().estimate();

    // The running maximum of a 6 Hz wave trails its envelope, most of all at the start.
    assertThat(estimate.envelopeB()).isBetween(12.0, 20.0);
    assertThat(estimate.envelopeA()).isBetween(0.15, 0.45);
  }

  @Test
  void eachDistanceFormIsItsFormula() {
    double logB = Math.log10(1000 * wave().estimate().envelopeB());

    assertThat(
            wave()
                .set("distance.form", "log_b")
                .set("distance.log_b", "3 -0.4")
                .estimate()
                .distanceKm())
        .isCloseTo(Math.pow(10, 3 - 0.4 * logB), within(1e-9));
    assertThat(
            wave()
                .set("distance.form", "inverse_log_b")
                .set("distance.inverse_log_b", "-20 300")
                .estimate()
                .distanceKm())
        .isCloseTo(300 / logB - 20, within(1e-9));
    assertThat(
            wave()
                .set("distance.form", "log_c")
                .set("distance.log_c", "0 1")
                .estimate()
                .distanceKm())
        .as("C, of a wave that grows by 20 gal/s and is partly filtered away")
        .isBetween(5.0, 20.0);
  }

  @Test
  void eachMagnitudeFormIsItsFormula() {
    StationEstimate plain = wave().estimate();
    double a = plain.envelopeA();
    double logB = Math.log10(1000 * plain.envelopeB());
    double logVmax = magnitude("vmax_log_b", "5 1 0") - 5;

    assertThat(Math.pow(10, logVmax)).as("18 gal at 6 Hz, in cm").isBetween(0.011, 0.025);
    assertThat(magnitude("vmax_distance", "4 1 2"))
        .isCloseTo(4 + logVmax + 2 * Math.log10(plain.distanceKm()), within(1e-9));
    assertThat(magnitude("a_log_b", "4 -1 0.5")).isCloseTo(4 - a + 0.5 * logB, within(1e-9));
    assertThat(magnitude("vmax_log_b", "9 1 -0.5"))
        .isCloseTo(9 + logVmax - 0.5 * logB, within(1e-9));
    assertThat(magnitude("a_log_log_b", "4 -1 2"))
        .isCloseTo(4 - a + 2 * Math.log10(logB), within(1e-9));
    assertThat(magnitude("vmax_log_log_b", "9 1 -2"))
        .isCloseTo(9 + logVmax - 2 * Math.log10(logB), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "distance.form, inverse_log_b",
    "magnitude.form, a_log_log_b",
    "magnitude.form, vmax_log_log_b"
  })
  void formsThatNeedAPositiveLogBGiveNoEstimateWithoutOne(String key, String form) {
    SyntheticTrace slow =
        SyntheticTrace.calm(12, 100, 0)
            .add(5, 1, 0.2, 0.2, t -> 0.03 * t * SyntheticTrace.sine(1, t))
            .set("envelope.floor_gal", 0.0001);

    assertThat(slow.triggers()).first().matches(detection -> detection.estimate() != null);
    assertThat(slow.set(key, form).triggers())
        .first()
        .matches(detection -> detection.estimate() == null);
  }

  @ParameterizedTest
  @EnumSource(DirectionWindow.class)
  void everyWindowOnEveryWaveFindsTheDirectionOfAPushAndOfAPull(DirectionWindow window) {
    for (Wave wave : Wave.values()) {
      for (int azimuth : new int[] {20, 110, 200, 290}) {
        SyntheticTrace trace =
            SyntheticTrace.calm(7, 100, 0.001).pWave(4, azimuth > 180 ? -10 : 10, 0.4, azimuth);
        trace.set("direction.window", window).set("direction.wave", wave);

        for (boolean filtered : new boolean[] {true, false}) {
          assertThat(trace.set("direction.filtered", filtered).estimate().backAzimuthDeg())
              .as("%s, filtered %s", wave, filtered)
              .isCloseTo(azimuth, within(3.0));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "first_peak, 0.125",
    "first_zero, 0.25",
    "second_zero, 0.5",
    "peak_to_second_zero, 0.375",
    "fixed, 1.1"
  })
  void theVerticalsShapeEndsTheWindow(String window, double lengthS) {
    Frame record =
        SyntheticTrace.calm(8, 200, 0).add(4, 1, 0.3, 0.3, t -> SyntheticTrace.sine(2, t)).frame();
    Settings settings =
        Settings.defaults()
            .with("direction.window", window)
            .with("direction.wave", "acceleration")
            .with("direction.filtered", "false");

    assertThat(OnsetTrace.of(record, SyntheticTrace.at(4), settings).north().length / 200.0)
        .isCloseTo(lengthS, within(0.015));
  }

  @ParameterizedTest
  @CsvSource({
    "a, noise.a_limit, 0",
    "b, noise.b_limit, 1000",
    "residual, noise.residual_limit, 0",
    "peak, noise.peak_gal, 1000"
  })
  void eachOfTheFourTestsCanRejectAloneUnlessItIsOffOrAnyWillDo(
      String test, String key, double limit) {
    Supplier<SyntheticTrace> strict =
        () ->
            SyntheticTrace.calm(15)
                .pWave(5, 20, 4, 0)
                .add(5, 1, 0, 0, t -> SyntheticTrace.sine(6, t) * 1.5)
                .set(key, limit);

    assertThat(strict.get().earthquakes()).isEmpty();
    assertThat(strict.get().set("noise.test." + test, false).earthquakes()).hasSize(1);
    assertThat(strict.get().set("noise.rule", "any").earthquake().tests())
        .anyMatch(result -> result.name().equals(test) && !result.passed());
  }

  @Test
  void aKnockedCableCrossesZeroTooRarely() {
    SyntheticTrace swing =
        SyntheticTrace.calm(12, 100, 0).add(5, 1, 0, 0, t -> 30 * Math.min(1, t / 0.15)).atHome();

    assertThat(swing.detections().get(0).tests())
        .anyMatch(test -> test.name().equals("crossings") && !test.passed());
  }

  @Test
  void thePlotShowsWhatTheMonitorUsed() {
    SyntheticTrace trace = SyntheticTrace.of(25, 100, SyntheticTrace.quake(5, 50, 5));
    StationEstimate estimate = trace.estimate();

    OnsetTrace plot = OnsetTrace.of(trace.frame(), trace.earthquake().onset(), Settings.defaults());

    assertThat(plot.envelopeB()).isCloseTo(estimate.envelopeB(), within(1e-9));
    assertThat(plot.backAzimuthDeg())
        .isCloseTo(Objects.requireNonNull(estimate.backAzimuthDeg()), within(0.5));
    assertThat(plot.envelopeGal()).hasSize(200).isSorted();
    assertThat(OnsetTrace.of(trace.frame(), SyntheticTrace.at(0), Settings.defaults()).timeS())
        .hasSize(200);
    assertThat(OnsetTrace.of(trace.frame(), SyntheticTrace.at(99), Settings.defaults()).timeS())
        .isEmpty();
  }

  private static double magnitude(String form, String coefficients) {
    return wave()
        .set("magnitude.form", form)
        .set("magnitude." + form, coefficients)
        .estimate()
        .magnitude();
  }
}
