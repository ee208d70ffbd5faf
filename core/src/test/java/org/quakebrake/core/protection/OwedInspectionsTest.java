package org.quakebrake.core.protection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.ShakingLevel;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.inspection.InspectionNeed;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;

/** Tasks and speed limits, as one segment and its guard keep them. */
@Tag("engine")
class OwedInspectionsTest extends ProtectionFixture {
  private static final InspectionTask.Result FOUND =
      new InspectionTask.Result(START, "crew", "crew", "Seen");

  private final OwedInspections owed = segment.inspections();
  private final InspectionTask first = task(3);
  private final InspectionTask second = task(7);

  @Test
  void aNewOrFailedTaskIsWorseAndAnAssignedOneIsNot() {
    assertThat(owed.isEmpty()).isTrue();
    assertThat(worsens(() -> owed.put(first))).isTrue();
    assertThat(worsens(() -> owed.put(first.assignedTo("north")))).isFalse();
    assertThat(worsens(() -> owed.put(first.failed(FOUND, 99)))).isTrue();

    assertThat(owed.isEmpty()).isFalse();
    assertThat(owed.find(first.id())).contains(first.failed(FOUND, 99));
    assertThat(owed.takeChanged()).containsExactly(first.failed(FOUND, 99));
    assertThat(owed.takeChanged()).isEmpty();
  }

  @Test
  void tasksArePutAwayOnlyWhenAllHavePassedAndNothingIsOwed() {
    owed.put(first);
    owed.closeIfPassed();
    assertThat(owed.tasks()).containsExactly(first);

    owed.put(first.passed(FOUND));
    lift(manualHold(StopReason.INSPECTION_DUE), true);
    owed.closeIfPassed();
    assertThat(owed.tasks()).hasSize(1);

    owed.settleDebts("crew", "Seen");
    owed.closeIfPassed();
    assertThat(owed.isEmpty()).isTrue();
    assertThat(owed.takeChanged()).containsExactly(first.passed(FOUND).filed());
  }

  @Test
  void aRunningSegmentOwesItsOpenTasksAndIsStoppedForThemUnderTheirAlert() {
    assertThat(segment.owesInspection()).isFalse();
    owed.put(first);
    assertThat(segment.owesInspection()).isTrue();

    LiveHold hold = segment.stopForDebts(WHY);

    assertThat(segment.owesInspection()).isFalse();
    assertThat(hold.isAssessed()).isTrue();
    assertThat(hold.isCheckOver()).isTrue();
    assertThat(hold.alert()).isEqualTo("quake");
    lift(hold, true);
    owed.put(first.passed(FOUND));
    assertThat(segment.owesInspection()).isTrue();
    assertThat(segment.stopForDebts(WHY).isAssessed()).isFalse();
  }

  @Test
  void theGuardNamesTheRangeOfTheOpenTasksAndAnInspectionPassesThemAll() {
    manualHold(StopReason.DISPATCHER);
    owed.put(first);
    owed.put(second);

    assertThat(guard.decide(segment, byHand(false), CALM).objections())
        .containsExactly(
            new Objection(
                Objection.Kind.TASK_OPEN,
                Evidence.of("guard.task_open")
                    .with("count", 2)
                    .with("km_from", 3.0)
                    .with("km_to", 8.0)));

    guard
        .decide(segment, byHand(true), CALM)
        .carryOut(ReleaseReason.DISPATCHER, WHY, "desk", "Walked", List.of(limit(30)));

    assertThat(owed.tasks()).hasSize(2).noneMatch(InspectionTask::blocks);
    assertThat(segment.restrictions()).containsExactly(limit(30));
  }

  @Test
  void aFailedTaskRefusesEveryReleaseButTheEndOfAnExercise() {
    manualHold(StopReason.DISPATCHER);
    owed.put(first.failed(FOUND, 99));

    assertThat(guard.decide(segment, byHand(true), CALM).objections())
        .extracting(Objection::kind)
        .containsExactly(Objection.Kind.TASK_FAILED);
    assertThat(
            guard
                .decide(
                    segment,
                    ReleaseProposal.endingExercise(segment.holds(), segment.version()),
                    CALM)
                .objections())
        .isEmpty();
  }

  @Test
  void noRuleLiftsAHoldThatItsTasksHaveTakenOverEvenOnceTheyHavePassed() {
    LiveHold hold = hold(StopReason.P_WAVE_ESTIMATE, "estimate", 20, 0);
    pass(60);
    assertThat(hold.isCheckOver()).isFalse();
    hold.takeChange();
    hold.setAssessed(false);
    assertThat(hold.takeChange()).isFalse();
    hold.setAssessed(true);
    assertThat(hold.takeChange()).isTrue();
    assertThat(guard.decide(segment, byRule(ReleaseReason.WEAK_SHAKING, hold), CALM).objections())
        .isEmpty();

    owed.put(first.passed(FOUND));

    assertThat(guard.decide(segment, byRule(ReleaseReason.WEAK_SHAKING, hold), CALM).objections())
        .extracting(Objection::kind)
        .containsExactly(Objection.Kind.UNWATCHED);
  }

  @Test
  void newShakingAtTheWaysideCallsForTasksAgainAndAnEstimateOnlyWarnsTheCrews() {
    LiveHold hold = hold(StopReason.P_WAVE_ESTIMATE, "estimate", 50, 5);
    hold.setAssessed(true);
    pass(30);
    segment.threaten(hold, threat(StopReason.P_WAVE_ESTIMATE, "aftershock", 50, 5));
    assertThat(segment.threatened()).isEqualTo(clock.now());
    assertThat(hold.isAssessed()).isTrue();

    pass(30);
    segment.threaten(hold, threat(StopReason.MEASURED_SHAKING, "past", 50, 0));
    assertThat(segment.threatened()).isBefore(clock.now());
    segment.threaten(hold, threat(StopReason.MEASURED_SHAKING, "W", 50, 5));
    assertThat(hold.isAssessed()).isFalse();
  }

  @Test
  void aWorseMeasurementCallsForTasksAgain() {
    LiveHold hold = hold(StopReason.MEASURED_SHAKING, "W", 50, 5);
    hold.setAssessed(true);
    hold.measure(measured(90), LIMIT_GAL);
    assertThat(hold.isAssessed()).isFalse();

    hold.measure(measured(200), LIMIT_GAL);
    assertThat(hold.isAssessed()).isFalse();
  }

  @Test
  void aLowerLimitIsWorseAndARaisedOneIsNot() {
    assertThat(worsens(() -> segment.restrict(limit(70)))).isTrue();
    assertThat(worsens(() -> segment.replaceRestrictions(List.of(limit(160))))).isFalse();
    assertThat(worsens(() -> segment.replaceRestrictions(List.of(limit(30))))).isTrue();
    assertThat(segment.restrictions()).containsExactly(limit(30));
  }

  @ParameterizedTest
  @EnumSource
  void onlyShakingPassesWithTime(Objection.Kind kind) {
    assertThat(kind.passesWithTime()).isEqualTo(kind.name().startsWith("SHAKING"));
  }

  private static SpeedRestriction limit(int kmH) {
    return new SpeedRestriction(
        "limit", "a", 3, 4, kmH, SpeedRestriction.Origin.TABLE, "", "", START);
  }

  private static InspectionTask task(int km) {
    InspectionSite site =
        new InspectionSite(
            "a", "Line", km, km + 1, new Position(38, 140), "S", StructureKind.VIADUCT);
    InspectionNeed need =
        new InspectionNeed(
            site,
            new InspectionDue(Measured.Inspection.FULL_LINE, 30),
            new ShakingLevel(20, 200, 5),
            "quake");
    return InspectionTask.of(need, true, InspectionTask.Stranded.NONE, null, START, km);
  }
}
