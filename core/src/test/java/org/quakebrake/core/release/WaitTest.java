package org.quakebrake.core.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.core.protection.Objection.Kind.SHAKING;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.protection.GroundState;
import org.quakebrake.core.protection.Objection;
import org.quakebrake.core.station.Shaking;

@Tag("engine")
class WaitTest extends ReleaseFixture {
  private List<String> doubts() {
    return facts().ground(List.of()).doubts().stream()
        .map(doubt -> doubt.kind() + " " + doubt.evidence().finding())
        .toList();
  }

  @Test
  void allowsForASlowSWaveAndALongRupture() {
    assertThat(Wait.latestS(BEGAN, 200, 8, 32)).isEqualTo(at(35));
    assertThat(Wait.ruptureS(6)).isCloseTo(5, within(0.1));
    assertThat(Wait.ruptureS(8)).isCloseTo(50, within(0.5));
  }

  @Test
  void waysideStationsShowCalmOnlyOnceItIsOver() {
    wayside.put("W", shakenAt(39));
    nowS = 29;
    assertThat(doubts()).containsExactly("SHAKING_EXPECTED wait.running");
    assertThat(waiting().measuredCalm()).isFalse();

    nowS = 30;
    assertThat(facts().ground(List.of())).isEqualTo(new GroundState(LIMIT_GAL, List.of(), true));
    assertThat(waiting().overruling()).isEmpty();
  }

  @Test
  void noStationShowsNoCalm() {
    assertThat(doubts()).isEmpty();
    assertThat(waiting().measuredCalm()).isFalse();
  }

  @Test
  void theLimitLeavesTheHoldToADispatcher() {
    wayside.put("W", shakenAt(40));

    assertThat(waiting().overruling().map(Evidence::finding)).contains("safety.not_calm");
    assertThat(doubts()).containsExactly("UNSETTLED wait.strong");
    assertThat(waiting().measuredCalm()).isFalse();
  }

  @Test
  void soDoesAStationThatFellSilent() {
    wayside.put("V", shakenAt(5));
    wayside.put("W", atRest(-20, 5));

    assertThat(waiting().overruling()).contains(Evidence.of("safety.silent").with("station", "W"));
    assertThat(doubts()).containsExactly("UNSETTLED wait.silent");
  }

  @Test
  void aStationThatCameOnAfterTheSWaveIsNoWitness() {
    wayside.put("W", atRest(11, 40));
    assertThat(doubts()).containsExactly("NO_WITNESS wait.no_witness");
    assertThat(waiting().measuredCalm()).isFalse();

    wayside.put("V", shakenAt(5));
    assertThat(doubts()).isEmpty();
  }

  @Test
  void aStationMustHaveReportedSinceTheEndAndSinceTheLastNews() {
    wayside.put("W", atRest(-20, 29));
    decidedS = 29;

    assertThat(doubts()).containsExactly("UNSETTLED wait.unreported", "UNWATCHED wait.unheard");
    assertThat(facts().ground(List.of()).doubts())
        .allMatch(doubt -> "W".equals(doubt.evidence().facts().get("station")));
  }

  @Test
  void aClippedStationShowsNoCalm() {
    wayside.put("W", shakenAt(5));
    wayside.get("W").report(new Shaking("W", at(40), 20, 0, 0, true));

    assertThat(doubts()).containsExactly("UNSETTLED wait.unbounded");
  }

  @ParameterizedTest
  @CsvSource({"5, true", "5.5, false"})
  void aNewPWaveIsWaitedForAsIfFrom200Km(double onsetS, boolean calm) {
    wayside.put("W", shakenAt(5));
    wayside.get("W").saw(pick(onsetS, null, null));

    assertThat(doubts()).isEqualTo(calm ? List.of() : List.of("UNSETTLED wait.new_onset"));
  }

  @Test
  void withNoWaysideStationThoseThatRaisedTheAlertMustHaveSettled() {
    raisers.put("R", shakenAt(300));
    assertThat(doubts()).containsExactly("UNQUIET wait.strong");

    raisers.put("R", sending(atRest(-20, 30), 31, 40, 20));
    assertThat(doubts()).containsExactly("UNSETTLED wait.growing", "UNQUIET wait.growing");
  }

  @Test
  void anEstimateThatReachesIsADoubtUntilLessIsMeasured() {
    checked = reaching(false, 30);
    assertThat(doubts()).isEmpty();
    checked = reaching(true, 30);
    assertThat(doubts()).containsExactly("STRONG_UNMEASURED guard.reached");

    wayside.put("W", shakenAt(5));
    Objection around = new Objection(SHAKING, Evidence.of("guard.distant"));
    assertThat(facts().ground(List.of(around)).doubts()).containsExactly(around);
  }
}
