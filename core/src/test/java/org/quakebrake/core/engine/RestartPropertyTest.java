package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.MIDDLE;
import static org.quakebrake.core.engine.Stage.SOUTH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.engine.Action.Outcome;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.InspectionTask.State;

/**
 * Throws shaking, reports, limits and crashes at the engine, and judges what train control hears.
 */
@Tag("engine")
class RestartPropertyTest {
  private static final List<String> SEGMENTS = List.of(SOUTH, MIDDLE);

  @Test
  void noTrainRunsFasterWhileATaskIsOpenOrFailedAndAnOlderClientSeesAStop() {
    Set<Outcome> outcomes = new HashSet<>();
    int raises = 0;
    for (int seed = 0; seed < 30; seed++) {
      Night night = new Night(seed);
      for (int step = 0; step < 80; step++) {
        outcomes.add(night.step());
      }
      raises += night.raises;
    }
    assertThat(raises).isGreaterThan(50);
    assertThat(outcomes)
        .contains(
            Outcome.INSPECTION_MISSING,
            Outcome.INSPECTION_FAILED,
            Outcome.OUTDATED_REPORT,
            Outcome.RESTRICTED,
            Outcome.NOT_READY);
  }

  private static final class Night {
    final Stage stage = new Stage();
    final RestartStaff staff = new RestartStaff(stage);
    final Random random;
    final int seed;
    final Map<String, InspectionTask> journalled = new HashMap<>();
    final Map<String, Hold> holds = new HashMap<>();
    final List<InspectionTask> read = new ArrayList<>();
    final Map<String, Order> newest = new HashMap<>();

    /** The lowest limit in each segment's last heartbeat; 0 where trains stand. */
    final Map<String, Integer> lowest = new HashMap<>();

    /** The segments that were restricted by hand in this step, which is not stored first. */
    final Set<String> justRestricted = new HashSet<>();

    int raises;

    Night(int seed) {
      this.seed = seed;
      random = new Random(seed * 104_729L);
      stage.onJournal =
          entry -> {
            if (entry instanceof Entry.OfTask of) {
              journalled.put(of.task().id(), of.task());
              read.add(of.task());
            } else if (entry instanceof Entry.OfHold of) {
              holds.put(of.hold().id(), of.hold());
            }
          };
      stage.onOrder =
          order -> {
            if (!order.equals(newest.put(order.segment(), order))
                && order.kind() == Order.Kind.RELEASE) {
              requireClear(order.segment());
              assertThat(stored(order.segment()))
                  .as("seed %d: released under a restriction", seed)
                  .isEmpty();
            }
          };
    }

    Outcome step() {
      String segment = SEGMENTS.get(random.nextInt(SEGMENTS.size()));
      Outcome outcome = Outcome.DONE;
      int limit = 30 + 40 * random.nextInt(5);
      justRestricted.clear();
      switch (random.nextInt(20)) {
        case 0 ->
            stage
                .shakes(
                    segment.equals(SOUTH) ? "W-SOUTH" : "W-MIDDLE", random.nextDouble(30, 250), 2)
                .pass(random.nextInt(20));
        case 1 -> stage.stopByHand(segment);
        case 2, 3, 4 -> staff.passAll(segment);
        case 5 ->
            outcome = read.isEmpty() ? outcome : staff.pass(read.get(random.nextInt(read.size())));
        case 6 ->
            outcome =
                read.isEmpty() || random.nextBoolean()
                    ? outcome
                    : staff.fail(read.get(random.nextInt(read.size())));
        case 7 -> {
          justRestricted.add(segment);
          outcome = staff.restrict(segment, null, null, limit);
        }
        case 8 -> outcome = stage.releaseByHand(segment);
        case 9 -> outcome = staff.releaseWithANote(segment);
        case 10, 11 -> outcome = staff.resume(segment, SpeedChange.limit(limit));
        case 12 -> outcome = staff.resume(segment, SpeedChange.byTable());
        case 13, 14 -> outcome = staff.resume(segment, SpeedChange.raise(null, limit));
        case 15 -> outcome = staff.resume(segment, SpeedChange.fullSpeed());
        case 16 -> (random.nextBoolean() ? stage.takeOver() : stage.crash()).recover();
        case 17 -> stage.database(false, random.nextBoolean());
        default -> stage.database(true, true);
      }
      Heartbeat beat = stage.pass(1).heartbeat();
      SEGMENTS.forEach(id -> judge(id, beat));
      return outcome;
    }

    private void judge(String segment, Heartbeat beat) {
      List<Integer> limits =
          beat.restricted().stream()
              .filter(one -> one.segment().equals(segment))
              .map(Heartbeat.Restricted::limitKmH)
              .toList();
      boolean stopped = beat.stopped().contains(segment);
      int now = limits.stream().min(Integer::compare).orElse(stopped ? 0 : Integer.MAX_VALUE);
      if (now > 0) {
        requireClear(segment);
      }
      if (!limits.isEmpty()) {
        assertThat(stopped && newest.get(segment).kind() == Order.Kind.STOP)
            .as("seed %d: an older client sees a stop", seed)
            .isTrue();
        if (now > lowest.getOrDefault(segment, Integer.MAX_VALUE)
            && !justRestricted.contains(segment)) {
          raises++;
          assertThat(stored(segment))
              .as("seed %d: stored before it is told", seed)
              .isEqualTo(limits);
        }
      }
      lowest.put(segment, now);
    }

    private List<Integer> stored(String segment) {
      return Stream.ofNullable(stage.record.speeds.get(segment))
          .flatMap(notice -> notice.restrictions().stream())
          .map(SpeedRestriction::limitKmH)
          .toList();
    }

    private void requireClear(String segment) {
      assertThat(journalled.values())
          .as("seed %d: trains run on %s", seed, segment)
          .noneMatch(task -> task.site().segment().equals(segment) && task.state() != State.PASSED);
      assertThat(holds.values())
          .as("seed %d: trains run on %s", seed, segment)
          .noneMatch(hold -> hold.segment().equals(segment) && hold.stands());
    }
  }
}
