package org.quakebrake.ejb.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.ShakingLevel;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.inspection.InspectionNeed;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.ejb.control.SpeedNotices;
import org.quakebrake.ejb.journal.JournalStore;
import org.quakebrake.ejb.storage.TestDatabase;

class InspectionTasksStoreTest {
  private static final Instant NOW = Instant.parse("2026-03-10T02:00:00Z");
  private static final byte[] JPEG = Arrays.copyOf(new byte[] {-1, -40, -1}, 64);

  @ParameterizedTest
  @EnumSource
  void tasksComeBackWholeAndRankedAndARecoveryHasThoseNotClosed(TestDatabase database) {
    InspectionTask walk =
        task(1, Measured.Inspection.FULL_LINE, InspectionTask.Stranded.NONE).assignedTo("北班");
    InspectionTask train =
        task(2, Measured.Inspection.SLOW_RUN, InspectionTask.Stranded.ON_SITE)
            .failed(new InspectionTask.Result(NOW, "crew", "佐藤", "Pier 7"), 9);
    InspectionTask onlyALimit = task(3, Measured.Inspection.NONE, InspectionTask.Stranded.NONE);
    InspectionTask closed =
        task(4, Measured.Inspection.FULL_LINE, InspectionTask.Stranded.ON_SITE).filed();
    database.run(
        beans -> {
          InspectionTasks tasks = beans.get(InspectionTasks.class);
          List.of(closed, walk, train, onlyALimit).forEach(task -> tasks.store(task, 2));
          tasks.store(walk.filed(), 1);
          beans.settle();

          assertThat(tasks.search(TaskFilter.ofAlert("quake"), 0, 9))
              .containsExactly(train, walk, closed);
          assertThat(
                  tasks.search(
                      new TaskFilter(null, "a~b", InspectionTask.State.ASSIGNED, "北班", true), 0, 9))
              .containsExactly(walk);
          assertThat(beans.get(JournalStore.class).recover().recovered().tasks())
              .containsExactly(walk, train, onlyALimit);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aReportThatIsStoredTwiceHasItsPhotographsOnceAndATaskTakesOnlySoMany(TestDatabase database) {
    InspectionTask task = task(1, Measured.Inspection.FULL_LINE, InspectionTask.Stranded.NONE);
    List<Photograph> five = Photograph.checked(Collections.nCopies(5, JPEG));
    database.run(
        beans -> {
          InspectionTasks tasks = beans.get(InspectionTasks.class);
          for (int time = 0; time < 2; time++) {
            tasks.attach(task.id(), "report", five);
            tasks.store(
                new Entry.OfTaskAction(
                    NOW,
                    new TaskAction("report", TaskAction.Kind.PASS, task, "crew", "佐藤", "", 1),
                    Action.Outcome.DONE));
            beans.settle();
          }

          List<TaskEvent> events = tasks.eventsOf(List.of(task.id()));
          assertThat(events).singleElement().matches(event -> event.photographs().size() == 5);
          assertThat(tasks.photograph(events.get(0).photographs().get(4)).orElseThrow().bytes())
              .isEqualTo(JPEG);
          assertThat(tasks.eventsOf(List.of())).isEmpty();
          assertThat(
                  IntStream.range(0, 12)
                      .filter(more -> tasks.attach(task.id(), "more" + more, five))
                      .count())
              .isEqualTo(9);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aRecoveryHasEachSegmentsNewestSpeedNotice(TestDatabase database) {
    SpeedRestriction slow =
        new SpeedRestriction(
            "r", "a~b", 1, 2.5, 45, SpeedRestriction.Origin.HAND, "sato", "Slope", NOW);
    SpeedNotice newest =
        new SpeedNotice("n2", 2, "a~b", List.of(slow.raisedTo(70), slow), NOW, null, 7L);
    database.run(
        beans -> {
          beans.get(SpeedNotices.class).store(newest, 1);
          beans
              .get(SpeedNotices.class)
              .store(new SpeedNotice("n1", 1, "a~b", List.of(slow), NOW, "sato", null), 2);
          beans.settle();

          assertThat(beans.get(JournalStore.class).recover().recovered().speeds())
              .containsExactly(newest);
        });
  }

  @Test
  void whatIsNoPictureOrTooLargeIsRefusedByItsNumber() {
    byte[] script = "<svg onload='alert(1)'></svg>".getBytes(StandardCharsets.UTF_8);

    assertThatThrownBy(() -> Photograph.checked(List.of(JPEG, script)))
        .hasMessageContaining("photograph 2 is not a JPEG");
    assertThatThrownBy(() -> Photograph.checked(List.of(new byte[0])))
        .hasMessageContaining("photograph 1 is not a JPEG");
    assertThatThrownBy(
            () -> Photograph.checked(List.of(Arrays.copyOf(JPEG, Photograph.MOST_BYTES + 1))))
        .hasMessageContaining("larger than 4 MB");
  }

  private static InspectionTask task(
      int km, Measured.Inspection method, InspectionTask.Stranded stranded) {
    InspectionSite site =
        new InspectionSite(
            "a~b",
            "Line",
            km,
            km + 1,
            new Position(38, 140),
            km == 1 ? "bridge" : null,
            StructureKind.BRIDGE);
    return InspectionTask.of(
        new InspectionNeed(
            site, new InspectionDue(method, 70), new ShakingLevel(20, 200, 5), "quake"),
        true,
        stranded,
        null,
        NOW,
        km);
  }
}
