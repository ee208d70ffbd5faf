package org.quakebrake.formats.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.formats.stream.StreamFixture.CALM;
import static org.quakebrake.formats.stream.StreamFixture.NEIGHBOUR;
import static org.quakebrake.formats.stream.StreamFixture.PLACE;
import static org.quakebrake.formats.stream.StreamFixture.STATION;
import static org.quakebrake.formats.stream.StreamFixture.at;
import static org.quakebrake.formats.stream.StreamFixture.changed;
import static org.quakebrake.formats.stream.StreamFixture.record;
import static org.quakebrake.formats.stream.StreamFixture.strongQuakeAt;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.core.stream.Waveform;
import org.quakebrake.core.synthetic.Disturbance;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;

/** What sensors send besides earthquakes, from the frame to the order. */
class SensorFaultTest {
  private final StreamFixture rig = new StreamFixture();

  @ParameterizedTest
  @ValueSource(doubles = {60, 500, 4000})
  void aSpikeOrAStepStopsNothing(double gal) {
    Ground ground =
        CALM.with(
            new Disturbance.Spike("W1", at(10), gal), new Disturbance.Step("W1", at(25), gal));

    rig.play(record(ground, 0, 50));

    assertThat(rig.orders).isEmpty();
  }

  @Test
  void lightningAtManyStationsInTheSameInstantStopsNothing() {
    Station[] stations =
        IntStream.range(0, 8)
            .mapToObj(i -> Station.of("L" + i, PLACE.moved(45 * i, 2 + i), Station.Role.WAYSIDE))
            .toArray(Station[]::new);
    Ground ground =
        CALM.with(
            Stream.of(stations)
                .map(one -> new Disturbance.Spike(one.id(), at(10), 900))
                .toArray(Disturbance[]::new));
    StreamFixture network = new StreamFixture(stations);

    for (int second = 0; second < 25; second++) {
      for (Station station : stations) {
        network.send(ground.frame(station, at(second), 1), at(second + 1));
      }
    }

    assertThat(network.registry.counts().accepted()).isEqualTo(200);
    assertThat(network.orders).isEmpty();
  }

  @Test
  void aCalibrationSignalStopsTheSegmentExceptInMaintenance() {
    Frame signal = record(CALM, 0, 30);
    for (int i = 1000; i < signal.length(); i++) {
      signal.ns()[i] += 100 * Math.sin(2 * Math.PI * i / 100);
    }
    StreamFixture maintained =
        new StreamFixture(
            new Station("W1", "W1", PLACE, Station.Role.WAYSIDE, null, null, at(600)));

    assertThat(maintained.play(signal).orders).isEmpty();
    assertThat(maintained.health().state()).isEqualTo(StationHealth.State.MAINTENANCE);
    assertThat(rig.play(signal).orderKinds()).containsExactly(Order.Kind.STOP);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 10, 15})
  void aPassingTrainStopsNothingButAnEarthquakeDuringItDoes(double seconds) {
    Disturbance train = new Disturbance.PassingTrain("W1", at(10), seconds, 80);

    assertThat(rig.play(record(CALM.with(train), 0, 40)).orders).isEmpty();
    assertThat(new StreamFixture().play(record(strongQuakeAt(9).with(train), 0, 25)).orderKinds())
        .containsExactly(Order.Kind.STOP);
  }

  @Test
  void aClippedSensorReportsAtLeastThatMuch() {
    Frame clipped = record(strongQuakeAt(10), 0, 30);
    for (int axis = 0; axis < 3; axis++) {
      clipped = changed(clipped, axis, gal -> Math.max(-60, Math.min(60, gal)));
    }

    rig.play(clipped);

    assertThat(rig.seen(Shaking.class))
        .anyMatch(shaking -> shaking.clipped() && shaking.gal() >= 40);
    assertThat(rig.orderKinds()).containsExactly(Order.Kind.STOP);
  }

  @ParameterizedTest
  @CsvSource({"0, FLAT_CHANNEL", "981, FLAT_CHANNEL", "NaN, NOT_A_NUMBER"})
  void aBrokenChannelMarksTheStationFaultyWhileTheOthersStillGuard(double value, Fault.Kind kind) {
    rig.play(changed(record(CALM, 0, 10), 1, gal -> value));
    assertThat(rig.health().fault()).isEqualTo(kind);
    assertThat(rig.orders).isEmpty();

    rig.play(changed(record(strongQuakeAt(10), 10, 25), 1, gal -> value));
    assertThat(rig.orderKinds()).containsExactly(Order.Kind.STOP);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.NaN})
  void aBrokenChannelIsNeverEvidenceOfCalm(double value) {
    Ground ground = CALM.with(new Quake(at(10), PLACE.moved(90, 30), 10, 6.5));
    Frame alarming = record(ground, 0, 18);
    Frame afterwards = record(CALM, 18, 150);
    StreamFixture sound = new StreamFixture(STATION).play(alarming).play(afterwards);

    StreamFixture broken =
        new StreamFixture(STATION).play(alarming).play(changed(afterwards, 2, gal -> value));

    assertThat(sound.orderKinds()).containsExactly(Order.Kind.STOP, Order.Kind.RELEASE);
    assertThat(broken.orderKinds()).containsExactly(Order.Kind.STOP);
  }

  @Test
  void aStationFallsSilentAndComesBack() {
    assertThat(rig.health().lastHeard()).isNull();

    rig.play(record(CALM, 0, 10));
    assertThat(rig.health().noiseGal()).isCloseTo(0.01, within(0.002));
    assertThat(rig.waitUntil(at(16)).health().state()).isEqualTo(StationHealth.State.SILENT);

    assertThat(rig.play(record(CALM, 16, 30)).health().state()).isEqualTo(StationHealth.State.OK);
  }

  @Test
  void aClockThatIsSetBackDoesNotMakeASilentStationLookSound() {
    rig.play(record(CALM, 0, 10));

    assertThat(rig.registry.health(at(-3600)).get(0).state()).isEqualTo(StationHealth.State.SILENT);
  }

  @Test
  void changedSettingsLeaveNoBlindMoment() {
    Frame quake = record(strongQuakeAt(10), 0, 25);
    rig.play(quake.slice(0, 1340));

    rig.registry.configure(
        Settings.defaults().with("stream.flat_s", "4"), List.of(STATION, NEIGHBOUR));
    rig.play(quake.slice(1340, 2500));

    assertThat(rig.orders).isEqualTo(new StreamFixture().play(quake).orders).hasSize(1);
  }

  @Test
  void aTriggersWaveformStartsBeforeItsOnsetAndHasNoGap() {
    Frame quake = record(strongQuakeAt(20), 0, 45);

    rig.play(quake).waitUntil(at(50));

    Instant onset = rig.seen(Detection.class).get(0).onset();
    List<Frame> pieces =
        rig.waveforms.stream()
            .filter(one -> one.onset().equals(onset))
            .map(Waveform::piece)
            .toList();
    assertThat(pieces.get(0).start()).isEqualTo(onset.minusSeconds(10));
    double[] stored = pieces.stream().flatMapToDouble(piece -> Arrays.stream(piece.ew())).toArray();
    int first = (int) Math.round(100 * Seconds.between(at(10), onset));
    assertThat(stored).containsExactly(quake.slice(first, quake.length()).ew(), within(1e-3));
  }
}
