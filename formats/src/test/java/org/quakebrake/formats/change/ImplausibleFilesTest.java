package org.quakebrake.formats.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.line.SegmentFile;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.testing.Feed;
import org.quakebrake.formats.timetable.Gtfs;

/** A file that parses, but describes a railway that cannot be, is refused or spoken of. */
class ImplausibleFilesTest {
  private static final Position SOUTH = new Position(38, 140);
  private static final Instant MORNING = Instant.parse("2026-03-10T09:05:00+09:00");

  @Test
  void aTripWhoseServiceIsInNoCalendarCountsAsRunning() {
    Feed feed =
        Feed.line(SOUTH, "a", "b", "c")
            .trip("early", "a 06:00", "b 06:10")
            .tripOf("main", "WD", "orphan", "a 09:00", "b 09:10", "c 09:20");

    assertThat(notes(feed))
        .anyMatch(
            note ->
                note.contains("count as running every day: 1")
                    && note.contains("trips.txt, line 3: 'WD'"));
    assertThat(feed.traffic().outlook("a~b", MORNING, MORNING, MORNING))
        .isInstanceOf(Outlook.Busy.class);
    assertThat(
            feed.traffic()
                .outlook("b~c", MORNING.plusSeconds(20_000), MORNING.plusSeconds(20_000), MORNING))
        .as("no calendar vouches for the segment's only train")
        .isInstanceOf(Outlook.Unknown.class);
    assertThat(feed.timetable().validity().last()).hasToString("2099-12-31");
  }

  @Test
  void aStopThatNoTrainCouldReachInTimeIsNamed() {
    Feed feed =
        new Feed()
            .stop("a", new Position(47, 8))
            .stop("b", new Position(8, 47.1))
            .stop("c", new Position(47.3, 8))
            .trip("local", "a 06:00", "b 06:10", "c 06:20");

    assertThat(notes(feed))
        .filteredOn(note -> note.contains("swapped"))
        .hasSize(2)
        .allMatch(note -> note.contains("'b'"));
    assertThat(notes(Feed.line(SOUTH, "a", "b").trip("rounded", "a 06:00", "b 06:00")))
        .noneMatch(note -> note.contains("swapped"));
  }

  @Test
  void aStationAtZeroZeroIsRefusedWithItsLine() {
    byte[] list = bytes("id,latitude,longitude,role\nA,38,0,wayside\nTST,0,0,wayside\n");

    assertThatThrownBy(() -> StationList.read("s.csv", list))
        .hasMessageContainingAll("s.csv, line 3", "'TST' is at 0, 0");
  }

  @Test
  void aSegmentOfOnePointIsRefusedAndOneThatLeapsIsNamed() {
    assertThatThrownBy(() -> segments("[140,38],[140,38]"))
        .hasMessageContaining("two different points");
    assertThat(segments("[140,38],[140,38.1],[14,38.2]").notes())
        .map(Phrase::toString)
        .anyMatch(note -> note.contains("from point 2 to point 3"));
  }

  private static Imported<List<Segment>> segments(String points) {
    String feature =
        "{'type':'Feature','properties':{'id':'x'},'geometry':{'type':'LineString','coordinates':["
            + points
            + "]}}";
    return SegmentFile.read(
        "x.geojson", bytes(feature.replace('\'', '"')), null, Settings.defaults());
  }

  private static List<String> notes(Feed feed) {
    return Gtfs.read("feed.zip", feed.zip(), Settings.defaults()).notes().stream()
        .map(Phrase::toString)
        .toList();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
