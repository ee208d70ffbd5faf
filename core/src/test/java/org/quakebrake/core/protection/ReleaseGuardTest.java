package org.quakebrake.core.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.quakebrake.core.control.ReleaseReason.NOISE;
import static org.quakebrake.core.control.ReleaseReason.NO_TRAINS;
import static org.quakebrake.core.control.ReleaseReason.WEAK_SHAKING;
import static org.quakebrake.core.control.StopReason.EXTERNAL_WARNING;
import static org.quakebrake.core.control.StopReason.NEARBY_SHAKING;
import static org.quakebrake.core.control.StopReason.P_WAVE_ESTIMATE;
import static org.quakebrake.core.protection.Objection.Kind.NOT_READY;
import static org.quakebrake.core.protection.Objection.Kind.NO_WITNESS;
import static org.quakebrake.core.protection.Objection.Kind.OUTDATED;
import static org.quakebrake.core.protection.Objection.Kind.SHAKING;
import static org.quakebrake.core.protection.Objection.Kind.SHAKING_EXPECTED;
import static org.quakebrake.core.protection.Objection.Kind.STILL_WARNED;
import static org.quakebrake.core.protection.Objection.Kind.STRONG_UNMEASURED;
import static org.quakebrake.core.protection.Objection.Kind.UNQUIET;
import static org.quakebrake.core.protection.Objection.Kind.UNSETTLED;
import static org.quakebrake.core.protection.Objection.Kind.UNWATCHED;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.StopReason;

@Tag("engine")
class ReleaseGuardTest extends ProtectionFixture {
  private static final Objection.Kind INSPECTION = Objection.Kind.INSPECTION_DUE;

  private List<Objection.Kind> against(ReleaseProposal proposal, GroundState ground) {
    return guard.decide(segment, proposal, ground).objections().stream()
        .map(Objection::kind)
        .toList();
  }

  private Evidence firstAgainst(ReleaseProposal proposal) {
    return guard.decide(segment, proposal, UNMEASURED).objections().get(0).evidence();
  }

  private ReleaseGuard.Grant carryOut(ReleaseProposal proposal, String inspection) {
    return guard
        .decide(segment, proposal, UNMEASURED)
        .carryOut(ReleaseReason.DISPATCHER, WHY, "Sato", inspection);
  }

  private static GroundState doubting(Objection.Kind... kinds) {
    return new GroundState(
        LIMIT_GAL, Stream.of(kinds).map(kind -> new Objection(kind, WHY)).toList(), true);
  }

  @Test
  void nothingIsReleasedBeforeItCanBeStoredOrOnAnOlderVersion() {
    manualHold(StopReason.DISPATCHER);
    ReleaseProposal proposal = byHand(true);
    assertThat(against(proposal, CALM)).isEmpty();

    ready = false;
    segment.worsen();

    assertThat(against(proposal, CALM)).containsExactly(NOT_READY, OUTDATED);
  }

  @Test
  void movingGroundKeepsEveryHoldAndCannotBeOverruled() {
    LiveHold other = hold(P_WAVE_ESTIMATE, "estimate", 10, -20);
    hold(NEARBY_SHAKING, "R", 70, 2);

    assertThat(against(byHand(true, Objection.Kind.values()), CALM)).containsExactly(SHAKING);
    assertThat(against(byHand(true), CALM)).containsExactly(SHAKING);
    assertThat(firstAgainst(byHand(true)).facts()).containsEntry("gal", 70.0);
    pass(2);
    assertThat(against(byHand(true), CALM)).isEmpty();
    assertThat(against(byRule(WEAK_SHAKING, other), CALM)).containsExactly(SHAKING);
    pass(10);
    assertThat(against(byRule(WEAK_SHAKING, other), CALM)).isEmpty();
  }

  @Test
  void aWaveOnItsWayIsWaitedForOrOverruled() {
    LiveHold hold = hold(P_WAVE_ESTIMATE, "estimate", 30, 7.5);
    segment.threaten(hold, threat(P_WAVE_ESTIMATE, "sooner", 30, 3));

    assertThat(against(byHand(true), CALM)).containsExactly(SHAKING_EXPECTED);
    assertThat(firstAgainst(byHand(true)).facts()).containsEntry("seconds", 8.0);
    assertThat(against(byHand(false, SHAKING_EXPECTED), CALM)).isEmpty();
    pass(7.5);
    assertThat(against(byHand(false), CALM)).isEmpty();
    assertThat(against(byRule(NOISE, hold), CALM)).containsExactly(SHAKING_EXPECTED);
  }

  @Test
  void aSmallerRevisionDoesNotShortenTheWait() {
    LiveHold hold = hold(EXTERNAL_WARNING, "JMA", 90, 30);
    segment.threaten(hold, threat(EXTERNAL_WARNING, "JMA", 50, 5));
    segment.revise("JMA");
    pass(29);

    assertThat(against(byHand(true), CALM)).containsExactly(SHAKING_EXPECTED);
  }

  @Test
  void onlyAnInspectionAnswersTheMeasuredLimit() {
    LiveHold hold = hold(P_WAVE_ESTIMATE, "estimate", 90, -20);
    segment.measure(measured(55), LIMIT_GAL);

    assertThat(against(byRule(WEAK_SHAKING, hold), UNMEASURED))
        .containsExactly(INSPECTION, UNWATCHED);
    assertThat(against(ReleaseProposal.asPublished(hold, segment.version()), CALM))
        .containsExactly(INSPECTION, UNWATCHED);
    assertThat(against(byHand(false, Objection.Kind.values()), CALM)).containsExactly(INSPECTION);
    assertThat(firstAgainst(byHand(false)))
        .isEqualTo(Evidence.of("guard.measured").with("gal", 55));
    assertThat(against(byHand(true), CALM)).isEmpty();
  }

  @Test
  void aStopForAnInspectionNeedsOne() {
    manualHold(StopReason.INSPECTION_DUE);

    assertThat(firstAgainst(byHand(false))).isEqualTo(Evidence.of("guard.inspection"));
    assertThat(against(byHand(true), CALM)).isEmpty();
  }

  @Test
  void aPredictionOfTheLimitNeedsAMeasurementAnInspectionOrAnOverruling() {
    LiveHold weak = hold(P_WAVE_ESTIMATE, "weak", 39, -20);
    LiveHold strong = hold(P_WAVE_ESTIMATE, "strong", 40, -20);

    assertThat(against(byRule(WEAK_SHAKING, weak), UNMEASURED)).isEmpty();
    assertThat(against(byRule(WEAK_SHAKING, strong), UNMEASURED))
        .containsExactly(STRONG_UNMEASURED);
    assertThat(against(byRule(WEAK_SHAKING, strong), CALM)).isEmpty();
    assertThat(against(byHand(false), UNMEASURED)).containsExactly(STRONG_UNMEASURED);
    assertThat(against(byHand(true), UNMEASURED)).isEmpty();
    assertThat(against(byHand(false, STRONG_UNMEASURED), UNMEASURED)).isEmpty();
  }

  @Test
  void noRuleLiftsWhatAnotherSourceStandsBy() {
    LiveHold warned = hold(EXTERNAL_WARNING, "JMA", 30, -20);
    LiveHold shaken = hold(NEARBY_SHAKING, "R", 45, -20);

    assertThat(firstAgainst(byRule(NOISE, warned))).isEqualTo(Evidence.of("JMA"));
    assertThat(against(byRule(NOISE, warned), CALM)).isEmpty();
    assertThat(against(byRule(NOISE, shaken), CALM)).containsExactly(STILL_WARNED);
    segment.revise("JMA");
    assertThat(against(byRule(NOISE, warned), UNMEASURED)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "NO_TRAINS, SHAKING",
    "DISTANCE_MISMATCH, SHAKING SHAKING_EXPECTED NO_WITNESS UNSETTLED UNQUIET STRONG_UNMEASURED",
    "NO_SEISMIC_HISTORY, SHAKING SHAKING_EXPECTED NO_WITNESS UNSETTLED UNQUIET",
    "NOISE, SHAKING SHAKING_EXPECTED NO_WITNESS UNSETTLED UNQUIET",
    "WEAK_SHAKING, SHAKING SHAKING_EXPECTED NO_WITNESS UNSETTLED STRONG_UNMEASURED",
    "SOURCE_CANCELLED, SHAKING SHAKING_EXPECTED UNSETTLED UNQUIET"
  })
  void eachRuleAnswersOnlyItsOwnDoubts(ReleaseReason rule, String left) {
    LiveHold hold = hold(P_WAVE_ESTIMATE, "estimate", 10, -20);
    GroundState ground =
        doubting(SHAKING, SHAKING_EXPECTED, NO_WITNESS, UNSETTLED, UNQUIET, STRONG_UNMEASURED);

    assertThat(against(byRule(rule, hold), ground))
        .map(Enum::name)
        .containsExactly(left.split(" "));
  }

  @Test
  void noTrainsTurnsUnmeasuredStrongShakingIntoADebt() {
    LiveHold weak = hold(P_WAVE_ESTIMATE, "weak", 10, 5);
    LiveHold strong = hold(P_WAVE_ESTIMATE, "strong", 90, 5);

    carryOut(byRule(NO_TRAINS, weak), null);
    carryOut(byRule(NO_TRAINS, strong), null);

    assertThat(segment.isHeld()).isFalse();
    assertThat(segment.inspections().debts()).containsExactly(strong);
  }

  @Test
  void aDebtEndsOnlyWithAnInspectionThatWasMadeForShaking() {
    LiveHold debt = hold(P_WAVE_ESTIMATE, "strong", 90, 0);
    lift(debt, true);

    manualHold(StopReason.DISPATCHER);
    guard
        .decide(segment, byHand(true), doubting())
        .carryOut(ReleaseReason.DISPATCHER, WHY, "Sato", "Tree gone");
    carryOut(byHand(false), null);
    assertThat(segment.inspections().debts()).containsExactly(debt);

    carryOut(byHand(true), "Walked");
    assertThat(segment.inspections().debts()).isEmpty();
    assertThat(debt.lift()).isEqualTo(new Lift(START, NO_TRAINS, WHY, "Sato", "Walked", false));

    lift(hold(P_WAVE_ESTIMATE, "again", 90, 0), true);
    manualHold(StopReason.INSPECTION_DUE);
    carryOut(byHand(true), "Walked");
    assertThat(segment.inspections().debts()).isEmpty();
  }

  @Test
  void aRefusedOrOvertakenVerdictLiftsNothing() {
    manualHold(StopReason.INSPECTION_DUE);
    ReleaseGuard.Verdict granted = guard.decide(segment, byHand(true), CALM);
    assertThat(granted.segment()).isSameAs(segment);

    assertThatIllegalStateException().isThrownBy(() -> carryOut(byHand(false), null));
    segment.worsen();
    assertThatIllegalStateException()
        .isThrownBy(() -> granted.carryOut(ReleaseReason.DISPATCHER, WHY, "Sato", "Walked"));
    assertThat(segment.isHeld()).isTrue();
  }

  @Test
  void aGrantIsAskedAboutAgainBeforeItIsSent() {
    manualHold(StopReason.DISPATCHER);
    ReleaseGuard.Grant grant = carryOut(byHand(false, SHAKING_EXPECTED), null);
    pass(60);

    assertThat(guard.beforeSending(grant, doubting(SHAKING_EXPECTED), 60)).isEmpty();
    assertThat(guard.beforeSending(grant, doubting(SHAKING), 60).map(Objection::kind))
        .contains(SHAKING);
    assertThat(guard.beforeSending(grant, CALM, 59).map(Objection::evidence))
        .contains(Evidence.of("guard.expired").with("seconds", 60));
    segment.worsen();
    assertThat(guard.beforeSending(grant, CALM, 60).map(Objection::kind)).contains(OUTDATED);
  }
}
