package org.quakebrake.formats.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.formats.stream.StreamFixture.CALM;
import static org.quakebrake.formats.stream.StreamFixture.at;
import static org.quakebrake.formats.stream.StreamFixture.record;
import static org.quakebrake.formats.stream.StreamFixture.strongQuakeAt;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;

/** Data that is not of the present. */
class ClockAndBacklogTest {
  private final StreamFixture rig = new StreamFixture();

  @Test
  void hoursOfBacklogGiveNoOrderAndLeaveLiveFramesUndisturbed() {
    Ground earlier = CALM.with(new Quake(at(-7150), StreamFixture.PLACE.moved(90, 40), 10, 4.5));
    List<Frame> backlog = record(earlier, -7200, -6950).cut(100);
    List<Frame> live = record(strongQuakeAt(10), 0, 25).cut(10);

    for (int i = 0; i < live.size(); i++) {
      rig.send(live.get(i), live.get(i).end());
      assertThat(rig.registry.recent("W1").end()).isEqualTo(live.get(i).end());
      rig.send(backlog.get(i), live.get(i).end());
    }

    StreamFixture undisturbed = new StreamFixture().play(record(strongQuakeAt(10), 0, 25));
    assertThat(rig.orders).isEqualTo(undisturbed.orders).hasSize(1);
    assertThat(rig.seen(Detection.class)).isEqualTo(undisturbed.seen(Detection.class));
    assertThat(rig.health().state()).isEqualTo(StationHealth.State.OK);
    assertThat(rig.health().delayS()).isCloseTo(0, within(0.01));
  }

  @Test
  void aBacklogThatCatchesUpGoesOnLiveWithItsFiltersSettled() {
    rig.play(record(CALM, 0, 5)).waitUntil(at(200));

    record(CALM, 5, 200).cut(100).forEach(frame -> rig.send(frame, at(200)));
    rig.play(record(strongQuakeAt(197), 200, 215));

    assertThat(rig.faults()).doesNotContain(Fault.Kind.GAP);
    assertThat(rig.orders)
        .singleElement()
        .extracting(Order::reason)
        .asString()
        .startsWith("P_WAVE");
  }

  @Test
  void safetyRule7LateFramesThatReachedTheLimitStopTheSegmentForInspection() {
    rig.play(record(CALM, 0, 5));

    record(strongQuakeAt(-590), -600, -560).cut(100).forEach(frame -> rig.send(frame, at(5)));

    assertThat(rig.seen(Detection.class)).isEmpty();
    assertThat(rig.orders).extracting(Order::reason).containsExactly("INSPECTION_DUE");
  }

  @Test
  void shakingThatIsSentAfterTheFramesBeyondItStillStops() {
    rig.play(record(CALM, 0, 5)).play(record(CALM, 25, 28));

    record(strongQuakeAt(7), 5, 25).cut(100).forEach(frame -> rig.send(frame, at(28)));

    assertThat(rig.orderKinds()).containsExactly(Order.Kind.STOP);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-3600, -300, 300, 3600, 20})
  void aClockThatIsWrongFromTheStartMarksTheStationFaulty(double errorS) {
    playWithClockError(record(CALM, 0, 20), errorS);

    assertThat(rig.health().state()).isEqualTo(StationHealth.State.FAULTY);
    assertThat(rig.health().fault()).isEqualTo(Fault.Kind.CLOCK);
    assertThat(rig.health().delayS()).isCloseTo(-errorS, within(0.01));
    assertThat(rig.seen(Fault.class)).as("told every second").hasSize(20);
    assertThat(rig.seen(Shaking.class)).as("no evidence of calm").isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-300, -45, -12, -2, 8, 300})
  void aClockThatJumpsMarksTheStationFaultyUntilItIsRightAgain(double jumpS) {
    rig.play(record(CALM, 0, 60));

    playWithClockError(record(CALM, 60, 65), jumpS);
    assertThat(rig.health().state()).isEqualTo(StationHealth.State.FAULTY);
    assertThat(rig.faults()).contains(Fault.Kind.CLOCK);

    rig.play(record(CALM, 65, 80));
    assertThat(rig.health().state()).isEqualTo(StationHealth.State.OK);
    assertThat(rig.orders).isEmpty();

    rig.play(record(strongQuakeAt(80), 80, 95));
    assertThat(rig.orders)
        .singleElement()
        .extracting(Order::reason)
        .asString()
        .startsWith("P_WAVE");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-300, 300})
  void strongShakingStopsEvenOnAWrongClock(double errorS) {
    playWithClockError(record(strongQuakeAt(10), 0, 25), errorS);

    assertThat(rig.orderKinds()).containsExactly(Order.Kind.STOP);
    assertThat(rig.observations).allMatch(seen -> !seen.at().isAfter(at(25)));
  }

  private void playWithClockError(Frame record, double errorS) {
    for (Frame frame : record.cut(10)) {
      rig.send(frame.startingAt(Seconds.after(frame.start(), errorS)), frame.end());
    }
  }
}
