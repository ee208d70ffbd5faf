package org.quakebrake.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.recording.Recording;

class ReplayScheduleTest {
  private static final Instant THEN = Instant.parse("2021-02-13T14:07:50Z");
  private static final Instant NOW = Instant.parse("2026-03-10T02:00:00Z");

  @Test
  void recordsStartNowAndKeepTheirTimesRelativeToEachOther() {
    List<Frame> frames =
        play(record("far", THEN.plusMillis(4250), 62.5), record("near", THEN, 100));

    assertThat(frames).extracting(Frame::end).isSorted();
    assertThat(of(frames, "near").get(0).start()).isEqualTo(NOW);
    assertThat(of(frames, "far").get(0).start()).isEqualTo(NOW.plusMillis(4250));
    assertThat(of(frames, "near")).hasSize(100).allMatch(frame -> frame.length() == 10);
    assertThat(
            of(frames, "far").stream()
                .flatMapToDouble(frame -> Arrays.stream(frame.ud()))
                .toArray())
        .isEqualTo(record("far", THEN, 62.5).samples().ud());
  }

  @Test
  void yearsBetweenTwoEarthquakesBecomeTenSeconds() {
    List<Frame> frames =
        play(record("first", THEN, 100), record("second", THEN.plus(Duration.ofDays(900)), 100));

    assertThat(of(frames, "second").get(0).start()).isEqualTo(NOW.plusSeconds(20));
  }

  @Test
  void aRecordWithoutADateStartsWithTheFirst() {
    Recording undated =
        new Recording("plain", null, false, record("plain", Instant.EPOCH, 100).samples());

    assertThat(of(play(undated, record("dated", THEN, 100)), "plain").get(0).start())
        .isEqualTo(NOW);
  }

  private static Recording record(String station, Instant start, double rateHz) {
    double[] gal = IntStream.range(0, 1000).asDoubleStream().toArray();
    return new Recording(station, null, true, new Frame(station, start, rateHz, gal, gal, gal));
  }

  private static List<Frame> play(Recording... records) {
    ReplaySchedule schedule = new ReplaySchedule(List.of(records), 0.1, NOW);
    List<Frame> frames = new ArrayList<>();
    while (schedule.hasNext()) {
      frames.add(schedule.next());
    }
    return frames;
  }

  private static List<Frame> of(List<Frame> frames, String station) {
    return frames.stream().filter(frame -> frame.station().equals(station)).toList();
  }
}
