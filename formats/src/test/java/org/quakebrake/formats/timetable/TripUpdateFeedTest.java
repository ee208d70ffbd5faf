package org.quakebrake.formats.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quakebrake.formats.testing.RealtimeFeed.message;
import static org.quakebrake.formats.testing.RealtimeFeed.update;
import static org.quakebrake.formats.timetable.Day.at;
import static org.quakebrake.formats.timetable.Day.outlook;
import static org.quakebrake.formats.timetable.Day.withAStoppingTrain;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.TripUpdates;
import org.quakebrake.formats.testing.RealtimeFeed;

class TripUpdateFeedTest {
  private static final byte[] ON_TIME = message(at("06:30"), update("local").setDelay(0));

  private final Timetable timetable = withAStoppingTrain().timetable();
  private final TripUpdateFeed feed = new TripUpdateFeed("feed");
  private RealtimeFeed server;

  @BeforeEach
  void serve() throws IOException {
    server = new RealtimeFeed();
    server.answer(200, ON_TIME);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1_773_200_000, 1_773_091_800_000L})
  void aFrozenFeedWithNoUsableTimeGoesStale(long stampS) {
    server.answer(200, message(Instant.ofEpochSecond(stampS), update("local").setDelay(0)));

    assertThat(firstSegmentAt("06:30")).isInstanceOf(Outlook.Clear.class);
    assertThat(firstSegmentAt("06:33")).isInstanceOf(Outlook.Busy.class);

    server.answer(200, message(Instant.ofEpochSecond(stampS), update("local").setDelay(1)));
    assertThat(firstSegmentAt("06:34")).isInstanceOf(Outlook.Clear.class);
  }

  @Test
  void aGzippedAnswerIsRead() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(ON_TIME);
    }
    server.answer(200, zipped.toByteArray());

    assertThat(fetch(server.address(), "").size()).isEqualTo(1);
  }

  @Test
  void theLoginAndTheKeyGoToTheNamedServerAndNotWhereItRedirects() throws IOException {
    try (RealtimeFeed front = new RealtimeFeed()) {
      front.redirectTo(server.address());

      TripUpdates updates =
          fetch(front.address().replace("://", "://me:p%40ss@"), "X-Api-Key: k:1");

      assertThat(updates.size()).isEqualTo(1);
      assertThat(front.lastRequest().getFirst("Authorization")).isEqualTo("Basic bWU6cEBzcw==");
      assertThat(front.lastRequest().getFirst("X-Api-Key")).isEqualTo("k:1");
      assertThat(server.lastRequest().keySet()).doesNotContain("Authorization", "X-api-key");
    }
  }

  @Test
  void failuresAreNamedWithoutTheAddress() {
    server.answer(200, "<html>Sign in</html>".getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> fetch(server.address(), ""))
        .hasMessage("feed: not a GTFS-Realtime feed");

    server.answer(503, new byte[0]);
    assertThatThrownBy(() -> fetch(server.address(), ""))
        .hasMessage("feed: it answers with HTTP status 503");

    server.redirectTo(server.address());
    assertThatThrownBy(() -> fetch(server.address(), ""))
        .hasMessage("feed: it redirects more than 5 times");

    assertThatThrownBy(() -> fetch("updates.pb", ""))
        .hasMessage("feed: it is not an http or https address");
  }

  @Test
  void anAnswerThatTricklesInIsGivenUp() {
    server.trickle();

    assertThatThrownBy(
            () ->
                new TripUpdateFeed("feed", Duration.ofMillis(100))
                    .fetch(server.address(), "", timetable, at("06:30")))
        .hasMessage("feed: its answer does not come to an end");
  }

  private TripUpdates fetch(String address, String header) {
    return feed.fetch(address, header, timetable, at("06:30"));
  }

  private Outlook firstSegmentAt(String time) {
    return outlook(
        timetable
            .traffic(new Segments(timetable.segments()), Settings.defaults())
            .updated(feed.fetch(server.address(), "", timetable, at(time))),
        "a~b",
        at(time));
  }
}
