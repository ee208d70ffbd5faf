package org.quakebrake.core.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.control.ReleaseReason.NO_TRAINS;
import static org.quakebrake.core.control.StopReason.EXTERNAL_WARNING;
import static org.quakebrake.core.control.StopReason.MEASURED_SHAKING;
import static org.quakebrake.core.control.StopReason.NEARBY_SHAKING;
import static org.quakebrake.core.control.StopReason.P_WAVE_ESTIMATE;
import static org.quakebrake.core.control.StopReason.P_WAVE_SHAKING;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Review;

@Tag("engine")
class LiveHoldTest extends ProtectionFixture {
  private final LiveHold hold = newHold(P_WAVE_ESTIMATE);

  private boolean changes(Runnable change) {
    hold.takeChange();
    change.run();
    return hold.takeChange();
  }

  @Test
  void givesBackTheRecordThatItWasMadeFrom() {
    Lift lift = new Lift(START, NO_TRAINS, WHY, null, null, true);
    Hold stored =
        new Hold(
            "h",
            "a",
            "quake",
            P_WAVE_SHAKING,
            START,
            WHY,
            START.plusSeconds(9),
            70.0,
            measured(20),
            true,
            Review.allKeep(WHY),
            lift);
    LiveHold restored = new LiveHold(stored, List.of("W"));

    assertThat(restored.snapshot()).isEqualTo(stored);
    assertThat(restored.raisers()).containsExactly("W");
    assertThat(restored.stands()).isFalse();
    assertThat(hold.stands()).isTrue();
    assertThat(hold.owesInspection()).isFalse();
  }

  @Test
  void itsTrainsAreListedOnceAndASequelsNotAgain() {
    LiveHold sequel = hold.sequel("next", threat(MEASURED_SHAKING, "W", 50, 2), START);

    assertThat(List.of(hold.takeFresh(), hold.takeFresh(), sequel.takeFresh()))
        .containsExactly(true, false, false);
  }

  @Test
  void aSequelKeepsTheThreats() {
    hold.note(threat(EXTERNAL_WARNING, "JMA", 50, 2), clock.steadyMs());

    LiveHold sequel = hold.sequel("next", threat(MEASURED_SHAKING, "W", 50, 2), START);

    assertThat(sequel.threats()).isEqualTo(hold.threats());
    assertThat(sequel.reason()).isEqualTo(MEASURED_SHAKING);
  }

  @Test
  void keepsASourcesNewestPredictionButItsWorstMeasurement() {
    for (double gal : new double[] {90, 50}) {
      hold.note(threat(EXTERNAL_WARNING, "JMA", gal, 2), clock.steadyMs());
      hold.note(threat(NEARBY_SHAKING, "R", gal - 10, 2), clock.steadyMs());
      hold.note(threat(MEASURED_SHAKING, "W", gal + 100, 2), clock.steadyMs());
    }
    assertThat(hold.predictedGal()).isEqualTo(90);
    hold.note(threat(P_WAVE_ESTIMATE, "estimate", 300, 2), clock.steadyMs());

    assertThat(hold.supported().map(Threat::gal)).containsExactly(50.0, 80.0, 190.0, 300.0);
    assertThat(hold.warnedGal()).isEqualTo(80);
  }

  @Test
  void itsPredictionFollowsTheEstimateDownOnlyWhileRulesMayLiftIt() {
    hold.note(threat(EXTERNAL_WARNING, "JMA", 50, 2), clock.steadyMs());
    hold.expect(START, 90);
    hold.expect(START, 20);
    assertThat(hold.predictedGal()).isEqualTo(50);

    hold.expect(START, 90);
    hold.leaveToDispatcher(WHY);
    hold.expect(START, 20);
    assertThat(hold.predictedGal()).isEqualTo(90);
  }

  @Test
  void aThreatOfUnknownStrengthPredictsNothing() {
    hold.note(threat(P_WAVE_ESTIMATE, "record", 0, 2), clock.steadyMs());

    assertThat(hold.snapshot().predictedGal()).isNull();
  }

  @Test
  void awaitsSUntilItIsDue() {
    assertThat(hold.awaitsS(START)).isFalse();
    hold.expect(START.plusSeconds(5), 20);

    assertThat(hold.awaitsS(START)).isTrue();
    assertThat(hold.awaitsS(START.plusSeconds(5))).isFalse();
  }

  @Test
  void anExpectationIsNewsWhenItMovesByASecondOrATenth() {
    assertThat(changes(() -> hold.expect(START, 91))).isTrue();
    assertThat(changes(() -> hold.expect(START.plusMillis(900), 90))).isFalse();
    assertThat(changes(() -> hold.expect(START.plusMillis(1900), 90))).isTrue();
    assertThat(changes(() -> hold.expect(START.plusMillis(1900), 100))).isTrue();
  }

  @Test
  void aReviewIsNewsWhenItsFindingIs() {
    assertThat(changes(() -> hold.reviewed(Review.allKeep(WHY)))).isTrue();
    assertThat(changes(() -> hold.reviewed(Review.allKeep(WHY.with("seconds", 3))))).isFalse();
    assertThat(hold.snapshot().reviews()).isEqualTo(Review.allKeep(WHY.with("seconds", 3)));
    assertThat(changes(() -> hold.reviewed(Review.allKeep(Evidence.of("other"))))).isTrue();
  }

  @Test
  void movesToTheAlertThatItsOwnIsMergedInto() {
    assertThat(changes(() -> hold.moveTo("other"))).isTrue();
    assertThat(hold.alert()).isEqualTo("other");
  }

  @Test
  void aMeasurementUnderTheLimitLeavesItToTheRules() {
    assertThat(changes(() -> hold.measure(measured(39), LIMIT_GAL))).isTrue();
    assertThat(changes(() -> hold.measure(measured(20), LIMIT_GAL))).isFalse();
    assertThat(hold.isManual()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"39, safety.cut_off", "40, safety.measured"})
  void aSensorAtTheLimitOrCutOffLeavesItToADispatcher(double gal, String finding) {
    hold.measure(clipped(gal), LIMIT_GAL);

    assertThat(hold.isManual()).isTrue();
    assertThat(hold.snapshot().reviews().get(0).evidence().finding()).isEqualTo(finding);
  }

  @Test
  void eachSegmentKeepsItsWorstThreatAndOfEqualOnesTheFirst() {
    Threat first = threat(EXTERNAL_WARNING, "first", 90, 2);
    Threat elsewhere =
        new Threat(
            segmentNamed("b"),
            EXTERNAL_WARNING,
            "b",
            45,
            START,
            START,
            first.answeredBy(),
            () -> WHY);

    assertThat(
            Threat.worstOfEach(
                Stream.of(
                    threat(EXTERNAL_WARNING, "weaker", 50, 2),
                    elsewhere,
                    first,
                    threat(EXTERNAL_WARNING, "equal", 90, 2))))
        .containsExactly(first, elsewhere);
  }

  @Test
  void anEstimateThatNoRuleKnowsOfNeedsAMeasurement() {
    Threat nearby = threat(NEARBY_SHAKING, "R", 50, 2);

    assertThat(threat(P_WAVE_ESTIMATE, "estimate", 50, 2).beyondRules().answeredBy())
        .isEqualTo(Threat.AnsweredBy.WAYSIDE);
    assertThat(nearby.beyondRules()).isSameAs(nearby);
  }
}
