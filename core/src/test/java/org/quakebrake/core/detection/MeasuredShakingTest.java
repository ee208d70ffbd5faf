package org.quakebrake.core.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.signal.ShakingMeasures;
import org.quakebrake.core.station.Shaking;

@Tag("engine")
class MeasuredShakingTest {
  @Test
  void atRestAStationReportsAtEveryWholeSecond() {
    SyntheticTrace trace =
        new SyntheticTrace(SyntheticTrace.calm(5).frame().startingAt(SyntheticTrace.at(0.37)));

    assertThat(trace.shakings())
        .extracting(Shaking::at)
        .containsExactly(
            SyntheticTrace.at(1),
            SyntheticTrace.at(2),
            SyntheticTrace.at(3),
            SyntheticTrace.at(4),
            SyntheticTrace.at(5));
    assertThat(trace.shakings())
        .allMatch(shaking -> shaking.siKine() == 0 && shaking.gal() < 0.1 && !shaking.clipped());
  }

  @ParameterizedTest
  @CsvSource({"30, none", "100, none", "100, all", "500, all"})
  void theLiveMeasuresAgreeWithThoseOfTheWholeRecord(double rateHz, String integerFilters) {
    SyntheticTrace trace =
        SyntheticTrace.of(45, rateHz, SyntheticTrace.quake(5, 40, 6.8))
            .set("station.integer_filters", integerFilters);
    ShakingMeasures exact = ShakingMeasures.of(trace.frame());
    List<Shaking> live = trace.shakings();

    assertThat(trace.peakGal()).isCloseTo(exact.peakGal(), within(0.5));
    assertThat(live.stream().mapToDouble(Shaking::intensity).max().orElseThrow())
        .isCloseTo(exact.intensity(), within(0.1));
    assertThat(live.stream().mapToDouble(Shaking::siKine).max().orElseThrow())
        .isCloseTo(exact.siKine(), within(0.1));
    assertThat(
            trace.measuredS()
                - SyntheticTrace.seconds(
                    ShakingMeasures.firstReaching(trace.frame(), 40).orElseThrow()))
        .isBetween(-0.04, 0.25);
  }

  @Test
  void aClippedSensorSaysAtLeast() {
    Supplier<SyntheticTrace> strong =
        () -> SyntheticTrace.calm(10).add(5, 0, 1, 0, t -> 150 * SyntheticTrace.sine(1, t));

    assertThat(strong.get().shakings()).noneMatch(Shaking::clipped);
    assertThat(strong.get().clippedAt(30).shakings()).anyMatch(Shaking::clipped);
    assertThat(strong.get().clippedAt(100).measuredS()).isLessThan(5.4);
  }

  @Test
  void theFlatCrestsOfACoarseSensorAreNoClipping() {
    SyntheticTrace coarse =
        SyntheticTrace.calm(10, 200, 0)
            .add(2, 0, 1, 0, t -> Math.rint(30 * SyntheticTrace.sine(1, t)));

    assertThat(coarse.shakings()).noneMatch(Shaking::clipped);
  }
}
