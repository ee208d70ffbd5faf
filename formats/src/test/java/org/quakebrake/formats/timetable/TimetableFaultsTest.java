package org.quakebrake.formats.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.formats.timetable.Day.SOUTH;
import static org.quakebrake.formats.timetable.Day.at;
import static org.quakebrake.formats.timetable.Day.ids;
import static org.quakebrake.formats.timetable.Day.on;
import static org.quakebrake.formats.timetable.Day.outlook;
import static org.quakebrake.formats.timetable.Day.trains;
import static org.quakebrake.formats.timetable.Day.withAStoppingTrain;

import java.nio.charset.Charset;
import java.time.OffsetDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.core.timetable.Validity;
import org.quakebrake.formats.testing.Feed;

/** The ways in which other programs have misread timetables. */
class TimetableFaultsTest {
  private static final Outlook NOT_VALID = new Outlook.Unknown(Outlook.Doubt.NOT_VALID);

  @Test
  void aTripAt2530RunsAt0130OnThePreviousDaysService() {
    Traffic traffic =
        Feed.line(SOUTH, "a", "b")
            .row("calendar.txt", "mondays,1,0,0,0,0,0,0,20200101,20991231")
            .tripOf("main", "mondays", "owl", "a 25:30", "b 25:50")
            .traffic();

    assertThat(trains(traffic, at("01:40"))).containsExactly("owl a~b");
    assertThat(outlook(traffic, "a~b", at("01:40")))
        .isEqualTo(new Outlook.Busy("owl", at("01:30")));
    assertThat(trains(traffic, on("2026-03-09", "01:40"))).isEmpty();
  }

  @Test
  void aTripWhoseClockWrapsAtMidnightRunsOn() {
    Traffic traffic =
        Feed.line(SOUTH, "a", "b", "c").trip("owl", "a 23:50", "b 00:10", "c 00:30").traffic();

    assertThat(trains(traffic, at("00:20"))).containsExactly("owl b~c");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-08T00:30:00-08:00, 2026-03-08T08:00:00-07:00",
    "2026-11-01T01:30:00-08:00, 2026-11-01T08:00:00-08:00"
  })
  void onTheDayTheClocksChangeTimesCountFromNoonLessTwelveHours(
      OffsetDateTime early, OffsetDateTime morning) {
    Traffic traffic =
        Feed.line(SOUTH, "a", "b")
            .file("agency.txt", "agency_timezone", "America/Los_Angeles")
            .trip("early", "a 01:25", "b 01:35")
            .trip("morning", "a 07:55", "b 08:05")
            .traffic();

    assertThat(trains(traffic, early.toInstant())).containsExactly("early a~b");
    assertThat(trains(traffic, morning.toInstant())).containsExactly("morning a~b");
  }

  @Test
  void withOnlyCalendarDatesTrainsRunOnThoseDatesAlone() {
    Traffic traffic =
        withAStoppingTrain()
            .without("calendar.txt")
            .file(
                "calendar_dates.txt",
                "service_id,date,exception_type",
                "daily,20260310,1",
                "daily,20260313,1")
            .traffic();

    assertThat(trains(traffic, at("06:05"))).containsExactly("local a~b");
    assertThat(trains(traffic, on("2026-03-11", "06:05"))).isEmpty();
    assertThat(outlook(traffic, "a~b", on("2026-03-11", "06:05")))
        .isEqualTo(new Outlook.Clear(on("2026-03-13", "06:00")));
  }

  @Test
  void aDateTakenAwayHasNoService() {
    Traffic traffic =
        withAStoppingTrain()
            .file("calendar_dates.txt", "service_id,date,exception_type", "daily,20260310,2")
            .traffic();

    assertThat(trains(traffic, at("06:05"))).isEmpty();
  }

  @Test
  void anExpressOccupiesEverySegmentBetweenItsStops() {
    Feed feed = withAStoppingTrain().trip("express", "d 12:00", "a 12:15");

    assertThat(ids(feed.timetable())).containsExactly("a~b", "b~c", "c~d");
    assertThat(
            Stream.of("12:02", "12:07", "12:12")
                .flatMap(time -> trains(feed.traffic(), at(time)).stream()))
        .containsExactly("express c~d", "express b~c", "express a~b");
    assertThat(outlook(feed.traffic(), "b~c", at("12:07"))).isInstanceOf(Outlook.Busy.class);
    assertThat(feed.traffic().trainsAt(at("12:07")).get(0).speedKmH()).isCloseTo(240, within(0.1));
  }

  @Test
  void frequenciesAreExpanded() {
    Feed feed =
        withAStoppingTrain()
            .file(
                "frequencies.txt",
                "trip_id,start_time,end_time,headway_secs",
                "local,09:00:00,10:00:00,900");

    assertThat(feed.timetable().tripCount()).isEqualTo(4);
    assertThat(trains(feed.traffic(), at("09:31")))
        .containsExactlyInAnyOrder("local a~b", "local b~c", "local c~d");
    assertThat(trains(feed.traffic(), at("06:05"))).isEmpty();
  }

  @Test
  void blankTimesAreInterpolatedByDistance() {
    Traffic traffic =
        Feed.line(SOUTH, "a", "b")
            .stop("far", SOUTH.moved(0, 80))
            .trip("local", "a 06:00", "b", "far 06:40")
            .traffic();

    assertThat(outlook(traffic, "b~far", at("05:00"))).isEqualTo(new Outlook.Clear(at("06:10")));
  }

  @Test
  void withNoShapeTrainsRunInStraightLines() {
    Train train = withAStoppingTrain().traffic().trainsAt(at("06:05")).get(0);

    assertThat(train.position().distanceKm(SOUTH.moved(0, 10))).isLessThan(0.01);
  }

  @Test
  void withAShapeTrainsFollowIt() {
    Position bend = SOUTH.moved(0, 10).moved(90, 6);
    Traffic traffic =
        Feed.line(SOUTH, "a", "b")
            .shape("local", SOUTH, bend, SOUTH.moved(0, 20))
            .trip("local", "a 06:00", "b 06:10")
            .traffic();

    assertThat(traffic.trainsAt(at("06:05")).get(0).position().distanceKm(bend)).isLessThan(0.1);
  }

  @Test
  void platformsUnderAParentAreOneStation() {
    Feed feed =
        Feed.line(SOUTH, "a", "b")
            .row("stops.txt", "b1,Track 1,38.1798,140.0001,b")
            .row("stops.txt", "b2,Track 2,38.1799,139.9999,b")
            .trip("down", "a 06:00", "b1 06:10")
            .trip("up", "b2 07:00", "a 07:10");

    assertThat(ids(feed.timetable())).containsExactly("a~b");
  }

  @ParameterizedTest
  @CsvSource({
    "a/b/, false, UTF-8, 仙台",
    "'', true, UTF-8, 仙台",
    "'', false, ISO-8859-1, Olsøya",
    "gtfs/, false, Shift_JIS, 仙台",
    "'', true, UTF-16LE, 仙台"
  })
  void foldersMarksAndEncodingsAreRead(
      String folder, boolean marked, String encoding, String name) {
    Feed feed =
        Feed.line(SOUTH, "a")
            .row("stops.txt", "b," + name + ",38.2,140,")
            .trip("local", "a 06:00", "b 06:10");

    Timetable timetable =
        Gtfs.read(
                "feed.zip",
                feed.zip(folder, marked ? "\uFEFF" : "", Charset.forName(encoding)),
                Settings.defaults())
            .value();

    assertThat(timetable.segments()).extracting(Segment::name).containsExactly("A – " + name);
  }

  @ParameterizedTest
  @CsvSource({
    "20200101, 20260309, ENDED",
    "20200101, 20260310, ENDING",
    "20260311, 20991231, NOT_BEGUN"
  })
  void whereTheCalendarHasEndedOrIsAboutToTrainsCountAsRunning(
      String first, String last, Validity.Standing standing) {
    Feed feed = withAStoppingTrain().calendar(first, last);

    assertThat(outlook(feed.traffic(), "a~b", at("03:00"))).isEqualTo(NOT_VALID);
    assertThat(feed.timetable().standing(at("03:00"), Settings.defaults())).isEqualTo(standing);
  }

  @Test
  void theWarningBeginsTwoWeeksBeforeTheEnd() {
    Timetable timetable = withAStoppingTrain().calendar("20200101", "20260323").timetable();

    assertThat(timetable.standing(at("03:00"), Settings.defaults()))
        .isEqualTo(Validity.Standing.ENDING);
    assertThat(timetable.standing(on("2026-03-09", "03:00"), Settings.defaults()))
        .isEqualTo(Validity.Standing.VALID);
  }

  @Test
  void aLineWhoseOwnCalendarHasEndedCountsAsRunningWhileTheOthersGoOn() {
    Traffic traffic =
        withAStoppingTrain()
            .stop("e", SOUTH.moved(90, 20))
            .row("calendar.txt", "old,1,1,1,1,1,1,1,20200101,20251231")
            .tripOf("main", "old", "branch", "a 09:00", "e 09:10")
            .traffic();

    assertThat(outlook(traffic, "a~e", at("03:00"))).isEqualTo(NOT_VALID);
    assertThat(outlook(traffic, "a~b", at("03:00"))).isEqualTo(new Outlook.Clear(at("06:00")));
  }

  @Test
  void theNightBeforeTheFirstDayMayStillHaveTrains() {
    Traffic traffic =
        withAStoppingTrain()
            .trip("owl", "a 25:30", "b 25:50")
            .calendar("20260310", "20991231")
            .traffic();

    assertThat(outlook(traffic, "a~b", at("01:40"))).isEqualTo(NOT_VALID);
    assertThat(outlook(traffic, "a~b", at("03:00"))).isInstanceOf(Outlook.Clear.class);
  }

  @Test
  void aLateTrainIsCoveredByTheMargin() {
    Traffic traffic = withAStoppingTrain().traffic();

    assertThat(outlook(traffic, "a~b", at("06:41")))
        .isEqualTo(new Outlook.Busy("local", at("06:00")));
    assertThat(outlook(traffic, "a~b", at("06:43")))
        .isEqualTo(new Outlook.Clear(on("2026-03-11", "06:00")));
  }

  @Test
  void aTrainAtAPlatformIsInTheSegmentsOnBothSides() {
    Traffic traffic = withAStoppingTrain().traffic();

    assertThat(outlook(traffic, "b~c", at("06:11")))
        .isEqualTo(new Outlook.Busy("local", at("06:10")));
    assertThat(traffic.trainsAt(at("06:11"))).extracting(Train::speedKmH).containsExactly(0.0);
  }
}
