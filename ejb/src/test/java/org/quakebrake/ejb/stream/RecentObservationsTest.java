package org.quakebrake.ejb.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.ejb.node.Stopwatch;

class RecentObservationsTest {
  private static final Shaking WEAK = new Shaking("weak", Instant.EPOCH, 9, 0, 0, false);
  private static final Shaking STRONG = new Shaking("strong", Instant.EPOCH, 90, 0, 0, false);
  private static final Shaking CALM = new Shaking("calm", Instant.EPOCH, 0.1, 0, 0, false);

  private long nowNs;
  private final RecentObservations recent = new RecentObservations(new Stopwatch(() -> nowNs));

  @Test
  void aNewLeaderIsToldOfEachStationThatSawSomethingTheHardestShakenFirst() {
    recent.add(List.of(WEAK, CALM, STRONG));
    pass(30, true);

    assertThat(forNewLeader()).containsExactly(STRONG, WEAK);
    assertThat(forNewLeader()).as("should that one die too").containsExactly(STRONG, WEAK);
  }

  @Test
  void nothingAgesWhileThereIsNoLeader() {
    recent.add(List.of(STRONG));
    pass(7200, false);
    assertThat(forNewLeader()).containsExactly(STRONG);

    pass(41, true);
    assertThat(forNewLeader()).isEmpty();
  }

  private List<Observation> forNewLeader() {
    return recent.forNewLeader(one -> PendingObservations.isUrgent(one, 2));
  }

  private void pass(int seconds, boolean leaderWorks) {
    for (int second = 0; second < seconds; second++) {
      nowNs += TimeUnit.SECONDS.toNanos(1);
      recent.age(leaderWorks);
    }
  }
}
