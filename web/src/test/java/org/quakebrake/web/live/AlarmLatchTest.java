package org.quakebrake.web.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.web.testing.Made.at;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlarmLatchTest {
  private final AlarmLatch<String> latch = new AlarmLatch<>(3);

  @Test
  void aStopThatEndsBeforeAnyoneLooksStillSounds() {
    see(0, "sendai");
    see(20);

    assertThat(pending()).containsExactly("sendai");
  }

  @Test
  void anAcknowledgedStopStaysQuietWhileItLastsAndSoundsWhenItComesBack() {
    see(0, "sendai");
    latch.acknowledgeUpTo(at(0));
    see(1, "sendai");
    assertThat(pending()).isEmpty();

    see(2);
    see(3, "sendai");
    assertThat(pending()).containsExactly("sendai");
  }

  @Test
  void anAcknowledgementDoesNotCoverAStopThatTheBannerHadNotShown() {
    see(0, "sendai");
    see(0.1, "sendai", "furukawa");

    assertThat(latch.acknowledgeUpTo(at(0))).containsExactly("sendai");
    assertThat(pending()).containsExactly("furukawa");
  }

  @Test
  void aClockSetBackNeitherAcknowledgesWhatWasNotShownNorKeepsAnAlarmFromEnding() {
    see(100, "sendai");
    Instant shown = newest();
    see(40, "sendai", "furukawa");

    assertThat(latch.acknowledgeUpTo(shown)).containsExactly("sendai");
    assertThat(latch.acknowledgeUpTo(newest())).containsExactly("furukawa");
  }

  @Test
  void aCauseThatComesBackUnacknowledgedIsTheNewest() {
    see(0, "sendai");
    see(1, "furukawa");
    see(2, "furukawa", "sendai");

    assertThat(latch.acknowledgeUpTo(newest())).containsExactly("furukawa", "sendai");
  }

  @Test
  void anUnattendedConsoleKeepsOnlyTheNewest() {
    IntStream.range(0, 5).forEach(n -> see(n, "stop " + n));

    assertThat(pending()).containsExactly("stop 2", "stop 3", "stop 4");
  }

  private void see(double seconds, String... causes) {
    latch.see(
        Stream.of(causes).collect(Collectors.toMap(cause -> cause, cause -> cause)), at(seconds));
  }

  private Instant newest() {
    return latch.pending().get(latch.pending().size() - 1).at();
  }

  private List<String> pending() {
    return latch.pending().stream().map(AlarmLatch.Raised::cause).toList();
  }
}
