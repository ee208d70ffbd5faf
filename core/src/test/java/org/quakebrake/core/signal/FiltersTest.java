package org.quakebrake.core.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("engine")
class FiltersTest {
  @Test
  void theAlarmFilterPassesItsBandAndIsDownByRootTwoAtItsCorners() {
    FourthOrder alarm = FourthOrder.alarm(100);

    assertThat(gainAt(alarm, 0.5, 100)).isCloseTo(1, within(0.001));
    assertThat(gainAt(alarm, 0.05, 100)).isCloseTo(Math.sqrt(0.5), within(0.001));
    assertThat(gainAt(alarm, 5, 100)).isCloseTo(Math.sqrt(0.5), within(0.001));
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 40, 62.5, 100, 200, 500})
  void theLiveIntensityFilterFollowsJmasCurveAndIsStable(double rateHz) {
    FourthOrder design = FourthOrder.intensity(rateHz);
    for (double hz = 0.2; hz <= 10; hz *= 1.3) {
      assertThat(gainAt(design, hz, rateHz) / JmaIntensity.weight(hz))
          .as("at %.2f Hz", hz)
          .isCloseTo(1, within(hz < 6 ? 0.04 : 0.1));
    }
    Filter filter = design.floating();
    double out = filter.next(1000);
    for (int i = 0; i < 20 * rateHz; i++) {
      out = filter.next(0);
    }
    assertThat(out).isCloseTo(0, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 100, 500})
  void integerFiltersAgreeWithFloatingPointFromAWhisperTo4000Gal(double rateHz) {
    Random random = new Random(2);
    for (FourthOrder design : List.of(FourthOrder.alarm(rateHz), FourthOrder.intensity(rateHz))) {
      for (double gal : new double[] {0.5, 40, 4000}) {
        for (double hz : new double[] {0.05, 0.6, 12}) {
          Filter floating = design.floating();
          Filter integer = design.integer();
          double worst = 0;
          for (int i = 0; i < 40 * rateHz; i++) {
            double square = Math.signum(Math.sin(2 * Math.PI * hz * i / rateHz));
            double sample = gal * square * (1 - 0.1 * random.nextDouble());
            worst = Math.max(worst, Math.abs(floating.next(sample) - integer.next(sample)));
          }
          assertThat(worst).as("%s gal at %s Hz", gal, hz).isLessThan(0.002 + gal / 1000);
        }
      }
    }
  }

  @Test
  void theSustainedLevelIsTheThirtiethLargestOfAHundredSamplesASecond() {
    double[] values = new Random(4).doubles(1000).toArray();
    SustainedLevel level = new SustainedLevel(100);

    Arrays.stream(values).forEach(level::add);

    Arrays.sort(values);
    assertThat(level.level()).isEqualTo(values[1000 - 30]);
  }

  private static double gainAt(FourthOrder design, double hz, double rateHz) {
    return design.first().gainAt(hz, rateHz) * design.second().gainAt(hz, rateHz);
  }
}
