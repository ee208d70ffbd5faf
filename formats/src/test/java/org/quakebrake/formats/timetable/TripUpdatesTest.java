package org.quakebrake.formats.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.formats.testing.RealtimeFeed.message;
import static org.quakebrake.formats.testing.RealtimeFeed.update;
import static org.quakebrake.formats.timetable.Day.at;
import static org.quakebrake.formats.timetable.Day.outlook;
import static org.quakebrake.formats.timetable.Day.trains;
import static org.quakebrake.formats.timetable.Day.withAStoppingTrain;

import com.google.transit.realtime.GtfsRealtime.TripDescriptor.ScheduleRelationship;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeEvent;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeUpdate;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Schedule;
import org.quakebrake.core.timetable.Standstill;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.core.timetable.TripUpdates;
import org.quakebrake.formats.testing.RealtimeFeed;

/** GTFS-Realtime moves trains for as long as it is fresh. */
class TripUpdatesTest {
  private Timetable timetable = withAStoppingTrain().timetable();

  @Test
  void aTrainLaterThanTheMarginIsFoundByItsDelay() {
    Traffic traffic = reported("07:15", update("local").setDelay(3600));

    assertThat(trains(traffic, at("07:15"))).containsExactly("local b~c");
    assertThat(outlook(traffic, "b~c", at("07:15")))
        .isEqualTo(new Outlook.Busy("local", at("07:10")));
  }

  @Test
  void aTrainReportedOnTimeNeedsNoMarginUntilTheReportGoesStale() {
    Traffic traffic = reported("06:30", update("local").setDelay(0));

    assertThat(outlook(traffic, "a~b", at("06:31"))).isInstanceOf(Outlook.Clear.class);
    assertThat(outlook(traffic, "a~b", at("06:33"))).isInstanceOf(Outlook.Busy.class);
  }

  @Test
  void aStaleReportNeverHidesATrainThatItShowedToBeVeryLate() {
    assertThat(outlook(reported("06:50", update("local").setDelay(3600)), "c~d", at("07:30")))
        .isInstanceOf(Outlook.Busy.class);
  }

  @Test
  void aDelayAtOneCallHoldsForThoseAfterIt() {
    Traffic traffic =
        reported(
            "06:20",
            update("local")
                .addStopTimeUpdate(call("a", "06:00"))
                .addStopTimeUpdate(
                    StopTimeUpdate.newBuilder()
                        .setStopSequence(2)
                        .setDeparture(StopTimeEvent.newBuilder().setDelay(600))));

    assertThat(traffic.trainsAt(at("06:20"))).extracting(Train::speedKmH).containsExactly(0.0);
    assertThat(outlook(traffic, "c~d", at("06:20"))).isEqualTo(new Outlook.Clear(at("06:32")));
  }

  @ParameterizedTest
  @CsvSource({"06:20, 0", "06:25, 0", "08:00, 0", "06:25, 600", "08:00, 6300"})
  void aHeldTrainStaysWhetherOrNotItsReportsAllowForTheStop(String made, int delayS) {
    Traffic traffic =
        reported(made, update("local").setDelay(delayS))
            .heldBy(List.of(new Standstill("b~c", at("06:15"), null)));
    Instant now = at(made).plusSeconds(10);

    assertThat(traffic.trainsAt(now))
        .extracting(train -> train.segment() + " " + train.speedKmH())
        .containsExactly("b~c 0.0");
    assertThat(outlook(traffic, "c~d", now.plusSeconds(3600))).isInstanceOf(Outlook.Busy.class);
  }

  @Test
  void aCancelledTrainIsGoneOnlyWhileTheReportIsFresh() {
    TripUpdate.Builder cancelled = update("local");
    cancelled.getTripBuilder().setScheduleRelationship(ScheduleRelationship.CANCELED);
    Traffic traffic = reported("06:04", cancelled);

    assertThat(outlook(traffic, "a~b", at("06:05"))).isInstanceOf(Outlook.Clear.class);
    assertThat(trains(traffic, at("06:08"))).containsExactly("local a~b");
  }

  @Test
  void anAddedTrainRunsThroughItsCalls() {
    Traffic traffic =
        reported(
            "03:10",
            update("relief")
                .addStopTimeUpdate(call("d", "03:00"))
                .addStopTimeUpdate(call("a", "03:21")));

    assertThat(trains(traffic, at("03:10"))).containsExactly("relief b~c");
  }

  @Test
  void whereTheFeedHasNoDataTheMarginStays() {
    StopTimeUpdate.Builder noData =
        StopTimeUpdate.newBuilder()
            .setStopId("b")
            .setScheduleRelationship(StopTimeUpdate.ScheduleRelationship.NO_DATA);

    assertThat(
            outlook(
                reported(
                    "06:30",
                    update("local")
                        .addStopTimeUpdate(call("a", "06:00"))
                        .addStopTimeUpdate(noData)),
                "a~b",
                at("06:30")))
        .isInstanceOf(Outlook.Busy.class);
  }

  @Test
  void ofARepeatingTripOnlyTheNamedDepartureMoves() {
    timetable =
        withAStoppingTrain()
            .file(
                "frequencies.txt",
                "trip_id,start_time,end_time,headway_secs",
                "local,09:00:00,09:30:00,900")
            .timetable();
    TripUpdate.Builder second = update("local").setDelay(3600);
    second.getTripBuilder().setStartTime("09:15:00").setStartDate("20260310");

    assertThat(trains(reported("09:20", second), at("09:20"))).containsExactly("local b~c");
  }

  @Test
  void aFeedWhoseClockRunsAheadStillGoesStale() {
    TripUpdates updates =
        TripUpdateReader.read(
            "feed", message(at("23:00"), update("local").setDelay(0)), timetable, at("06:30"));

    assertThat(outlook(schedule().updated(updates), "a~b", at("06:35")))
        .isInstanceOf(Outlook.Busy.class);
  }

  @ParameterizedTest
  @CsvSource({"b, 06:05, a~b", "c, 06:05, a~b", "c, 06:20, b~c", "c, 07:00, b~c", "d, 06:30, c~d"})
  void aLaterCallsDelayClearsNoTrackBeforeIt(String next, String time, String segment) {
    Traffic traffic =
        reported(
            time,
            update("local")
                .addStopTimeUpdate(
                    StopTimeUpdate.newBuilder()
                        .setStopId(next)
                        .setArrival(StopTimeEvent.newBuilder().setDelay(3600))));

    assertThat(outlook(traffic, segment, at(time))).isInstanceOf(Outlook.Busy.class);
    assertThat(trains(traffic, at(time))).containsExactly("local " + segment);
  }

  private Traffic reported(String time, TripUpdate.Builder update) {
    return schedule()
        .updated(TripUpdateReader.read("feed", message(at(time), update), timetable, at(time)));
  }

  private Schedule schedule() {
    return timetable.traffic(new Segments(timetable.segments()), Settings.defaults());
  }

  private static StopTimeUpdate.Builder call(String stop, String time) {
    return RealtimeFeed.call(stop, at(time));
  }
}
