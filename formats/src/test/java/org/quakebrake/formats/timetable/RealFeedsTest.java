package org.quakebrake.formats.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quakebrake.formats.timetable.Day.at;
import static org.quakebrake.formats.timetable.Day.ids;
import static org.quakebrake.formats.timetable.Day.outlook;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Schedule;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.formats.input.Imported;

/** Feeds as agencies publish them. The counts of trains were made from the feeds' own rows. */
class RealFeedsTest {
  @ParameterizedTest
  @CsvSource({
    "bart, rail, 2008-06-04T15:10:30Z, 52, 43",
    "caltrain-2016, rail, 2016-06-01T15:10:30Z, 12, 30",
    "caltrain-2017-nested, rail, 2017-08-02T15:10:30Z, 14, 30",
    "fukuoka-subway-2019, rail, 2019-06-05T15:10:30Z, 6, 33",
    "google-sample-feed, all, 2007-06-05T15:05:30Z, 4, 8",
    // The fifth train has a service that no calendar names, and so counts as running.
    "sample-feed-calendar-dates, all, 2007-06-06T15:05:30Z, 5, 8",
    "porto-alegre, all, 2019-03-13T15:10:30Z, 9, ",
    "region-nord, all, 2019-01-16T07:10:30Z, 133, ",
    "shinkansen-derived, rail, 2026-03-10T03:00:30Z, 167, 117",
    "tohoku-shinkansen-derived, rail, 2026-03-10T03:00:30Z, 26, 25"
  })
  void everyTrainUnderWayIsInASegmentThatIsBusy(
      String feed, String routeTypes, Instant time, int trains, Integer segments) {
    Timetable timetable = read(feed, routeTypes).value();
    Schedule traffic = timetable.traffic(new Segments(timetable.segments()), Settings.defaults());

    assertThat(timetable.segments()).allMatch(segment -> traffic.covers(segment.id()));
    if (segments != null) {
      assertThat(ids(timetable)).hasSize(segments);
    }
    assertThat(traffic.trainsAt(time))
        .hasSize(trains)
        .allSatisfy(
            train -> {
              assertThat(train.segment()).isNotNull();
              assertThat(outlook(traffic, train.segment(), time))
                  .isNotInstanceOf(Outlook.Clear.class);
            });
  }

  @Test
  void theTohokuLineIsClearBeforeItsFirstTrainAndBusyLateInTheEvening() {
    Timetable tohoku = read("tohoku-shinkansen-derived", "rail").value();
    Traffic traffic = tohoku.traffic(new Segments(tohoku.segments()), Settings.defaults());

    assertThat(ids(tohoku))
        .startsWith("tokyo~ueno")
        .containsSequence("fukushima~shiroishi-zao", "shiroishi-zao~sendai", "sendai~furukawa");
    assertThat(ids(tohoku))
        .allMatch(
            id ->
                outlook(traffic, id, at("04:24")) instanceof Outlook.Clear clear
                    && clear.nextTrain() != null);
    assertThat(outlook(traffic, "koriyama~fukushima", at("23:08")))
        .isInstanceOf(Outlook.Busy.class);
  }

  @Test
  void aTriangleOfTracksKeepsItsThreeSides() {
    assertThat(ids(read("bart", "rail").value())).filteredOn(id -> id.contains("WOAK")).hasSize(3);
  }

  @Test
  void busRoutesAreLeftOutAndTheImportSaysSo() {
    assertThat(read("caltrain-2016", "rail").notes())
        .anyMatch(
            note ->
                note.toString()
                    .startsWith("Bus, ferry and other routes that are not rail, left out: 1"));
    assertThatThrownBy(() -> read("porto-alegre", "rail")).hasMessageContaining("no rail route");
  }

  private static Imported<Timetable> read(String feed, String routeTypes) {
    return Gtfs.read(
        feed,
        Gtfs.load(SharedData.path("timetables/" + feed + ".zip")),
        Settings.defaults().with("timetable.route_types", routeTypes));
  }
}
