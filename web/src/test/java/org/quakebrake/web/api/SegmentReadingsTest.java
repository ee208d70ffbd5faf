package org.quakebrake.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.SegmentVersions;
import org.quakebrake.core.engine.Situation;

class SegmentReadingsTest {
  private static final Instant START = Instant.parse("2026-03-10T02:00:00Z");
  private final SegmentReadings readings = new SegmentReadings();

  @BeforeEach
  void start() {
    readings.clock = Clock.fixed(START, ZoneOffset.UTC);
    readings.begin("the application");
  }

  @Test
  void holdsStandForTheVersionAtWhichTheSameLoginReadThem() {
    readings.served("sato", situation(5, 1), state -> true);

    assertThat(readings.versionSeen("sato", "a", List.of("h"), situation(6, 1))).isEqualTo(5);
    assertThat(readings.versionSeen("suzuki", "a", List.of("h"), situation(6, 1))).isEqualTo(6);
    readings.forget("sato", "a");
    assertThat(readings.versionSeen("sato", "a", List.of("h"), situation(6, 1))).isEqualTo(6);
  }

  @Test
  void holdsFromBeforeTheNodeBeganMustBeReadAgain() {
    Situation now = situation(6, -1);
    assertThat(readings.versionSeen("sato", "a", List.of("h"), now)).isNegative();

    readings.served("sato", now, state -> true);
    assertThat(readings.versionSeen("sato", "a", List.of("h"), now)).isEqualTo(6);
  }

  private static Situation situation(long version, int beganS) {
    Hold hold =
        new Hold(
            "h",
            "a",
            null,
            StopReason.DISPATCHER,
            START.plusSeconds(beganS),
            Evidence.of("stop.dispatcher"),
            null,
            null,
            null,
            true,
            List.of(),
            null);
    return new Situation(
        START,
        Status.ACTUAL,
        true,
        List.of(),
        List.of(
            new Situation.SegmentState("a", true, List.of(hold), null, false, false, List.of())),
        List.of(),
        version,
        new SegmentVersions(version, Map.of()),
        0);
  }
}
