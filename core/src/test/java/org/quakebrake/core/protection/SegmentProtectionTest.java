package org.quakebrake.core.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.control.StopReason.EXTERNAL_WARNING;
import static org.quakebrake.core.control.StopReason.MEASURED_SHAKING;
import static org.quakebrake.core.control.StopReason.P_WAVE_ESTIMATE;
import static org.quakebrake.core.control.StopReason.P_WAVE_SHAKING;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.StopReason;

@Tag("engine")
class SegmentProtectionTest extends ProtectionFixture {
  @Test
  void standsSinceItsFirstHoldUntilItsLastIsLifted() {
    assertThat(segment.segment()).isEqualTo("a");
    assertThat(segment.version()).isEqualTo(7);
    LiveHold first = hold(P_WAVE_ESTIMATE, "estimate", 30, 5);
    pass(3);
    LiveHold second = manualHold(StopReason.DISPATCHER);
    assertThat(segment.holds()).containsExactly(first, second);

    lift(first, false);
    assertThat(first.stands()).isFalse();
    assertThat(segment.isHeld()).isTrue();
    assertThat(segment.stoppedSince()).isEqualTo(START);

    lift(second, false);
    assertThat(segment.isHeld()).isFalse();
    assertThat(segment.stoppedSince()).isEqualTo(Instant.MAX);
    assertThat(segment.trainsHeldSince()).as("until the release is sent").isEqualTo(START);
    segment.releaseSent();
    assertThat(segment.trainsHeldSince()).isEqualTo(Instant.MAX);
    assertThat(segment.inspections().debts()).isEmpty();
  }

  @Test
  void aNewHoldASourceOrAHigherPredictionRaisesTheVersion() {
    assertThat(worsens(() -> hold(EXTERNAL_WARNING, "JMA", 50, 5))).isTrue();
    LiveHold hold = segment.holds().get(0);

    assertThat(worsens(() -> segment.threaten(hold, threat(P_WAVE_SHAKING, "P", 45, 5)))).isTrue();
    assertThat(worsens(() -> segment.threaten(hold, threat(P_WAVE_SHAKING, "P", 46, 5)))).isTrue();
    pass(20);
    assertThat(worsens(() -> segment.threaten(hold, threat(P_WAVE_SHAKING, "P", 46, 5)))).isFalse();
    segment.revise("P");
    assertThat(worsens(() -> segment.threaten(hold, threat(P_WAVE_SHAKING, "P", 41, 5)))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1.9, false", "2, true"})
  void weakerShakingRaisesTheVersionOnlyAfterAPause(double afterS, boolean worse) {
    LiveHold hold = hold(MEASURED_SHAKING, "W", 90, 2);
    pass(afterS);

    assertThat(worsens(() -> segment.threaten(hold, threat(MEASURED_SHAKING, "W", 50, 2))))
        .isEqualTo(worse);
  }

  @Test
  void aMeasurementRaisesTheVersionWhenItGrowsFromAQuarterOfTheLimit() {
    manualHold(StopReason.DISPATCHER);

    assertThat(worsens(() -> segment.measure(measured(9), LIMIT_GAL))).isFalse();
    assertThat(worsens(() -> segment.measure(measured(10), LIMIT_GAL))).isTrue();
    assertThat(worsens(() -> segment.measure(measured(10), LIMIT_GAL))).isFalse();
    assertThat(worsens(() -> segment.measure(clipped(8), LIMIT_GAL))).isTrue();
    assertThat(worsens(() -> segment.measure(clipped(8), LIMIT_GAL))).isFalse();
  }

  @Test
  void leavingAHoldToADispatcherRaisesTheVersionOnce() {
    LiveHold hold = hold(P_WAVE_ESTIMATE, "estimate", 30, 5);

    assertThat(worsens(() -> segment.leaveToDispatcher(hold, WHY))).isTrue();
    assertThat(hold.isManual()).isTrue();
    assertThat(worsens(() -> segment.leaveToDispatcher(hold, WHY))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "EXTERNAL_WARNING, 100, 0, true",
    "EXTERNAL_WARNING, 101, 0, false",
    "EXTERNAL_WARNING, 80, 15, true",
    "EXTERNAL_WARNING, 80, 15.1, false",
    "P_WAVE_SHAKING, 80, 0, true",
    "P_WAVE_SHAKING, 81, 0, false",
    "MEASURED_SHAKING, 50, 0, false",
    "NEARBY_SHAKING, 50, 0, false",
    "INSPECTION_DUE, 50, 0, false"
  })
  void aReleaseAnswersOnlyThePredictionThatItsSourceHadMade(
      StopReason reason, double gal, double lastsS, boolean answered) {
    lift(hold(reason, "source", 80, 5), false);

    assertThat(segment.hasAnswered(threat(reason, "source", gal, lastsS), 1.25))
        .isEqualTo(answered);
    assertThat(segment.hasAnswered(threat(reason, "another", gal, lastsS), 1.25)).isFalse();
  }

  @Test
  void aWordThatWasTakenBackIsNotAnswered() {
    LiveHold hold = hold(EXTERNAL_WARNING, "withdrawn", 80, 5);
    Stream.of("revised", "cancelled")
        .forEach(source -> segment.threaten(hold, threat(EXTERNAL_WARNING, source, 80, 5)));
    segment.revise("withdrawn");
    lift(hold, false);
    segment.revise("revised");
    segment.cancel("cancelled");

    assertThat(List.of("withdrawn", "revised", "cancelled"))
        .noneMatch(source -> segment.hasAnswered(threat(EXTERNAL_WARNING, source, 80, 5), 1.25));
  }

  @Test
  void onlyTheNewest200AnswersAreKept() {
    IntStream.rangeClosed(0, 200).forEach(n -> lift(hold(EXTERNAL_WARNING, "s" + n, 80, 5), false));

    assertThat(segment.hasAnswered(threat(EXTERNAL_WARNING, "s0", 80, 5), 1)).isFalse();
    assertThat(segment.hasAnswered(threat(EXTERNAL_WARNING, "s1", 80, 5), 1)).isTrue();
  }

  @Test
  void aSourceRevisesAndCancelsOnlyItsOwnWord() {
    LiveHold hold = hold(EXTERNAL_WARNING, "revised", 80, 5);
    segment.threaten(hold, threat(EXTERNAL_WARNING, "cancelled", 70, 5));
    segment.threaten(hold, threat(EXTERNAL_WARNING, "kept", 60, 5));

    segment.revise("revised");
    segment.cancel("cancelled");

    assertThat(hold.supported().map(Threat::source)).containsExactly("kept");
    assertThat(hold.threats()).containsOnlyKeys("revised", "kept");
  }

  @Test
  void shakingIsOneSpellUntilItHasPausedForTenSeconds() {
    hold(MEASURED_SHAKING, "W", 50, 2);
    LiveHold newer = hold(MEASURED_SHAKING, "W", 50, 2);
    hold(EXTERNAL_WARNING, "JMA", 50, 2);

    assertThat(segment.holdOfSpell(threat(EXTERNAL_WARNING, "JMA", 50, 2))).isEmpty();
    assertThat(segment.holdOfSpell(threat(MEASURED_SHAKING, "other", 50, 2))).isEmpty();
    pass(11.9);
    assertThat(segment.holdOfSpell(threat(MEASURED_SHAKING, "W", 50, 2))).contains(newer);
    pass(0.1);
    assertThat(segment.holdOfSpell(threat(MEASURED_SHAKING, "W", 50, 2))).isEmpty();
  }

  @Test
  void aStationThatShakesOnAndOffAddsAtMostSixteenHolds() {
    for (int spell = 0; spell < 30; spell++) {
      if (segment.holdOfSpell(threat(MEASURED_SHAKING, "W", 50, 2)).isEmpty()) {
        hold(MEASURED_SHAKING, "W", 50, 2);
      }
      pass(60);
    }

    assertThat(segment.holds()).hasSize(16);
  }

  @Test
  void anAlertsHoldTakesInAnyThreatUntilTheGroundIsAtRest() {
    LiveHold hold = hold(EXTERNAL_WARNING, "JMA", 50, 5);
    segment.threaten(hold, threat(MEASURED_SHAKING, "W", 50, 2));

    assertThat(segment.holdOfAlert("quake", threat(P_WAVE_SHAKING, "P", 50, 5))).contains(hold);
    assertThat(segment.holdOfAlert("other", threat(P_WAVE_SHAKING, "P", 50, 5))).isEmpty();
    pass(5);
    assertThat(segment.holdOfAlert("quake", threat(P_WAVE_SHAKING, "P", 50, 5))).isEmpty();
    assertThat(segment.holdOfAlert("quake", threat(MEASURED_SHAKING, "W", 50, 2))).isEmpty();
    assertThat(segment.holdOfAlert("quake", threat(P_WAVE_SHAKING, "P", 50, 0))).contains(hold);
    assertThat(segment.holdOfAlert("quake", threat(EXTERNAL_WARNING, "JMA", 60, 5))).contains(hold);
  }

  @ParameterizedTest
  @CsvSource({"50, false", "51, true"})
  void shakingAQuarterWorseThanItsHoldKnewGetsAHoldWhenItHasPassed(double gal, boolean more) {
    LiveHold hold = hold(MEASURED_SHAKING, "W", 40, 2);
    segment.threaten(hold, threat(MEASURED_SHAKING, "W", gal, 2));
    segment.measure(measured(gal), LIMIT_GAL);
    assertThat(segment.holdForWorsening(LIMIT_GAL, 1.25, true)).isEmpty();
    pass(2);

    Optional<LiveHold> sequel = segment.holdForWorsening(LIMIT_GAL, 1.25, true);

    assertThat(sequel.isPresent()).isEqualTo(more);
    sequel.ifPresent(segment::begin);
    assertThat(segment.holdForWorsening(LIMIT_GAL, 1.25, true)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "EXTERNAL_WARNING, 48, 60, false, true",
    "EXTERNAL_WARNING, 48, 59, false, false",
    "EXTERNAL_WARNING, 48, 60, true, false",
    "EXTERNAL_WARNING, 20, 39, false, false",
    "NEARBY_SHAKING, 48, 60, false, true"
  })
  void soDoesAWorsePredictionWhereNothingMeasures(
      StopReason reason, double firstGal, double laterGal, boolean watched, boolean more) {
    LiveHold hold = hold(P_WAVE_ESTIMATE, "estimate", firstGal, 2);
    segment.threaten(hold, threat(reason, "later", laterGal, 2));
    pass(2);

    assertThat(segment.holdForWorsening(LIMIT_GAL, 1.25, watched).map(LiveHold::evidence))
        .isEqualTo(more ? Optional.of(Evidence.of("later")) : Optional.empty());
  }

  @Test
  void debtsBecomeAHoldForAnInspection() {
    LiveHold debt = hold(P_WAVE_ESTIMATE, "estimate", 90, 2);
    assertThat(worsens(() -> lift(debt, true))).isTrue();
    assertThat(segment.inspections().debts()).containsExactly(debt);
    assertThat(debt.owesInspection()).isTrue();

    LiveHold stop = segment.stopForDebts(WHY);

    assertThat(segment.holds()).containsExactly(stop);
    assertThat(stop.reason()).isEqualTo(StopReason.INSPECTION_DUE);
    assertThat(stop.alert()).isEqualTo("quake");
    assertThat(stop.isManual()).isTrue();
    assertThat(segment.inspections().debts()).isEmpty();
    assertThat(debt.owesInspection()).isFalse();
  }
}
