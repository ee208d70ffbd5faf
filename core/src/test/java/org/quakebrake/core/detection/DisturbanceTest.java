package org.quakebrake.core.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.detection.SyntheticTrace.PLACE;
import static org.quakebrake.core.detection.SyntheticTrace.at;
import static org.quakebrake.core.detection.SyntheticTrace.seconds;
import static org.quakebrake.core.detection.SyntheticTrace.sine;

import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.synthetic.Disturbance;
import org.quakebrake.core.synthetic.Quake;

@Tag("engine")
class DisturbanceTest {
  @ParameterizedTest
  @CsvSource({"30, 1", "30, 3", "100, 1", "100, 5", "500, 1", "500, 20"})
  void aSpikeIsNeitherShakingNorATrigger(double rateHz, int samples) {
    SyntheticTrace trace =
        SyntheticTrace.calm(10, rateHz, 0.05)
            .add(5, 1, -1, 1, t -> t * rateHz < samples - 0.5 ? 3000 : 0);

    assertThat(trace.peakGal()).isLessThan(1);
    assertThat(trace.detections()).isEmpty();
  }

  @Test
  void twoStrokesOfLightningAreNoShaking() {
    SyntheticTrace trace =
        SyntheticTrace.of(
            10,
            100,
            new Disturbance.Spike("S", at(5), 2000),
            new Disturbance.Spike("S", at(5.12), -900));

    assertThat(trace.peakGal()).isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 100, 500})
  void aStepAndItsReturnAreNeitherShakingNorATrigger(double rateHz) {
    SyntheticTrace trace =
        SyntheticTrace.calm(15, rateHz, 0.05).add(5, 1, 1, -1, t -> t < 2 ? 300 : 0);

    assertThat(trace.peakGal()).isLessThan(1);
    assertThat(trace.earthquakes()).isEmpty();
  }

  @Test
  void sharpOnsetsAreNeverMistakenForGlitches() {
    Random random = new Random(3);
    for (int round = 0; round < 100; round++) {
      double hz = 8 + 25 * random.nextDouble();
      double gal = 1.5 + 4 * random.nextDouble();
      double phase = random.nextDouble();
      SyntheticTrace trace =
          SyntheticTrace.calm(6)
              .add(4, 1, 0.5, 0.3, t -> gal * Math.min(1, 0.1 + 8 * t) * sine(hz, t + phase));
      double repaired = trace.peakGal();

      assertThat(trace.set("glitch.jump_gal", 1e6).peakGal()).isEqualTo(repaired);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 4})
  void sustainedMotionAtTheLimitIsAlwaysReported(double hz) {
    SyntheticTrace fromRest = SyntheticTrace.calm(15).add(5, 0, 1, 0, t -> 60 * sine(hz, t));
    SyntheticTrace fromACrest =
        SyntheticTrace.calm(15).add(5, 0, 1, 0, t -> 60 * sine(hz, t + 0.25 / hz));
    SyntheticTrace square =
        SyntheticTrace.calm(15).add(5, 0, 1, 0, t -> sine(hz, t) >= 0 ? 60 : -60);
    SyntheticTrace fromTheFirstSample =
        SyntheticTrace.calm(15).add(0, 0, 1, 0, t -> 60 * sine(hz, t));

    assertThat(fromRest.measuredS()).isLessThan(5.4 + 0.25 / hz);
    assertThat(fromACrest.measuredS()).isLessThan(5.4 + 0.25 / hz);
    assertThat(square.measuredS()).isLessThan(5.4 + 1 / hz);
    assertThat(fromTheFirstSample.measuredS()).isLessThan(0.4 + 1 / hz);
  }

  @ParameterizedTest
  @CsvSource({"8, 0.05", "8, 0.3", "15, 0.15", "35, 0.06", "35, 1"})
  void aKnockIsNoise(double hz, double decayS) {
    SyntheticTrace trace =
        SyntheticTrace.calm(15).add(5, 1, 0.3, 0.2, t -> 80 * Math.exp(-t / decayS) * sine(hz, t));

    assertThat(trace.detections())
        .allMatch(detection -> detection.verdict() != Detection.Verdict.EARTHQUAKE);
    assertThat(trace.measuredS()).isInfinite();
  }

  @Test
  void footstepsAreNoiseAndTheFailedTestSaysWhy() {
    SyntheticTrace trace =
        SyntheticTrace.calm(20)
            .add(5, 1, 0.4, 0.4, t -> t > 6 ? 0 : 20 * Math.exp(-(t % 0.7) / 0.07) * sine(15, t));

    assertThat(trace.triggers())
        .isNotEmpty()
        .allMatch(detection -> detection.verdict() == Detection.Verdict.NOISE)
        .first()
        .satisfies(
            detection ->
                assertThat(detection.tests())
                    .anyMatch(test -> test.name().equals("persistence") && !test.passed()));
  }

  @ParameterizedTest
  @CsvSource({"100, 5, 20", "100, 10, 60", "100, 15, 150", "200, 8, 100"})
  void aPassingTrainIsNoise(double rateHz, double seconds, double gal) {
    SyntheticTrace trace =
        SyntheticTrace.of(30, rateHz, new Disturbance.PassingTrain("S", at(5), seconds, gal));

    assertThat(trace.triggers())
        .isNotEmpty()
        .allMatch(detection -> detection.verdict() == Detection.Verdict.NOISE);
    assertThat(trace.measuredS()).isInfinite();
  }

  @Test
  void anEarthquakeUnderAPassingTrainIsStillWarnedOf() {
    Quake quake = SyntheticTrace.quake(5, 50, 7);
    SyntheticTrace trace =
        SyntheticTrace.of(35, 100, quake, new Disturbance.PassingTrain("S", at(7), 15, 60));

    assertThat(trace.warnedS())
        .isBetween(seconds(quake.pArrival(PLACE)), seconds(quake.sArrival(PLACE)) - 2);
  }

  @ParameterizedTest
  @CsvSource({"30, 57", "100, 50", "300, 38"})
  void mostStrongEarthquakesAreWarnedOfWhereverInAPassTheyBegin(double trainGal, int least) {
    Random random = new Random(1);
    int warned = 0;
    for (int round = 0; round < 60; round++) {
      Quake quake =
          SyntheticTrace.quake(10, 30 + 50 * random.nextDouble(), 6.6 + 0.8 * random.nextDouble());
      double sS = seconds(quake.sArrival(PLACE));
      SyntheticTrace trace = SyntheticTrace.of(sS, 100, quake, trainOver(quake, trainGal, random));
      warned += trace.warnedS() <= sS - 1 ? 1 : 0;
    }

    assertThat(warned).as("of 60, a second before S").isGreaterThanOrEqualTo(least);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 300})
  void aTrainAddsNothingToWhatAWeakEarthquakePredicts(double trainGal) {
    Random random = new Random(2);
    for (int round = 0; round < 20; round++) {
      Quake quake =
          SyntheticTrace.quake(10, 50 + 30 * random.nextDouble(), 4 + 0.5 * random.nextDouble());

      assertThat(SyntheticTrace.of(40, 100, quake, trainOver(quake, trainGal, random)).warnedS())
          .isInfinite();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 100, 300})
  void noPassPredictsShaking(double trainGal) {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      double seconds = 3 + 17 * random.nextDouble();
      Disturbance train =
          new Disturbance.PassingTrain("S", at(5 + random.nextDouble()), seconds, trainGal);

      assertThat(SyntheticTrace.of(seconds + 9, 100, train).warnedS()).isInfinite();
    }
  }

  @Test
  void aChannelThatWakesFromAFlatLineIsNoEarthquakeAndMissesNone() {
    Random random = new Random(4);
    SyntheticTrace trace =
        SyntheticTrace.calm(20, 100, 0)
            .add(3, 1, 0.4, 0.4, t -> 0.3 * sine(6, t) + 0.05 * random.nextGaussian())
            .pWave(12, 10, 0.5, 0);

    assertThat(seconds(trace.earthquake().onset())).isBetween(11.9, 12.2);
  }

  /** A pass of 6 to 16 s, in whose first four fifths, or just before which, the P wave comes. */
  private static Disturbance trainOver(Quake quake, double gal, Random random) {
    double seconds = 6 + 10 * random.nextDouble();
    double startS = seconds(quake.pArrival(PLACE)) - seconds * (0.9 * random.nextDouble() - 0.1);
    return new Disturbance.PassingTrain("S", at(startS), seconds, gal);
  }

  @Test
  void aTrainInASmallEarthquakesCodaPredictsNothing() {
    SyntheticTrace trace =
        SyntheticTrace.of(
            40,
            100,
            SyntheticTrace.quake(3, 30, 4),
            new Disturbance.PassingTrain("S", at(15), 10, 300));

    assertThat(trace.earthquakes()).hasSize(1);
    assertThat(trace.warnedS()).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(strings = {"slope", "crossings"})
  void aSlammedDoorIsNoiseToAHomeSensorByEitherFrequency(String method) {
    SyntheticTrace door =
        SyntheticTrace.calm(12, 100, 1).add(5, 1, 1, 1, t -> 60 * Math.exp(-t) * sine(35, t));
    SyntheticTrace quake = SyntheticTrace.calm(12, 100, 1).pWave(5, 60, 0.5, 0);

    assertThat(door.atHome().set("noise.home_frequency", method).triggers())
        .singleElement()
        .satisfies(
            detection ->
                assertThat(detection.tests())
                    .anyMatch(
                        test ->
                            test.name().equals("frequency")
                                && !test.passed()
                                && Math.abs(test.value() - 35) < 5));
    assertThat(quake.atHome().set("noise.home_frequency", method).earthquakes()).hasSize(1);
  }
}
