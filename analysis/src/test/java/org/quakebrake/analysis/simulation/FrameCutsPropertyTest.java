package org.quakebrake.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.history.History;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.stream.StationFeed;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.timetable.Traffic;

class FrameCutsPropertyTest {
  private static final SyntheticLine LINE = new SyntheticLine(4);
  private static final List<Frame> WHOLE =
      LINE.record(110, SyntheticLine.quake(6.2, 10, SyntheticLine.at(120, 40)));
  private static final List<Observation> OBSERVATIONS = LINE.simulation().observe(WHOLE);
  private static final List<Order> ORDERS = orders(OBSERVATIONS);

  @ParameterizedTest
  @CsvSource({
    "1, 0.05, 0.3",
    "2, 0.05, 0.3",
    "3, 0.05, 2",
    "4, 0.05, 10",
    "5, 0.05, 10",
    "6, 10, 10"
  })
  void theOrdersDoNotDependOnHowSamplesAreCutIntoFrames(long seed, double leastS, double mostS) {
    Random random = new Random(seed);
    int least = (int) Math.round(leastS * Ground.RATE_HZ);
    int most = (int) Math.round(mostS * Ground.RATE_HZ);
    List<Observation> observations = new ArrayList<>();
    for (int index = 0; index < WHOLE.size(); index++) {
      Frame whole = WHOLE.get(index);
      // The feed is given the frames directly, since a simulation would cut them to a second.
      StationFeed feed =
          new StationFeed(LINE.stations.get(index), Settings.defaults(), observations::add);
      int from = 0;
      while (from < whole.length()) {
        int to = Math.min(whole.length(), from + random.nextInt(least, most + 1));
        feed.accept(whole.slice(from, to), whole.timeOf(to));
        from = to;
      }
    }
    observations.sort(Comparator.comparing(Observation::at).thenComparing(Observation::station));

    assertThat(observations).isEqualTo(OBSERVATIONS);
    assertThat(ORDERS).extracting(Order::kind).contains(Order.Kind.STOP, Order.Kind.RELEASE);
    assertThat(orders(observations)).isEqualTo(ORDERS);
  }

  private static List<Order> orders(List<Observation> observations) {
    // With this chance the farthest segment is released, so both kinds of order are compared.
    Settings settings = Settings.defaults().with("release.probability", "0.3");
    return new Simulation(
            settings, LINE.stations, SyntheticLine.SEGMENTS, Traffic.UNKNOWN, History.EMPTY)
        .decide(observations, (observation, engine) -> {})
        .orders();
  }
}
