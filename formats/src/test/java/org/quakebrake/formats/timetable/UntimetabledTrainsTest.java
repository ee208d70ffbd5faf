package org.quakebrake.formats.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.formats.testing.RealtimeFeed.call;
import static org.quakebrake.formats.testing.RealtimeFeed.message;
import static org.quakebrake.formats.testing.RealtimeFeed.update;
import static org.quakebrake.formats.timetable.Day.SOUTH;
import static org.quakebrake.formats.timetable.Day.at;
import static org.quakebrake.formats.timetable.Day.trains;
import static org.quakebrake.formats.timetable.Day.withAStoppingTrain;

import com.google.transit.realtime.GtfsRealtime;
import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor.ScheduleRelationship;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeUpdate;
import com.google.transit.realtime.GtfsRealtime.VehiclePosition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.TripUpdates;
import org.quakebrake.core.timetable.Whereabouts;

/** A train that the timetable lacks is never lost, however little a feed says of it. */
class UntimetabledTrainsTest {
  private final Timetable timetable = withAStoppingTrain().timetable();

  @ParameterizedTest
  @EnumSource(
      value = ScheduleRelationship.class,
      names = {"ADDED", "DUPLICATED", "UNSCHEDULED"})
  void aCopyOfATripRunsFromItsOwnStartBesideTheOriginal(ScheduleRelationship kind) {
    TripUpdate.Builder copy = of("local", kind).setDelay(60);
    if (kind == ScheduleRelationship.DUPLICATED) {
      copy.getTripPropertiesBuilder().setStartDate("20260310").setStartTime("05:50:00");
    } else {
      copy.getTripBuilder().setStartTime("05:50:00");
    }

    assertThat(trains(reported("06:07", copy), at("06:07")))
        .containsExactlyInAnyOrder("local a~b", "local b~c");
  }

  @Test
  void aReplacementTakesItsOriginalsPlaceOnItsOwnCalls() {
    TripUpdate.Builder other =
        of("local", ScheduleRelationship.REPLACEMENT)
            .addStopTimeUpdate(call("d", at("06:00")))
            .addStopTimeUpdate(call("b", at("06:20")));

    assertThat(trains(reported("06:05", other), at("06:05"))).containsExactly("local c~d");
  }

  @ParameterizedTest
  @EnumSource(
      value = ScheduleRelationship.class,
      names = "CANCELED",
      mode = EnumSource.Mode.EXCLUDE)
  void aTrainWhosePastCallsAreDroppedIsOnTheTrackToItsNext(ScheduleRelationship kind) {
    TripUpdate.Builder last = of("relief", kind).addStopTimeUpdate(call("d", at("03:10")));
    TripUpdate.Builder twoLeft =
        of("relief", kind)
            .addStopTimeUpdate(call("c", at("03:10")))
            .addStopTimeUpdate(call("d", at("03:20")));

    assertThat(busy(reported("03:05", last), "03:05")).containsExactly("c~d");
    assertThat(busy(reported("03:05", twoLeft), "03:05")).containsExactly("b~c", "c~d");
  }

  @Test
  void aTrainWithNoTimesIsAroundItsCallsOrElseAnywhereOnItsRoute() {
    TripUpdate.Builder untimed =
        of("relief", ScheduleRelationship.ADDED)
            .addStopTimeUpdate(StopTimeUpdate.newBuilder().setStopId("a"));
    TripUpdate.Builder bare = of("relief", ScheduleRelationship.ADDED);
    bare.getTripBuilder().setRouteId(timetable.trips().get(0).route().id());
    TripUpdate.Builder bus = of("relief", ScheduleRelationship.ADDED);
    bus.getTripBuilder().setRouteId("bus");

    assertThat(busy(reported("03:05", untimed), "03:05")).containsExactly("a~b");
    assertThat(busy(reported("03:05", bare), "03:05")).containsExactly("a~b", "b~c", "c~d");
    assertThat(busy(reported("03:05", bus), "03:05")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 03:01, a~b",
    "20, 0, 03:01, a~b",
    "20, 0, 03:06, a~b b~c",
    "20, 0, 03:15, a~b b~c c~d",
    "0, 0, 03:15, a~b",
    "20, 9, 03:15, ''",
    "0, 0, 03:31, ''"
  })
  void aVehicleOnTheTrackOccupiesWhatItCanHaveReached(
      float metresASecond, double offTrackKm, String time, String segments) {
    Position place = SOUTH.moved(0, 10).moved(90, offTrackKm);
    VehiclePosition.Builder vehicle =
        VehiclePosition.newBuilder()
            .setPosition(
                GtfsRealtime.Position.newBuilder()
                    .setLatitude((float) place.latitude())
                    .setLongitude((float) place.longitude())
                    .setSpeed(metresASecond));
    byte[] feed = message(at("03:00"), FeedEntity.newBuilder().setVehicle(vehicle));

    Traffic traffic = traffic(TripUpdateReader.read("feed", feed, timetable, at("03:00")));

    assertThat(String.join(" ", busy(traffic, time))).isEqualTo(segments);
  }

  @Test
  void trainControlsWordCountsForTheLateMargin() {
    Traffic traffic =
        traffic(
            TripUpdates.NONE.with(List.of(new Whereabouts.InSegment("ctc", at("03:00"), "b~c"))));

    assertThat(busy(traffic, "03:29")).containsExactly("b~c");
    assertThat(busy(traffic, "03:31")).isEmpty();
  }

  private static TripUpdate.Builder of(String trip, ScheduleRelationship kind) {
    TripUpdate.Builder update = update(trip);
    update.getTripBuilder().setScheduleRelationship(kind);
    return update;
  }

  private Traffic reported(String time, TripUpdate.Builder update) {
    return traffic(TripUpdateReader.read("feed", message(at(time), update), timetable, at(time)));
  }

  private Traffic traffic(TripUpdates updates) {
    return timetable
        .traffic(new Segments(timetable.segments()), Settings.defaults())
        .updated(updates);
  }

  private static List<String> busy(Traffic traffic, String time) {
    return Stream.of("a~b", "b~c", "c~d")
        .filter(segment -> Day.outlook(traffic, segment, at(time)) instanceof Outlook.Busy)
        .toList();
  }
}
