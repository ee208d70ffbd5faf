package org.quakebrake.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.analysis.simulation.SyntheticLine.at;
import static org.quakebrake.analysis.simulation.SyntheticLine.quake;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.signal.ShakingMeasures;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.synthetic.Quake;

/** Hard cases, from generated ground motion through the detectors to the orders. */
class EarthquakesTest {
  @ParameterizedTest
  @ValueSource(ints = {30, 125})
  void aMainShockInItsForeshocksCodaHasHoldsOfItsOwn(int laterS) {
    Quake main = quake(7.3, 10 + laterS, at(135, 50));
    Transcript transcript =
        new SyntheticLine(10).play(100 + laterS, quake(5.8, 10, at(135, 30)), main);

    Alert second =
        transcript.alerts().stream()
            .filter(alert -> alert.opened().isAfter(main.origin()))
            .findFirst()
            .orElseThrow();
    assertThat(second.estimate().magnitude()).isGreaterThan(6.5);
    assertThat(transcript.holds())
        .anyMatch(
            hold ->
                second.id().equals(hold.alert())
                    && hold.segment().equals("s4")
                    && hold.stands()
                    && hold.began().isBefore(main.sArrival(at(135, 0))));
    assertThat(transcript.orders())
        .noneMatch(
            order ->
                order.kind() == Order.Kind.RELEASE
                    && order.segment().equals("s4")
                    && order.issued().isAfter(main.pArrival(at(135, 0))));
  }

  @Test
  void aMainShockWhosePWaveHidesInTheForeshocksSWaveStillStopsEverySegmentThatItShakes() {
    Transcript transcript =
        new SyntheticLine(10).play(115, quake(5.8, 10, at(135, 30)), quake(7.3, 25, at(135, 50)));

    assertThat(transcript.orders())
        .extracting(Order::kind)
        .hasSize(10)
        .containsOnly(Order.Kind.STOP);
  }

  @Test
  void aGreatEarthquakeThatStartsSmallEndsWithEveryShakenSegmentStopped() {
    SyntheticLine line = new SyntheticLine(10);
    List<Frame> frames =
        line.record(
            130,
            quake(5.2, 10, at(150, 150)),
            quake(7.0, 14, at(150, 155)),
            quake(8.5, 22, at(160, 160)));
    Transcript transcript = line.play(frames);

    assertThat(frames.subList(0, 10))
        .allMatch(wayside -> ShakingMeasures.of(wayside).peakGal() > 40);
    assertThat(transcript.orders())
        .extracting(Order::kind)
        .hasSize(10)
        .containsOnly(Order.Kind.STOP);
    assertThat(transcript.alerts().stream().map(alert -> alert.estimate().magnitude()).toList())
        .anyMatch(magnitude -> magnitude > 7.3);
  }

  @Test
  void twoSmallEarthquakesFarApartAreTwoAlertsAndNoStop() {
    Transcript transcript =
        new SyntheticLine(20).play(70, quake(4.0, 10, at(10, 40)), quake(4.0, 10.5, at(290, 40)));

    assertThat(transcript.alerts()).hasSize(2).allMatch(alert -> alert.estimate().magnitude() < 5);
    assertThat(transcript.orders()).isEmpty();
  }

  @Test
  void oneLargeEarthquakeAtTwoHundredStationsIsOneAlertAndOneStopASegment() {
    Transcript transcript = new SyntheticLine(190).play(80, quake(7.6, 8, at(150, 80)));

    assertThat(transcript.alerts()).hasSize(1);
    assertThat(transcript.orders())
        .allMatch(order -> order.kind() == Order.Kind.STOP)
        .extracting(Order::segment)
        .hasSize(10)
        .doesNotHaveDuplicates();
  }
}
