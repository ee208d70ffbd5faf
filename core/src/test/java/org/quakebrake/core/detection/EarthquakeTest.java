package org.quakebrake.core.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.core.detection.SyntheticTrace.PLACE;
import static org.quakebrake.core.detection.SyntheticTrace.quake;
import static org.quakebrake.core.detection.SyntheticTrace.seconds;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.StationEstimate;
import org.quakebrake.core.synthetic.Quake;

@Tag("engine")
class EarthquakeTest {
  @ParameterizedTest
  @ValueSource(doubles = {30, 50, 62.5, 100, 200, 500})
  void aStrongEarthquakeIsPickedAndWarnedOfAtAnyRate(double rateHz) {
    Quake quake = quake(5, 50, 6.8);
    SyntheticTrace trace = SyntheticTrace.of(35, rateHz, quake);
    double pS = seconds(quake.pArrival(PLACE));

    Detection found = trace.earthquake();

    assertThat(seconds(found.onset())).isCloseTo(pS, within(0.2));
    assertThat(trace.warnedS()).isBetween(pS, pS + 2);
    assertThat(trace.measuredS()).isGreaterThan(trace.warnedS() + 2).isFinite();
  }

  @Test
  void aSmallEarthquakeGivesItsSWaveAndNoWarning() {
    Quake quake = quake(5, 60, 4.2);
    SyntheticTrace trace = SyntheticTrace.of(50, 100, quake);

    assertThat(seconds(Objects.requireNonNull(trace.earthquake().sArrival())))
        .isCloseTo(seconds(quake.sArrival(PLACE)), within(0.7));
    assertThat(trace.warnedS()).isInfinite();
  }

  @Test
  void aStationThatHasRunForTwoSecondsDetects() {
    assertThat(seconds(SyntheticTrace.calm(8).pWave(2, 10, 0.5, 0).earthquake().onset()))
        .isCloseTo(2, within(0.05));
  }

  @Test
  void estimatesComeFromHalfASecondAndThenEveryTenth() {
    List<Double> ages =
        SyntheticTrace.calm(12).pWave(5, 1, 0.5, 0).detections().stream()
            .filter(detection -> detection.estimate() != null)
            .map(detection -> Seconds.between(detection.onset(), detection.at()))
            .toList();

    assertThat(ages.get(0)).isCloseTo(0.5, within(0.02));
    for (int i = 1; ages.get(i - 1) < 3; i++) {
      assertThat(ages.get(i) - ages.get(i - 1)).isLessThan(0.11);
    }
  }

  @Test
  void aViolentOnsetIsWarnedOfBeforeHalfASecond() {
    assertThat(SyntheticTrace.calm(8).pWave(5, 60, 0.5, 0).warnedS()).isBetween(5.25, 5.45);
  }

  @Test
  void aMainShockInItsForeshocksCodaIsAnEarthquakeOfItsOwn() {
    Quake mainShock = quake(25, 40, 7);
    SyntheticTrace trace = SyntheticTrace.of(50, 100, quake(3, 40, 4.8), mainShock);
    double pS = seconds(mainShock.pArrival(PLACE));

    List<Detection> found = trace.earthquakes();

    assertThat(found).hasSize(2);
    assertThat(seconds(found.get(1).onset())).isCloseTo(pS, within(0.5));
    assertThat(Objects.requireNonNull(found.get(0).estimate()).magnitude()).isLessThan(5.8);
    assertThat(trace.warnedS()).isBetween(pS, pS + 2);
  }

  @Test
  void aGreatEarthquakeThatStartsSmallKeepsGrowing() {
    SyntheticTrace trace =
        SyntheticTrace.calm(30)
            .add(
                5,
                1,
                0.3,
                0.3,
                t ->
                    (0.5 + 0.4 * t)
                        * (SyntheticTrace.sine(6, t) + t / 20 * SyntheticTrace.sine(0.5, t)));

    List<StationEstimate> estimates =
        trace.detections().stream().map(Detection::estimate).filter(Objects::nonNull).toList();
    double afterThreeSeconds =
        estimates.stream()
            .filter(estimate -> estimate.windowS() >= 3)
            .findFirst()
            .orElseThrow()
            .magnitude();

    assertThat(trace.estimate().magnitude()).isGreaterThan(afterThreeSeconds + 1);
    assertThat(trace.warnedS()).isFinite();
  }

  @Test
  void anSPickAfterWhichNothingFadesIsWithdrawn() {
    SyntheticTrace trace =
        SyntheticTrace.calm(25)
            .add(5, 1, 0.3, 0.3, t -> Math.min(1, 3 * t) * SyntheticTrace.sine(6, t))
            .add(7, 0, 3, 3, t -> SyntheticTrace.sine(4, t));

    assertThat(trace.detections()).anyMatch(detection -> detection.sArrival() != null);
    assertThat(trace.earthquake().sArrival()).isNull();
  }

  @Test
  void aPlainJumpIsSEvenWhereTheVerticalJumpsToo() {
    SyntheticTrace trace =
        SyntheticTrace.calm(20)
            .pWave(5, 3, 1, 45)
            .add(8, 1, 0.9, 0.9, t -> 8 * Math.exp(-t) * SyntheticTrace.sine(4, t));

    assertThat(seconds(Objects.requireNonNull(trace.earthquake().sArrival())))
        .isCloseTo(8, within(0.3));
  }

  @Test
  void aWaveThatGoesOnGrowingReadsLargerUnlessItIsFaint() {
    assertThat(magnitudeFromGrowth(10)).isCloseTo(5 + Math.log10(4), within(0.1));
    assertThat(magnitudeFromGrowth(0.05)).isBetween(5.0, 5.2);
  }

  /** M5 plus the growth's logarithm, for a wave whose amplitude goes with its age squared. */
  private static double magnitudeFromGrowth(double gal) {
    return SyntheticTrace.calm(8.1, 100, 0.001)
        .add(5, 1, 0.3, 0.3, t -> gal * Math.max(0.5, t * t / 2.25) * SyntheticTrace.sine(6, t))
        .set("magnitude.combined_3s", "5 0 0 0 0 1")
        .set("magnitude.combined_10s", "5 0 0 0 0 1")
        .estimate()
        .magnitude();
  }

  @Test
  void aLaterSPickGivesTheMagnitudeAllThatCameBeforeIt() {
    SyntheticTrace trace =
        SyntheticTrace.calm(17)
            .pWave(5, 1, 0.1, 45)
            .add(9, 0.2, 1, 1, t -> 20 * SyntheticTrace.sine(3, t))
            .add(15, 0.2, 1, 1, t -> 200 * SyntheticTrace.sine(3, t));

    assertThat(seconds(Objects.requireNonNull(trace.earthquake().sArrival())))
        .isCloseTo(15, within(0.3));
    assertThat(trace.estimate().windowS()).isGreaterThan(6);
  }

  @Test
  void coefficientsWithoutTheirLastNumberLeaveThatTermOut() {
    SyntheticTrace trace =
        SyntheticTrace.calm(8.1)
            .pWave(5, 5, 0.1, 0)
            .set("distance.combined_2s", "2 0 0 0 0 0")
            .set("magnitude.combined_3s", "5 0 0 0 0")
            .set("magnitude.combined_10s", "5 0 0 0 0");

    assertThat(trace.estimate().distanceKm()).isCloseTo(100, within(1e-6));
    assertThat(trace.estimate().magnitude()).isCloseTo(5, within(1e-6));
  }

  @Test
  void withoutHorizontalsItIsStillDetectedButHasNoDirection() {
    Frame whole = SyntheticTrace.calm(12).pWave(5, 20, 0.5, 90).frame();
    double[] dead = {};

    for (double[] north : List.of(dead, whole.ns())) {
      SyntheticTrace trace =
          new SyntheticTrace(new Frame("S", whole.start(), 100, whole.ud(), north, dead));
      assertThat(trace.estimate().backAzimuthDeg()).isNull();
      assertThat(trace.warnedS()).isLessThan(6.5);
    }
  }

  @Test
  void withoutTheVerticalShakingIsStillMeasured() {
    Frame whole = SyntheticTrace.of(35, 100, quake(5, 50, 6.8)).frame();
    SyntheticTrace trace =
        new SyntheticTrace(
            new Frame("S", whole.start(), 100, new double[0], whole.ns(), whole.ew()));

    assertThat(trace.detections()).isEmpty();
    assertThat(trace.measuredS()).isFinite();
  }

  @Test
  void gravityOnTheVerticalChangesNothing() {
    SyntheticTrace level = SyntheticTrace.calm(12).pWave(5, 5, 0.5, 30);
    SyntheticTrace offset =
        SyntheticTrace.calm(12).pWave(5, 5, 0.5, 30).add(0, 980, -35, 12, t -> 1);

    assertThat(offset.estimate().magnitude()).isCloseTo(level.estimate().magnitude(), within(1e-6));
    assertThat(offset.peakGal()).isCloseTo(level.peakGal(), within(1e-6));
  }

  @Test
  void aHomeSensorPredictsFromIntensityAndLeavesTheSourceToOthers() {
    Detection strong = SyntheticTrace.calm(12, 100, 1).pWave(5, 60, 0.5, 0).atHome().earthquake();

    assertThat(strong.predictedGal()).isGreaterThan(40);
    assertThat(strong.estimate()).isNull();
    assertThat(SyntheticTrace.calm(12, 100, 0.1).pWave(5, 2, 0.5, 0).atHome().detections())
        .as("under 3 gal")
        .isEmpty();
  }
}
