package org.quakebrake.formats.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.formats.stream.StreamFixture.CALM;
import static org.quakebrake.formats.stream.StreamFixture.PLACE;
import static org.quakebrake.formats.stream.StreamFixture.at;
import static org.quakebrake.formats.stream.StreamFixture.record;
import static org.quakebrake.formats.stream.StreamFixture.strongQuakeAt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.station.Channel;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.station.ChannelsJson;
import org.quakebrake.formats.testing.SeedRecords;
import org.quakebrake.formats.testing.SeedRecords.Sent;

/** miniSEED records as frames: each channel on its own, and none starting when another does. */
class MiniSeedStreamTest {
  private static final double GAL_PER_COUNT = 0.0005;
  private static final Station SCALED =
      new Station("W1", "W1", PLACE, Station.Role.WAYSIDE, null, GAL_PER_COUNT, null);
  private static final Frame QUAKE = record(strongQuakeAt(10), 0, 30);

  private StreamFixture rig = new StreamFixture(SCALED);

  @ParameterizedTest
  @ValueSource(ints = {256, 512, 1024, 2048, 4096})
  void recordsOfEveryUsualLengthGiveTheSamplesThatWereMeasured(int recordBytes) {
    play(records(QUAKE, recordBytes));

    assertHolds(QUAKE);
    assertThat(rig.faults()).isEmpty();
    assertThat(rig.orderKinds()).containsExactly(Order.Kind.STOP);
  }

  @Test
  void oneMessageMayHoldEachChannelWholeInTurn() {
    List<Sent> records = new ArrayList<>(records(QUAKE, 512));
    records.sort(Comparator.comparing(one -> one.bytes()[17]));

    rig.send(SeedRecords.joined(records), QUAKE.end());

    assertHolds(QUAKE);
    assertThat(rig.faults()).isEmpty();
  }

  @Test
  void aDamagedBlockCostsAMessageNoneOfItsRecords() {
    List<Sent> records = new ArrayList<>(records(QUAKE, 512));
    records.add(7, new Sent(Arrays.copyOf(records.get(7).bytes(), 30), QUAKE.end()));

    rig.send(SeedRecords.joined(records), QUAKE.end());

    assertHolds(QUAKE);
    assertThat(rig.registry.counts().malformed()).isEqualTo(1);
  }

  @Test
  void miniSeed3IsTakenToo() {
    for (Frame frame : QUAKE.cut(25)) {
      for (int axis = 0; axis < 3; axis++) {
        ChannelId id = new ChannelId("XX", "W1", "", "EN" + "ZNE".charAt(axis));
        rig.send(
            MiniSeed.write(
                id, frame.start(), 100, SeedRecords.counts(frame.channel(axis), GAL_PER_COUNT)),
            frame.end());
      }
    }

    assertHolds(QUAKE);
    assertThat(rig.orderKinds()).containsExactly(Order.Kind.STOP);
  }

  @Test
  void repeatedAndSwappedRecordsChangeNothing() {
    List<Sent> records = records(QUAKE, 256);
    List<Sent> swapped = new ArrayList<>(records);
    for (int i = 8; i + 3 < swapped.size(); i += 8) {
      Collections.swap(swapped, i, i + 3);
    }
    for (int i = 0; i < records.size(); i++) {
      rig.send(swapped.get(i).bytes(), records.get(i).end());
      rig.send(records.get(Math.max(0, i - 10)).bytes(), records.get(i).end());
    }

    assertHolds(QUAKE);
    assertThat(rig.faults()).isEmpty();
  }

  @Test
  void aChannelThatStopsSendingIsAFaultAndTheOthersStillStopTheSegment() {
    play(
        records(QUAKE, 256).stream()
            .filter(one -> one.bytes()[17] != 'E' || one.end().isBefore(at(5)))
            .toList());

    assertThat(rig.health().fault()).isEqualTo(Fault.Kind.FLAT_CHANNEL);
    assertThat(rig.orderKinds()).containsExactly(Order.Kind.STOP);
    assertThat(rig.registry.recent("W1").end()).isEqualTo(QUAKE.end());
  }

  @Test
  void aGapInAllChannelsRestartsTheFilters() {
    play(records(record(CALM, 0, 10), 512));
    play(records(StreamFixture.changed(record(CALM, 20, 45), 1, gal -> gal + 200), 512));

    assertThat(rig.faults()).containsExactly(Fault.Kind.GAP);
    assertThat(rig.orders).isEmpty();
    assertThat(rig.health().state()).isEqualTo(StationHealth.State.OK);
  }

  @Test
  void aBacklogBetweenLiveRecordsStopsForInspectionAndLeavesThemAlone() {
    Frame calm = record(CALM, 0, 30);
    List<Sent> live = records(calm, 512);
    List<Sent> backlog = records(record(strongQuakeAt(-3590), -3600, -3570), 512);

    for (int i = 0; i < live.size(); i++) {
      rig.send(backlog.get(i).bytes(), live.get(i).end());
      rig.send(live.get(i).bytes(), live.get(i).end());
    }

    assertHolds(calm);
    assertThat(rig.orders).extracting(Order::reason).containsExactly("INSPECTION_DUE");
  }

  @Test
  void stationXmlScalesAndTurnsChannelsThatAreNotSetToTheCompass() {
    double angle = Math.toRadians(30);
    double[][] measured = new double[3][QUAKE.length()];
    for (int i = 0; i < QUAKE.length(); i++) {
      measured[0][i] = -QUAKE.ud()[i];
      measured[1][i] = QUAKE.ns()[i] * Math.cos(angle) + QUAKE.ew()[i] * Math.sin(angle);
      measured[2][i] = QUAKE.ew()[i] * Math.cos(angle) - QUAKE.ns()[i] * Math.sin(angle);
    }
    List<Channel> channels = new ArrayList<>();
    List<Sent> records = new ArrayList<>();
    for (int c = 0; c < 3; c++) {
      ChannelId id = new ChannelId("XX", "W1", "40", "HN" + (c + 1));
      double scale = c == 1 ? -0.0002 : 0.0004;
      channels.add(new Channel(id, at(-9e7), at(-1e6), 1, 0, c == 0 ? -90 : 0));
      channels.add(new Channel(id, at(-1e6), null, scale, 90 * c - 60, c == 0 ? 90 : 0));
      records.addAll(
          SeedRecords.of(id, at(0), 100, SeedRecords.counts(measured[c], scale), 512, 9 + c));
    }
    records.sort(Comparator.comparing(Sent::end));
    rig =
        new StreamFixture(
            stationWith(ChannelsJson.read(ChannelsJson.write(stationWith(channels)))));

    play(records);

    assertHolds(QUAKE);
  }

  private static Station stationWith(List<Channel> channels) {
    Station plain = StreamFixture.STATION;
    return new Station(
        plain.id(),
        plain.name(),
        plain.position(),
        plain.role(),
        plain.spKmS(),
        plain.galPerCount(),
        null,
        channels);
  }

  @Test
  void countsWithoutAScaleAreRefusedRatherThanTakenForGal() {
    rig = new StreamFixture();

    play(records(QUAKE, 512));

    assertThat(rig.observations).isEmpty();
    assertThat(rig.registry.counts().malformed()).isEqualTo(records(QUAKE, 512).size());
  }

  @Test
  void aGeophoneBesideTheAccelerometerIsLeftOut() {
    for (Sent one : records(QUAKE, 512)) {
      rig.send(one.bytes(), one.end());
      rig.send(
          MiniSeed.write(
              new ChannelId("XX", "W1", "00", "EHZ"), one.end(), 100, new int[] {9_000_000}),
          one.end());
    }

    assertHolds(QUAKE);
    assertThat(rig.registry.counts().malformed()).isZero();
  }

  private static List<Sent> records(Frame frame, int recordBytes) {
    return SeedRecords.of(frame, "XX", GAL_PER_COUNT, recordBytes);
  }

  private void play(List<Sent> records) {
    records.forEach(one -> rig.send(one.bytes(), one.end()));
  }

  private void assertHolds(Frame record) {
    Frame recent = rig.registry.recent("W1");
    assertThat(recent.end()).isEqualTo(record.end());
    for (int axis = 0; axis < 3; axis++) {
      assertThat(recent.channel(axis))
          .containsExactly(
              record.slice(record.length() - 2000, record.length()).channel(axis), within(0.001));
    }
  }
}
