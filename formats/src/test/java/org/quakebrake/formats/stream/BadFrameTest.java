package org.quakebrake.formats.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quakebrake.formats.stream.StreamFixture.at;
import static org.quakebrake.formats.stream.StreamFixture.record;
import static org.quakebrake.formats.stream.StreamFixture.strongQuakeAt;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.miniseed.MiniSeed;

/** Messages that cannot be used are counted and dropped, and harm nothing else. */
class BadFrameTest {
  private static final String GOOD =
      "{\"station\":\"W1\",\"start\":\"2026-03-10T02:00:00Z\",\"rate_hz\":100,\"ud\":[1],\"ns\":[2],\"ew\":[3]}";

  private final StreamFixture rig = new StreamFixture();

  static Stream<String[]> damage() {
    return Stream.of(
        new String[] {"", "neither a JSON object"},
        new String[] {"[[" + GOOD + "]]", "neither a JSON object"},
        new String[] {GOOD.substring(0, 70), "not valid JSON"},
        new String[] {GOOD + GOOD, "several frames as an array"},
        new String[] {GOOD.replace("\"W1\"", "7"), "station's id"},
        new String[] {GOOD.replace("W1", "W\\n1"), "control character"},
        new String[] {GOOD.replace("2026-03-10T02:00:00Z", "today"), "'today' is not like"},
        new String[] {GOOD.replace("2026", "+999999999"), "a clock could show"},
        new String[] {GOOD.replace(":100", ":0"), "not from 30 to 500 Hz"},
        new String[] {GOOD.replace(":100", ":1e999"), "not from 30 to 500 Hz"},
        new String[] {GOOD.replace(",\"ew\":[3]", ""), "needs station, start"},
        new String[] {GOOD.replace("[2]", "[2,2]"), "hold 1, 2 and 1 samples"},
        new String[] {GOOD.replace("[2]", "[\"x\"]"), "'x', which is not a number"},
        new String[] {GOOD.replaceAll("\\[\\d]", "[]"), "hold 0, 0 and 0"},
        new String[] {GOOD.replaceAll("\\[\\d]", "[" + "0,".repeat(1100) + "0]"), "limit of 10 s"},
        new String[] {"{\"more\":" + "[".repeat(100_000), "nesting depth"});
  }

  @ParameterizedTest
  @MethodSource("damage")
  void aMalformedFrameIsRefusedWithItsCause(String body, String cause) {
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);

    rig.send(bytes, at(1));

    assertThatThrownBy(() -> FrameJson.read(bytes)).hasMessageContaining(cause);
    assertThat(rig.registry.counts()).isEqualTo(new FrameCounts(0, 1, 0, 0, 0, 0));
  }

  @Test
  void corruptFramesAreLoggedOnceAndLeaveOtherStationsUnaffected() {
    List<String> lines = new ArrayList<>();
    Logger log = Logger.getLogger(StationRegistry.class.getName());
    Handler handler =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord line) {
            lines.add(line.getMessage());
          }
        };
    log.addHandler(handler);
    Frame quake = record(strongQuakeAt(10), 0, 20);
    try {
      for (Frame frame : quake.cut(10)) {
        rig.send("{\"station\":\"W2\",\"ud\":[0.1,".getBytes(StandardCharsets.UTF_8), frame.end());
        rig.send(frame, frame.end());
      }
    } finally {
      log.removeHandler(handler);
    }

    assertThat(lines).singleElement().asString().contains("W2", "not valid JSON");
    assertThat(rig.registry.counts().malformed()).isEqualTo(200);
    assertThat(rig.orders).isEqualTo(new StreamFixture().play(quake).orders).hasSize(1);
  }

  @Test
  void anUnknownStationIsIgnoredAndListedUntilItIsAdded() {
    StreamFixture without =
        new StreamFixture(StreamFixture.NEIGHBOUR).play(record(strongQuakeAt(10), 0, 20));

    assertThat(without.observations).isEmpty();
    assertThat(without.registry.unknownStations())
        .containsExactly(new UnknownStation("W1", at(20), 200));

    without.registry.configure(Settings.defaults(), List.of(StreamFixture.STATION));
    assertThat(without.registry.unknownStations()).isEmpty();
  }

  @Test
  void theListOfUnknownStationsDoesNotGrowWithoutEnd() {
    for (int i = 0; i < 3000; i++) {
      rig.send(GOOD.replace("W1", "X" + i).getBytes(StandardCharsets.UTF_8), at(0));
    }

    assertThat(rig.registry.unknownStations())
        .hasSize(1000)
        .anyMatch(one -> one.station().equals("X2999"));
  }

  @Test
  void aStationsLoginSendsOnlyItsOwnFrames() {
    byte[] json = GOOD.getBytes(StandardCharsets.UTF_8);
    byte[] miniSeed =
        MiniSeed.write(new ChannelId("XX", "W1", "", "HNZ"), at(0), 100, new int[] {1});

    rig.registry.accept(json, "W2", at(0));
    rig.registry.accept(miniSeed, "W2", at(0));
    assertThat(rig.health().lastHeard()).isNull();

    rig.registry.accept(json, "W1", at(0));
    assertThat(rig.registry.counts()).isEqualTo(new FrameCounts(1, 0, 0, 2, 0, 0));
  }

  @Test
  void aFrameAsOtherLanguagesWriteItIsRead() {
    String body =
        """
        {"ew": [NaN, null, "NaN", -1e-3], "ns": [], "ud": [1, 2, 3, 4], "firmware": {"v": [2]},
         "rate_hz": 62.5, "start": "2026-03-10T11:00:00.000+09:00", "station": "郡山"}
        """;

    Frame frame = FrameJson.read(body.getBytes(StandardCharsets.UTF_8));

    assertThat(frame.start()).isEqualTo(at(0));
    assertThat(frame.ew()).containsExactly(Double.NaN, Double.NaN, Double.NaN, -0.001);
    assertThat(FrameJson.write(frame))
        .isEqualTo(
            """
 {"station":"郡山","start":"2026-03-10T02:00:00Z","rate_hz":62.5,\
 "ud":[1,2,3,4],"ns":[],"ew":[null,null,null,-0.001]}""");
  }
}
