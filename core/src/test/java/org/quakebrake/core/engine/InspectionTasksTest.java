package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.quakebrake.core.engine.Stage.MIDDLE;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;
import static org.quakebrake.core.engine.Stage.at;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.InspectionRule;
import org.quakebrake.core.asset.InspectionTable;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Measured.Inspection;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Action.Outcome;
import org.quakebrake.core.engine.RestartState.NextStep;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.InspectionTask.State;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.shaking.ShakingMap;

/** The stage's stations give a tenth of their acceleration as their SI value. */
@Tag("engine")
class InspectionTasksTest {
  private final Stage stage = new Stage();
  private final RestartStaff staff = new RestartStaff(stage);

  private Stage southShakes(double gal) {
    return stage.shakes("W-SOUTH", gal, 3).pass(20);
  }

  /** An earthquake 20 km east of the south's middle, which three stations locate. */
  private Stage locatedEarthquake() {
    stage
        .set("stop.method", "probability")
        .seesP("COAST", 6, 10, 200)
        .pass(1.5)
        .seesS("COAST")
        .shakes("COAST", 500, 1);
    stage.seesP("W-SOUTH", 6, 25, 200).pass(2).seesS("W-SOUTH").shakes("W-SOUTH", 200, 3).pass(1);
    return stage.seesP("W-MIDDLE", 6, 65).pass(8).seesS("W-MIDDLE").shakes("W-MIDDLE", 15, 3);
  }

  @ParameterizedTest
  @CsvSource({"50, SLOW_RUN, 2", "130, SPOT_CHECK, 6", "300, FULL_LINE, 12"})
  void measuredShakingIsCutIntoLengthsThatSuitItsMethod(double gal, Inspection method, int count) {
    southShakes(gal);

    assertThat(staff.tasks(SOUTH)).hasSize(count).allMatch(task -> task.due().method() == method);
    assertThat(staff.tasks(SOUTH).stream().mapToDouble(task -> task.site().lengthKm()).sum())
        .isBetween(59.9, 60.1);
    assertThat(staff.next(SOUTH)).isEqualTo(NextStep.INSPECT);
  }

  @Test
  void onlyWhatTheUpperBoundCallsForGetsATaskAndNoSegmentIsLeftWaiting() {
    locatedEarthquake().pass(60);

    ShakingMap map = stage.engine.shaking(stage.now).get(0);
    List<InspectionTask> tasks = List.copyOf(stage.record.tasks.values());
    assertThat(tasks)
        .extracting(task -> task.due().method())
        .contains(Inspection.FULL_LINE, Inspection.SLOW_RUN);
    assertThat(map.stretches())
        .filteredOn(stretch -> stage.state(stretch.segment()).stopped())
        .anyMatch(stretch -> stretch.inspection() == null)
        .allSatisfy(
            stretch ->
                assertThat(
                        tasks.stream()
                            .filter(
                                task ->
                                    task.site().segment().equals(stretch.segment())
                                        && task.site().covers(InspectionSite.of(stretch)))
                            .map(task -> task.due().method())
                            .max(Comparator.naturalOrder())
                            .orElse(null))
                    .as(stretch.toString())
                    .isEqualTo(stretch.inspection()));
    assertThat(stage.heartbeat().stopped())
        .allMatch(segment -> staff.next(segment) == NextStep.INSPECT);
  }

  @Test
  void aStopForWhichTheTableAsksNothingIsReleasedWithANote() {
    stage.with(
        RailwayAssets.NONE.withTable(
            new InspectionTable(
                List.of(
                    new InspectionRule(
                        StructureKind.TRACK,
                        500.0,
                        null,
                        null,
                        new InspectionDue(Inspection.FULL_LINE, 30))))));

    locatedEarthquake().pass(60);

    assertThat(stage.record.tasks).isEmpty();
    assertThat(staff.next(SOUTH)).isEqualTo(NextStep.RELEASE);
    stage.crash().recover().pass(20);
    assertThat(staff.next(SOUTH)).isEqualTo(NextStep.RELEASE);
    assertThat(staff.releaseWithANote(SOUTH)).isEqualTo(Outcome.DONE);
  }

  @Test
  void aSegmentThatRunsIsStoppedWhereAStructuresOwnBoundCallsForACrew() {
    stage
        .set("stop.probability", "0.9")
        .set("release.probability", "0.5")
        .with(
            RailwayAssets.NONE.withStructures(
                List.of(
                    new Structure(
                        "weak",
                        "Old bank",
                        StructureKind.SLOPE,
                        "Test line",
                        120.2,
                        120.6,
                        null,
                        new Structure.OwnBounds(null, null, 1.0, null)))));
    stage.with(
        new Segments(
            List.of(
                Stage.segment(SOUTH, 0),
                Stage.segment(MIDDLE, 60),
                new Segment(
                    NORTH, NORTH, "Test line", List.of(at(120, 0), at(180, 0)), 18.0, List.of()))));

    locatedEarthquake().pass(90);

    assertThat(stage.orders(NORTH)).endsWith("stop INSPECTION_DUE");
    assertThat(staff.tasks(NORTH)).anyMatch(task -> "weak".equals(task.site().structure()));
  }

  @Test
  void eachStructureGoesByItsOwnRuleAndAStrandedTrainComesFirst() {
    stage
        .with(new OneTrain(stage.now, stage.now.plusSeconds(600)))
        .with(
            RailwayAssets.NONE.withStructures(
                List.of(
                    new Structure(
                        "cut",
                        "Cutting",
                        StructureKind.SLOPE,
                        "Test line",
                        40.8,
                        41.3,
                        "hill",
                        Structure.OwnBounds.NONE),
                    new Structure("long", "Tunnel", StructureKind.TUNNEL, "Test line", 2, 20))));

    southShakes(130);

    assertThat(staff.tasks(SOUTH).subList(0, 2))
        .extracting(
            task -> task.site().structure(),
            task -> task.site().kmFrom(),
            task -> task.site().kmTo(),
            task -> task.due().method(),
            InspectionTask::team)
        .containsExactly(
            tuple("long", 2.0, 20.0, Inspection.SLOW_RUN, null),
            tuple("cut", 40.8, 41.3, Inspection.FULL_LINE, "hill"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 60})
  void aBareNoteReleasesNothingUntilEveryTaskHasPassed(double afterS) {
    stage.shakes("W-SOUTH", 508, 3).pass(afterS);

    assertThat(staff.releaseWithANote(SOUTH)).isEqualTo(Outcome.INSPECTION_MISSING);
    assertThat(staff.resume(SOUTH, SpeedChange.limit(30))).isEqualTo(Outcome.INSPECTION_MISSING);
    List<InspectionTask> tasks = staff.tasks(SOUTH);
    tasks.stream().skip(1).forEach(staff::pass);
    staff.assign(tasks.get(0));
    assertThat(staff.releaseWithANote(SOUTH)).isEqualTo(Outcome.INSPECTION_MISSING);

    staff.pass(tasks.get(0));
    assertThat(staff.next(SOUTH)).isEqualTo(NextStep.RELEASE);
    assertThat(staff.releaseWithANote(SOUTH)).isEqualTo(Outcome.DONE);
    assertThat(stage.pass(300).orders(SOUTH))
        .containsExactly("stop MEASURED_SHAKING", "release DISPATCHER");
    assertThat(stage.record.tasks.values()).allMatch(InspectionTask::closed);
  }

  @Test
  void aReleasesInspectionPassesOpenTasksInItsSendersNameButNeverAFailedOne() {
    southShakes(50);
    InspectionTask damaged = staff.tasks(SOUTH).get(0);
    InspectionTask other = staff.tasks(SOUTH).get(1);
    staff.fail(damaged);

    assertThat(stage.releaseByHand(SOUTH)).isEqualTo(Outcome.INSPECTION_FAILED);
    assertThat(staff.now(other).state()).isEqualTo(State.DUE);
    assertThat(staff.pass(damaged))
        .as("a pass from before the failure")
        .isEqualTo(Outcome.OUTDATED_REPORT);
    staff.assign(damaged);
    assertThat(staff.next(SOUTH)).isEqualTo(NextStep.REPAIR);

    staff.pass(staff.now(damaged));
    assertThat(stage.releaseByHand(SOUTH)).isEqualTo(Outcome.DONE);
    assertThat(staff.now(other).result())
        .extracting(InspectionTask.Result::by, InspectionTask.Result::note)
        .containsExactly("dispatcher", "Walked the line");
    assertThat(staff.now(damaged).result().by()).isEqualTo("crew");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rule11AStrongerAftershockReopensTasksAndVoidsTheReportsOnTheirWay(boolean restarted) {
    southShakes(200);
    List<InspectionTask> read = staff.tasks(SOUTH);
    staff.pass(read.get(0));
    if (restarted) {
      stage.crash().recover();
    }
    assertThat(staff.now(read.get(0)).state()).isEqualTo(State.PASSED);
    stage.pass(600);
    assertThat(staff.tasks(SOUTH))
        .hasSameSizeAs(read)
        .filteredOn(InspectionTask::open)
        .hasSize(read.size() - 1);

    southShakes(260);

    assertThat(staff.pass(read.get(1))).isEqualTo(Outcome.OUTDATED_REPORT);
    assertThat(staff.tasks(SOUTH)).hasSameSizeAs(read).allMatch(InspectionTask::open);
  }

  @Test
  void aWeakerAftershockLeavesWhatHasPassedAndGetsTheLighterTaskThatItCallsFor() {
    southShakes(200);
    staff.passAll(SOUTH);

    stage.pass(600).shakes("W-SOUTH", 20, 3).pass(60);
    assertThat(staff.next(SOUTH)).isEqualTo(NextStep.RELEASE);

    southShakes(50);
    assertThat(staff.tasks(SOUTH))
        .extracting(task -> task.due().method(), InspectionTask::state)
        .containsOnly(
            tuple(Inspection.FULL_LINE, State.PASSED), tuple(Inspection.SLOW_RUN, State.DUE));
  }

  @Test
  void damageThatIsReportedAfterTheReleaseStopsTheSegmentAgain() {
    southShakes(50);
    InspectionTask task = staff.tasks(SOUTH).get(0);
    stage.releaseByHand(SOUTH);
    stage.pass(60).crash().recover();

    staff.fail(staff.now(task));

    assertThat(stage.orders(SOUTH)).endsWith("release DISPATCHER", "stop INSPECTION_DUE");
    assertThat(stage.crash().recover().pass(20).releaseByHand(SOUTH))
        .isEqualTo(Outcome.INSPECTION_FAILED);
  }

  @Test
  void aFailureThatArrivesTwiceDoesNotUndoTheLaterPass() {
    southShakes(50);
    InspectionTask task = staff.tasks(SOUTH).get(0);
    TaskAction failure = staff.action(TaskAction.Kind.FAIL, task);
    staff.send(failure);
    staff.pass(staff.now(task));

    assertThat(staff.send(failure)).isEqualTo(Outcome.DONE);
    assertThat(staff.now(task).state()).isEqualTo(State.PASSED);
  }

  @Test
  void anInspectionOwedAtNightIsTasksTooAndTheirLimitsFollowBeforeTheFirstTrain() {
    stage.with(OneTrain.dueIn(stage, 45)).seesP("CAPE", 6.2, 16).pass(1).seesS("CAPE").pass(300);
    assertThat(stage.orders(NORTH)).endsWith("release NO_TRAINS");
    assertThat(staff.next(NORTH)).isEqualTo(NextStep.INSPECT);

    staff.passAll(NORTH);

    assertThat(stage.hold(NORTH).lift().inspectionOwed()).isFalse();
    assertThat(staff.limitsTold(NORTH)).isNotEmpty();
    assertThat(stage.pass(40 * 60).standing(NORTH)).isEmpty();
  }

  @Test
  void anInspectionThatTheFirstReleaseLeftOwingBecomesTasks() {
    Lift owing =
        new Lift(stage.now, ReleaseReason.NO_TRAINS, Evidence.of("trains.none"), null, null, true);
    stage.holds.put(
        "old",
        new Hold(
            "old",
            NORTH,
            "gone",
            StopReason.P_WAVE_ESTIMATE,
            stage.now,
            Evidence.of("stop.estimate"),
            null,
            90.0,
            null,
            false,
            List.of(),
            owing));

    stage.crash().recover().pass(1);

    assertThat(stage.orders(NORTH)).containsExactly("stop INSPECTION_DUE");
    assertThat(staff.releaseWithANote(NORTH)).isEqualTo(Outcome.INSPECTION_MISSING);
    staff.passAll(NORTH);
    assertThat(staff.releaseWithANote(NORTH)).isEqualTo(Outcome.DONE);
  }

  @Test
  void aStopThatNoShakingStandsBehindHasNoTaskAndSaysWhatToDo() {
    stage.stopByHand(SOUTH);
    assertThat(staff.next(SOUTH)).isEqualTo(NextStep.RELEASE);

    stage.crash().recover(true).pass(20);

    assertThat(staff.next(NORTH)).isEqualTo(NextStep.RECORD_INSPECTION);
    assertThat(staff.releaseWithANote(NORTH)).isEqualTo(Outcome.DONE);
    assertThat(stage.record.tasks).isEmpty();
  }

  @Test
  void aSecondPersonApprovesEachStepAfterMeasuredShakingAndOnlyWhatWasAsked() {
    stage.set("release.second_person", "true").stopByHand(NORTH);
    assertThat(stage.releaseByHand(NORTH)).isEqualTo(Outcome.DONE);
    southShakes(50);
    assertThat(stage.releaseByHand(SOUTH)).isEqualTo(Outcome.AWAITS_APPROVAL);
    assertThat(staff.tasks(SOUTH)).allMatch(InspectionTask::open);
    String voided = stage.state(SOUTH).restart().approval().id();
    southShakes(50);
    assertThat(staff.approve(SOUTH, voided, "suzuki")).isEqualTo(Outcome.NOTHING_TO_APPROVE);

    staff.passAll(SOUTH);
    assertThat(staff.resume(SOUTH, SpeedChange.limit(70))).isEqualTo(Outcome.AWAITS_APPROVAL);
    String asked = stage.state(SOUTH).restart().approval().id();
    assertThat(staff.approve(SOUTH, asked, "SATO")).isEqualTo(Outcome.SAME_PERSON);
    assertThat(staff.limitsTold(SOUTH)).isEmpty();
    assertThat(staff.approve(SOUTH, asked, "suzuki")).isEqualTo(Outcome.DONE);

    assertThat(staff.limitsTold(SOUTH)).containsExactly(70);
    stage.crash().recover().pass(2);
    assertThat(staff.resume(SOUTH, SpeedChange.fullSpeed())).isEqualTo(Outcome.AWAITS_APPROVAL);
  }
}
