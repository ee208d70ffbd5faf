package org.quakebrake.core.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.StationEstimate;

@Tag("engine")
class SWaveCheckTest extends ReleaseFixture {
  private static Optional<SWaveCheck> check(Double sS, StationEstimate estimate) {
    return SWaveCheck.of(
        pick(0, sS, estimate),
        PLACE,
        8,
        new SourceEstimate(BEGAN, BEGAN, PLACE, 10, 5, 30, 0.5, 1));
  }

  private static StationEstimate towards(Double azimuthDeg) {
    return new StationEstimate(2, 12, 5, 1.5, azimuthDeg, 0.5, 10);
  }

  @Test
  void needsAnEstimateAndAnSWave() {
    assertThat(check(null, towards(90.0))).isEmpty();
    assertThat(check(15.0, null)).isEmpty();
  }

  @Test
  void redoesTheEstimateAtTheDistanceOfTheSWave() {
    SWaveCheck check = check(15.0, towards(90.0)).orElseThrow();

    assertThat(check.ratio()).isEqualTo(10);
    assertThat(check.revised())
        .isEqualTo(new SourceEstimate(at(20), at(-20), PLACE.moved(90, 120), 10, 6.5, 30, 0.5, 1));
  }

  @Test
  void withNoDirectionTheSourceMayBeAnywhereAroundTheStation() {
    SourceEstimate revised = check(15.0, towards(null)).orElseThrow().revised();

    assertThat(revised.epicentre()).isEqualTo(PLACE);
    assertThat(revised.uncertaintyKm()).isEqualTo(120);
  }

  @Test
  void aDamageAreaReachesToItsEdgeAndAnEmptyOneNowhere() {
    assertThat(new Reach(6, 40, 40, 30).reaches()).isTrue();
    assertThat(new Reach(5, 0, 0, 30).reaches()).isFalse();
  }

  @Test
  void theWorseOfTwoEstimatesIsTheOneThatReachesOrElseTheStronger() {
    List<Reach> worstFirst = List.of(reaching(true, 20), reaching(true, 10), reaching(false, 90));

    for (int i = 1; i < worstFirst.size(); i++) {
      assertThat(Reach.worse(worstFirst.get(i - 1), worstFirst.get(i)))
          .isEqualTo(worstFirst.get(i - 1));
      assertThat(Reach.worse(worstFirst.get(i), worstFirst.get(i - 1)))
          .isEqualTo(worstFirst.get(i - 1));
    }
  }
}
