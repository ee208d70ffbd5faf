package org.quakebrake.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.engine.Stage.MIDDLE;
import static org.quakebrake.core.engine.Stage.NORTH;
import static org.quakebrake.core.engine.Stage.SOUTH;
import static org.quakebrake.core.engine.Stage.STATIONS;
import static org.quakebrake.core.engine.Stage.at;
import static org.quakebrake.core.engine.Stage.segment;
import static org.quakebrake.core.engine.Stage.shaking;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.history.History;
import org.quakebrake.core.timetable.Traffic;

/** Throws random events at the engine, and checks what train control was told after each. */
@Tag("engine")
class HoldsPropertyTest {
  private static final List<String> SEGMENT_IDS = List.of(SOUTH, MIDDLE, NORTH);

  @Test
  void noSegmentWithAHoldIsEverReleased() {
    Set<String> reasonsSeen = new HashSet<>();
    for (int seed = 0; seed < 60; seed++) {
      Run run = new Run(seed);
      for (int step = 0; step < 70; step++) {
        run.step();
      }
      run.stage.sent.forEach(order -> reasonsSeen.add(order.reason()));
    }

    assertThat(reasonsSeen)
        .containsAll(
            Stream.concat(Stream.of(StopReason.values()), Stream.of(ReleaseReason.values()))
                .map(Enum::name)
                .toList());
  }

  private static final class Run {
    final Stage stage = new Stage();
    final Random random;
    final int seed;
    final Map<String, Order> told = new HashMap<>();
    final Set<Order> heard = new HashSet<>();
    final Map<String, Hold> journalled = new HashMap<>();
    long highestSequence;
    int serial;

    Run(int seed) {
      this.seed = seed;
      random = new Random(seed * 7919L);
      stage.set("stop.method", seed % 5 < 3 ? "probability" : "damage_area");
      stage.set("release.policy", seed % 4 == 0 ? "published" : "guarded");
      stage
          .with(seed % 3 == 0 ? Histories.offshore(150) : History.EMPTY)
          .with(seed % 2 == 0 ? OneTrain.dueIn(stage, 35) : Traffic.UNKNOWN);
      stage.onJournal = this::journalled;
      stage.onOrder = this::told;
    }

    void step() {
      String station = STATIONS.get(random.nextInt(STATIONS.size())).id();
      String segment = SEGMENT_IDS.get(random.nextInt(SEGMENT_IDS.size()));
      switch (random.nextInt(20)) {
        case 0, 1 ->
            stage.seesP(
                station,
                random.nextDouble(4, 7.5),
                random.nextDouble(5, 90),
                random.nextDouble(60));
        case 2, 3 -> stage.seesS(station);
        case 4 -> stage.callsItNoise(station);
        case 5 -> stage.shakes(station, Math.pow(10, random.nextDouble(0.5, 2.4)), 2);
        case 6 -> stage.fallsSilent(station).pass(random.nextInt(25)).shakes(station, 0.1);
        case 7 ->
            stage.warn(
                stage.telegram(++serial, random.nextDouble(5, 7), at(random.nextDouble(180), 25)));
        case 8 -> stage.warn(stage.cancellation(serial));
        case 9 -> stage.stopByHand(segment);
        case 10, 11, 12 -> stage.releaseByHand(segment);
        case 13 ->
            stage.act(
                Action.Kind.RELEASE,
                segment,
                "From an old screen",
                stage.holdIds(segment).stream().skip(1).toList(),
                "Walked");
        case 14 ->
            stage
                .pass(0.1)
                .crash()
                .pass(random.nextInt(3))
                .shakes(station, random.nextInt(5) == 0 ? 60 : 1, 1)
                .recover();
        case 15 ->
            stage
                .database(false, random.nextBoolean())
                .pass(random.nextInt(20))
                .shakes(station, random.nextInt(3) == 0 ? 60 : 1, 1)
                .database(true, true);
        case 16 ->
            stage.observe(shaking(station, stage.now.minusSeconds(40), random.nextDouble(10, 55)));
        default -> stage.pass(random.nextInt(50));
      }
      stage.pass(random.nextInt(1, 12) / 10.0);
      for (Hold hold : journalled.values()) {
        if (hold.stands()) {
          assertThat(told.get(hold.segment()).kind())
              .as("seed %d: %s", seed, hold)
              .isEqualTo(Order.Kind.STOP);
          assertThat(stage.holdIds(hold.segment())).as("seed %d", seed).contains(hold.id());
        }
      }
    }

    void journalled(Entry entry) {
      if (entry instanceof Entry.OfHold changed) {
        Hold hold = changed.hold();
        journalled.put(hold.id(), hold);
        if (!hold.stands()
            && (hold.manual() || (hold.measured() != null && hold.measured().atLimit()))) {
          assertThat(hold.lift().reason())
              .as("seed %d: %s", seed, hold)
              .isEqualTo(ReleaseReason.DISPATCHER);
        }
      }
    }

    void told(Order order) {
      if (order.kind() == Order.Kind.RELEASE) {
        assertThat(journalled.values())
            .as("seed %d: %s", seed, order)
            .noneMatch(hold -> hold.stands() && hold.segment().equals(order.segment()));
        assertThat(stage.deliveries)
            .as("seed %d: stored before sent", seed)
            .containsKey(order.id());
      }
      if (heard.add(order)) {
        assertThat(order.sequence()).as("seed %d", seed).isGreaterThan(highestSequence);
        highestSequence = order.sequence();
        told.put(order.segment(), order);
      }
    }
  }
}
