package org.quakebrake.formats.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.formats.timetable.Day.SOUTH;
import static org.quakebrake.formats.timetable.Day.at;
import static org.quakebrake.formats.timetable.Day.ids;
import static org.quakebrake.formats.timetable.Day.outlook;
import static org.quakebrake.formats.timetable.Day.trains;
import static org.quakebrake.formats.timetable.Day.withAStoppingTrain;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.formats.testing.Feed;

/** Which track a timetable implies, and which of somebody else's segments lie on it. */
class TrackNetworkTest {
  private static final Outlook NOT_COVERED = new Outlook.Unknown(Outlook.Doubt.NOT_COVERED);

  @Test
  void trainsThatSkipAlternateStationsStillShowTheNeighbours() {
    Timetable timetable =
        Feed.line(SOUTH, "a", "b", "c", "d")
            .trip("odd", "a 06:00", "b 06:10", "d 06:30")
            .trip("even", "a 07:00", "c 07:20", "d 07:30")
            .timetable();

    assertThat(ids(timetable)).containsExactly("a~b", "b~c", "c~d");
  }

  @Test
  void anExpressOnATrackOfItsOwnHasASegmentOfItsOwn() {
    Feed feed =
        withAStoppingTrain()
            .shape("express", SOUTH, SOUTH.moved(0, 30).moved(90, 15), SOUTH.moved(0, 60))
            .trip("express", "a 12:00", "d 12:20");

    assertThat(ids(feed.timetable())).containsExactly("a~b", "b~c", "c~d", "a~d");
    assertThat(trains(feed.traffic(), at("12:10"))).containsExactly("express a~d");
  }

  @Test
  void aCircleLineKeepsTheSegmentThatClosesIt() {
    Feed feed =
        Feed.line(SOUTH, "a", "b")
            .stop("c", SOUTH.moved(60, 22))
            .trip("loop", "a 06:00", "b 06:10", "c 06:20", "a 06:30");

    assertThat(ids(feed.timetable())).containsExactly("a~b", "b~c", "c~a");
  }

  @Test
  void aBranchIsClearWhileTheMainLineRuns() {
    Traffic traffic =
        withAStoppingTrain()
            .stop("e", SOUTH.moved(0, 20).moved(20, 15))
            .trip("branch", "b 15:00", "e 15:10")
            .traffic();

    assertThat(outlook(traffic, "b~e", at("06:15"))).isEqualTo(new Outlook.Clear(at("15:00")));
  }

  @Test
  void segmentsThatEndBetweenStationsGetTheTrainsThatPassThem() {
    Traffic traffic =
        over(
            withAStoppingTrain(),
            segment("south", north(0), north(30)),
            segment("north", north(60), north(30)));

    assertThat(trains(traffic, at("06:16"))).containsExactly("local south");
    assertThat(trains(traffic, at("06:18"))).containsExactly("local north");
    assertThat(outlook(traffic, "north", at("05:00")))
        .isInstanceOfSatisfying(
            Outlook.Clear.class,
            clear -> assertThat(clear.nextTrain()).isBetween(at("06:16:59"), at("06:17:01")));
  }

  @Test
  void aCurvedSegmentIsCoveredByATimetableWithoutShapes() {
    Traffic traffic =
        over(withAStoppingTrain(), segment("curve", north(0), north(10).moved(90, 3), north(20)));

    assertThat(outlook(traffic, "curve", at("03:00"))).isEqualTo(new Outlook.Clear(at("06:00")));
    assertThat(trains(traffic, at("06:05"))).containsExactly("local curve");
  }

  @Test
  void aSegmentDrawnStraightIsCoveredByATimetableThatCurves() {
    Feed feed =
        Feed.line(SOUTH, "a", "b")
            .shape("local", north(0), north(10).moved(90, 3), north(20))
            .trip("local", "a 06:00", "b 06:10");

    assertThat(trains(over(feed, segment("chord", north(0), north(20))), at("06:05")))
        .containsExactly("local chord");
  }

  @Test
  void whereTheTimetableDoesNotCoverASegmentTrainsAreRunning() {
    Traffic traffic =
        over(
            withAStoppingTrain(),
            segment("beyond", north(50), north(70)),
            segment("across", north(30).moved(270, 10), north(30).moved(90, 10)),
            segment("beside", north(0).moved(90, 3), north(20).moved(90, 3)));

    assertThat(
            Stream.of("beyond", "across", "beside", "unheard-of")
                .map(id -> outlook(traffic, id, at("03:00"))))
        .containsOnly(NOT_COVERED);
  }

  @Test
  void aSegmentConcernsTheRoutesThroughItAndTheStationsAroundIt() {
    Timetable timetable =
        withAStoppingTrain()
            .row("routes.txt", "fast,Express,2")
            .row("routes.txt", "short,Shuttle,2")
            .tripOf("fast", "daily", "express", "a 12:00", "d 12:15")
            .tripOf("short", "daily", "shuttle", "a 13:00", "b 13:10")
            .timetable();

    assertThat(timetable.served(segment("part", north(22), north(30)), Settings.defaults()))
        .isEqualTo(new Timetable.Served(Set.of("main", "fast"), Set.of("b", "c")));
  }

  private static Traffic over(Feed feed, Segment... segments) {
    return feed.timetable().traffic(new Segments(List.of(segments)), Settings.defaults());
  }

  private static Position north(double km) {
    return SOUTH.moved(0, km);
  }

  private static Segment segment(String id, Position... path) {
    return new Segment(id, id, "", List.of(path), null, List.of());
  }
}
