package org.quakebrake.formats.publish;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.SegmentVersions;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.formats.timetable.Gtfs;

class ServiceAlertsTest {
  private static final Instant NOW = Instant.parse("2026-03-10T02:00:00Z");

  @Test
  void aStoppedSegmentIsAnAlertAtItsStationsWithoutTheDispatchersNote() throws IOException {
    Timetable timetable =
        Gtfs.read(
                "feed",
                Gtfs.load(SharedData.path("timetables/tohoku-shinkansen-derived.zip")),
                Settings.defaults())
            .value();
    String segment = "koriyama~fukushima";
    Hold hold =
        new Hold(
            "h",
            segment,
            null,
            StopReason.DISPATCHER,
            NOW.minusSeconds(60),
            Evidence.of("stop.dispatcher").with("note", "internal"),
            null,
            null,
            null,
            true,
            List.of(),
            null);
    Situation situation =
        new Situation(
            NOW,
            Status.EXERCISE,
            true,
            List.of(),
            List.of(
                new Situation.SegmentState(
                    segment, true, List.of(hold), null, false, false, List.of()),
                new Situation.SegmentState(
                    "tokyo~ueno", false, List.of(), null, false, true, List.of())),
            List.of(),
            0,
            SegmentVersions.NONE,
            0);

    FeedMessage feed =
        FeedMessage.parseFrom(
            ServiceAlerts.feed(
                situation, new Segments(timetable.segments()), timetable, Settings.defaults()));

    assertThat(feed.getEntityList()).extracting(FeedEntity::getId).containsExactly(segment);
    assertThat(feed.getEntity(0).getAlert().getInformedEntityList())
        .extracting(selector -> selector.getStopId())
        .containsOnly("koriyama", "fukushima");
    assertThat(feed.getEntity(0).getAlert().getActivePeriod(0).getStart())
        .isEqualTo(hold.began().getEpochSecond());
    assertThat(feed.toString()).contains("EXERCISE").doesNotContain("internal");

    byte[] untimetabled =
        ServiceAlerts.feed(
            situation, new Segments(timetable.segments()), null, Settings.defaults());
    assertThat(FeedMessage.parseFrom(untimetabled).getEntity(0).getAlert().getInformedEntityList())
        .as("no other line is closed")
        .extracting(selector -> selector.toString().strip())
        .containsExactly("stop_id: \"" + segment + "\"");
  }
}
