package org.quakebrake.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.analysis.simulation.SyntheticLine.at;
import static org.quakebrake.analysis.simulation.SyntheticLine.quake;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.station.Frame;

/** Several earthquakes in one run. */
class EachAfreshTest {
  private static final SyntheticLine LINE = new SyntheticLine(2);
  private static final List<Frame> FIRST = LINE.record(45, quake(7.0, 10, at(135, 30)));

  @Test
  void aLaterEarthquakeGetsTheOrdersThatItWouldGetAlone() {
    List<Frame> later = moved(Duration.ofDays(3650));
    List<Order> alone = LINE.play(later).orders();

    List<Order> orders = LINE.simulation().runEach(both(later), List.of()).orders();

    assertThat(alone).isNotEmpty();
    assertThat(orders).endsWith(alone.toArray(Order[]::new)).hasSize(2 * alone.size());
    assertThat(orders).extracting(Order::sequence).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void carryingOnLeavesTheFirstEarthquakesStopsStanding() {
    List<Frame> later = moved(Duration.ofDays(1));

    List<Order> orders = LINE.simulation().run(both(later), List.of()).orders();

    assertThat(orders)
        .isNotEmpty()
        .allMatch(order -> order.issued().isBefore(later.get(0).start()));
  }

  @Test
  void recordsThatFollowWithinMinutesAreOneSequence() {
    assertThat(EarthquakeRecords.apart(both(moved(Duration.ofMinutes(5))), List.of())).hasSize(1);
    assertThat(EarthquakeRecords.apart(both(moved(Duration.ofMinutes(6))), List.of())).hasSize(2);
  }

  private static List<Frame> moved(Duration later) {
    return FIRST.stream().map(frame -> frame.startingAt(frame.start().plus(later))).toList();
  }

  private static List<Frame> both(List<Frame> later) {
    return Stream.concat(later.stream(), FIRST.stream()).toList();
  }
}
