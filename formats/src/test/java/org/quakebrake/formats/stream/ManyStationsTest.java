package org.quakebrake.formats.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.formats.stream.StreamFixture.CALM;
import static org.quakebrake.formats.stream.StreamFixture.NEIGHBOUR;
import static org.quakebrake.formats.stream.StreamFixture.at;
import static org.quakebrake.formats.stream.StreamFixture.record;
import static org.quakebrake.formats.stream.StreamFixture.strongQuakeAt;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.ContactReport;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.ContactStatus;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.formats.miniseed.MiniSeed;
import org.quakebrake.formats.testing.SampleFiles;

/** Arrays of frames, with the marked backlog and the reports that a station's program adds. */
class ManyStationsTest {
  private static final String OWN = FrameJson.write(record(CALM, 0, 1));
  private static final String OTHER = FrameJson.write(CALM.frame(NEIGHBOUR, at(0), 1));

  private final StreamFixture rig = new StreamFixture();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7",
        "null",
        "[[{}],1]",
        "{}",
        "{\"station\":{\"a\":[1]},\"ud\":[1]}",
        "{\"station\":\"W1\",\"ud\":[1,[2],\"x\"],\"ns\":[]}",
        "{\"station\":\"W1\",\"contact\":\"open\",\"sent\":\"2026-03-10T02:00:00Z\",\"reason\":\"<b>\"}"
      })
  void aBadItemCostsItsNeighboursNothing(String bad) {
    send(1, OWN, bad, OTHER);
    assertThat(rig.registry.counts()).isEqualTo(new FrameCounts(2, 1, 0, 0, 0, 0));
  }

  @Test
  void anArrayThatIsCutOffKeepsItsWholeFrames() {
    rig.send(SampleFiles.utf8("[" + OWN + "," + OTHER.substring(0, 200)), at(1));
    assertThat(rig.registry.counts()).isEqualTo(new FrameCounts(1, 1, 0, 0, 0, 0));
  }

  @Test
  void anArrayOfGarbageIsGivenUpAndCountedOnce() {
    send(1, OWN, "1,".repeat(400_000) + "1", OTHER);
    assertThat(rig.registry.counts()).isEqualTo(new FrameCounts(1, 1, 0, 0, 0, 0));
  }

  @Test
  void aStationsLoginSendsNothingForAnother() {
    String report = FrameJson.write(new ContactReport("W2", at(1), null, false, 0));
    rig.registry.accept(SampleFiles.utf8(List.of(OWN, OTHER, report).toString()), "W1", at(1));
    assertThat(rig.registry.counts()).isEqualTo(new FrameCounts(1, 0, 0, 2, 0, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 40})
  void aBacklogStopsForInspectionAndLeavesLiveDataAloneHoweverLateThatIs(int lateS) {
    List<Frame> kept = record(strongQuakeAt(-590), -600, -540).cut(100);
    List<Frame> live = record(CALM, 0, 6).cut(10);
    StreamFixture plain = new StreamFixture();
    for (int i = 0; i < live.size(); i++) {
      double nowS = lateS + 0.1 * (i + 1);
      send(nowS, FrameJson.write(live.get(i)), FrameJson.writeBacklog(kept.get(i)));
      plain.send(live.get(i), at(nowS));
    }

    assertThat(rig.orders).extracting(Order::reason).containsExactly("INSPECTION_DUE");
    assertThat(rig.health()).isEqualTo(plain.health());
    assertThat(rig.observations.stream().filter(seen -> !seen.at().isBefore(at(0))))
        .containsExactlyElementsOf(plain.observations);
  }

  @Test
  void aReportShowsTheContactAndTheClockUntilReportsCease() {
    send(10, FrameJson.write(new ContactReport("W1", at(12.5), "MEASURED_SHAKING", true, 99)));
    assertThat(rig.health().state()).isEqualTo(StationHealth.State.SILENT);
    assertThat(rig.health().contact())
        .isEqualTo(
            new ContactStatus(ContactStatus.State.OPEN, "MEASURED_SHAKING", true, 2.5, 99, at(10)));

    send(11, FrameJson.write(new ContactReport("W1", at(11), null, false, 0)));
    assertThat(rig.health().contact()).extracting("state").isEqualTo(ContactStatus.State.CLOSED);
    assertThat(rig.waitUntil(at(20)).health().contact())
        .extracting("state")
        .isEqualTo(ContactStatus.State.UNKNOWN);
  }

  @Test
  void aSlowSensorThatIsHeardFirstGivesWayToAFastOne() {
    Station counted =
        new Station("W1", "W1", StreamFixture.PLACE, Station.Role.WAYSIDE, null, 0.001, null);
    StreamFixture seed = new StreamFixture(counted);
    for (int second = 0; second < 5; second++) {
      for (String channel : List.of("BNZ", "BNN", "BNE", "HNZ", "HNN", "HNE")) {
        int rateHz = channel.startsWith("B") ? 40 : 100;
        int[] counts = new Random(second).ints(rateHz, -9, 9).toArray();
        ChannelId id = new ChannelId("XX", "W1", "", channel);
        seed.send(MiniSeed.write(id, at(second), rateHz, counts), at(second + 1));
      }
    }
    assertThat(seed.health().rateHz()).isEqualTo(100);
  }

  private void send(double atS, String... items) {
    rig.send(SampleFiles.utf8(List.of(items).toString()), at(atS));
  }
}
