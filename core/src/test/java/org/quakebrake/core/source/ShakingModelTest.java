package org.quakebrake.core.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Shaking;

@Tag("engine")
class ShakingModelTest {
  private static final Settings LINE =
      Settings.defaults()
          .with(
              "test",
              Map.of(
                  "damage.slope",
                  "0.51",
                  "damage.intercept",
                  "-1.5",
                  "damage.least_magnitude",
                  "5.5",
                  "damage.widening",
                  "1"));
  private final ShakingModel model = new ShakingModel(LINE);

  private static SourceEstimate source(double magnitude, double depthKm, double uncertaintyKm) {
    return new SourceEstimate(
        Region.START, Region.START, Region.CENTRE, depthKm, magnitude, uncertaintyKm, 0.3, 5);
  }

  @Test
  void theDamageAreaFollowsTheSetLineAndIsWidenedByTheUncertainty() {
    assertThat(model.damageRadiusKm(source(7, 10, 0), 40)).isCloseTo(117.5, within(0.1));
    assertThat(model.damageRadiusKm(source(7, 10, 20), 40)).isCloseTo(137.5, within(0.1));
    assertThat(model.damageRadiusKm(source(5.4, 10, 20), 40)).isZero();
  }

  @Test
  void aMagnitudeFromTheFirstInstantsMustBeLargerToStopAnything() {
    double early = Magnitude.of(List.of(new Magnitude.Reading(6.2, 0.5)), 0.5).uncertainty();

    assertThat(
            model.damageRadiusKm(
                new SourceEstimate(Region.START, Region.START, Region.CENTRE, 10, 6.2, 5, early, 1),
                40))
        .isZero();
    assertThat(
            model.damageRadiusKm(
                new SourceEstimate(Region.START, Region.START, Region.CENTRE, 10, 7.2, 5, early, 1),
                40))
        .isPositive();
  }

  @Test
  void aSegmentWithALowerLimitIsStoppedFromFartherAway() {
    assertThat(model.damageRadiusKm(source(7, 10, 0), 20)).isGreaterThan(150);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 10, 31, 33, 70, 400})
  void theFrontsPassAPlaceWhenItsWavesArrive(double depthKm) {
    SourceEstimate source = source(6, depthKm, 5);
    for (double km : new double[] {10, 40, 150, 600}) {
      assertThat(model.pFrontKm(source, model.pArrival(source, km))).isCloseTo(km, within(0.1));
      assertThat(model.sFrontKm(source, model.sArrival(source, km))).isCloseTo(km, within(0.1));
      assertThat(model.latestSArrival(source, km)).isAfter(model.sArrival(source, km));
    }
  }

  @Test
  void measuredShakingIsCarriedOnlySoFar() {
    Shaking measured = new Shaking("A", Region.START, 200, 5, 20, false);

    assertThat(model.carriedGal(measured, 0)).isEqualTo(200);
    assertThat(model.carriedGal(measured, model.carryKm())).isBetween(40.0, 200.0);
    assertThat(model.carriedGal(measured, model.carryKm() + 1)).isZero();
  }
}
