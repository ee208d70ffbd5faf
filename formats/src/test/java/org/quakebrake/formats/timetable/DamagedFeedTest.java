package org.quakebrake.formats.timetable;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.quakebrake.formats.timetable.Day.SOUTH;
import static org.quakebrake.formats.timetable.Day.withAStoppingTrain;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.testing.Feed;

/** A feed that cannot be trusted is refused, with the file, the line and the cause. */
class DamagedFeedTest {
  static Stream<Arguments> damage() {
    return Stream.of(
        arguments(withAStoppingTrain().without("stop_times.txt"), "feed.zip: not a GTFS feed"),
        arguments(withAStoppingTrain().without("stops.txt"), "feed.zip: the feed has no stops.txt"),
        arguments(
            withAStoppingTrain().without("calendar.txt"), "feed.zip: the feed has no service"),
        arguments(
            withAStoppingTrain().trip("x", "a 07:00", "nowhere 07:10"),
            "feed.zip!stop_times.txt, line 7, column stop_id: 'nowhere' is not in stops.txt"),
        arguments(
            withAStoppingTrain().trip("x", "a 07:00", "b 06:50"),
            "feed.zip!stop_times.txt, line 7: the trip 'x' goes back in time"),
        arguments(
            withAStoppingTrain().trip("x", "a 07:00", "b"),
            "line 7: the trip 'x' has no time at its last stop"),
        arguments(withAStoppingTrain().trip("x", "a 07:00", "b 07:61"), "'07:61:00' is not a time"),
        arguments(
            withAStoppingTrain().trip("local", "a 07:00", "b 07:10"),
            "trips.txt, line 3, column trip_id: 'local' is given twice"),
        arguments(
            withAStoppingTrain().row("stops.txt", "e,E,,,").trip("x", "a 07:00", "e 07:10"),
            "stops.txt, line 6: trains call at the stop 'e', which has no position"),
        arguments(
            withAStoppingTrain().file("agency.txt", "agency_timezone", "Mars/Olympus"),
            "'Mars/Olympus' is not a time zone"),
        arguments(
            withAStoppingTrain()
                .file(
                    "frequencies.txt",
                    "trip_id,start_time,end_time,headway_secs",
                    "local,00:00:00,999:00:00,1"),
            "more than the limit"),
        arguments(
            withAStoppingTrain().file("routes.txt", "route_id,route_type", "main,3"),
            "no rail route; timetable.route_types=all"),
        arguments(Feed.line(SOUTH, "a", "b"), "no rail trip calls at two stations"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("damage")
  void isRefusedWithItsCause(Feed feed, String message) {
    assertThatThrownBy(feed::timetable)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aZipThatIsCutOffIsRefused() {
    byte[] whole = withAStoppingTrain().zip();

    assertThatThrownBy(
            () ->
                Gtfs.read("feed.zip", Arrays.copyOf(whole, whole.length / 2), Settings.defaults()))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("feed.zip: ");
  }
}
