package org.quakebrake.ejb.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.messaging.ObservationBuffer;

class PendingObservationsTest {
  private static final Instant NOON = Instant.parse("2026-03-10T12:00:00Z");
  private static final double URGENT_GAL = 2;

  private final PendingObservations pending = new PendingObservations();

  @Test
  @Timeout(60)
  void whatCouldStopATrainGoesAtOnceBehindItsStationsEarlierReports() throws InterruptedException {
    for (Observation urgent :
        List.of(
            shaking(5),
            new Shaking("A", NOON, 1, 0, 0, true),
            new Detection("A", NOON, NOON, Detection.Verdict.PENDING, null, 0, null, List.of()))) {
      pending.add(shaking(0.1), URGENT_GAL);
      pending.frameDone(NOON.minusSeconds(1));
      pending.add(urgent, URGENT_GAL);
      pending.frameDone(NOON);

      assertThat(pending.take(Duration.ofDays(1)))
          .isEqualTo(new Input.Observed(List.of(shaking(0.1), urgent), NOON));
    }
  }

  @Test
  void routineReportsShareAMessageAndGiveWayWhenTheBrokerIsAway() throws InterruptedException {
    for (int report = 0; report < ObservationBuffer.LIMIT + 10; report++) {
      pending.add(shaking(0.1), URGENT_GAL);
      pending.frameDone(NOON);
    }
    pending.add(shaking(80), URGENT_GAL);

    Input.Observed taken = pending.take(Duration.ZERO);

    assertThat(taken.frameArrived()).isNull();
    assertThat(taken.observations()).hasSizeLessThan(20).endsWith(shaking(80));
  }

  private static Shaking shaking(double gal) {
    return new Shaking("A", NOON, gal, 0, 0, false);
  }
}
