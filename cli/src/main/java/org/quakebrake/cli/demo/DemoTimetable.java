package org.quakebrake.cli.demo;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.quakebrake.formats.input.CsvWriter;
import org.quakebrake.formats.input.Zip;

/**
 * The made-up railway's GTFS feed. The main line runs around the clock, and the branch has one
 * train a day, half a day from when the demo starts, so the demo is the same at any hour.
 */
final class DemoTimetable {
  private static final ZoneId ZONE = ZoneId.of("Asia/Tokyo");
  private static final int DAY_S = 86_400;
  private static final int HEADWAY_S = 20 * 60;
  private static final int DWELL_S = 60;
  private static final double SPEED_KM_H = 220;

  private final CsvWriter trips =
      new CsvWriter("route_id", "service_id", "trip_id", "trip_short_name", "trip_headsign");
  private final CsvWriter stopTimes =
      new CsvWriter("trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence");

  private DemoTimetable() {}

  static byte[] feed(Instant now) {
    ZonedDateTime local = now.atZone(ZONE);
    DemoTimetable timetable = new DemoTimetable();
    List<DemoRailway.Stop> southbound = new ArrayList<>(DemoRailway.MAIN_LINE);
    Collections.reverse(southbound);
    for (int i = 0; i < DAY_S / HEADWAY_S; i++) {
      timetable.add("main", 2 * i + 1, DemoRailway.MAIN_LINE, i * HEADWAY_S);
      timetable.add("main", 2 * i + 2, southbound, i * HEADWAY_S + HEADWAY_S / 2);
    }
    timetable.add("branch", 901, DemoRailway.BRANCH_LINE, local.plusHours(12).getHour() * 3600);

    CsvWriter stops = new CsvWriter("stop_id", "stop_name", "stop_lat", "stop_lon");
    Stream.concat(DemoRailway.MAIN_LINE.stream(), DemoRailway.BRANCH_LINE.stream())
        .distinct()
        .forEach(
            stop ->
                stops.row(
                    stop.id(),
                    stop.name(),
                    stop.position().latitude(),
                    stop.position().longitude()));
    DateTimeFormatter date = DateTimeFormatter.BASIC_ISO_DATE;
    LocalDate today = local.toLocalDate();
    return Zip.of(
        Map.of(
            "agency.txt",
            new CsvWriter("agency_id", "agency_name", "agency_url", "agency_timezone")
                .row("demo", "Demo Railway (made up)", "https://example.org", ZONE.getId()),
            "routes.txt",
            new CsvWriter("route_id", "agency_id", "route_long_name", "route_type")
                .row("main", "demo", DemoRailway.MAIN_LINE_NAME, 2)
                .row("branch", "demo", DemoRailway.BRANCH_LINE_NAME, 2),
            "calendar.txt",
            new CsvWriter(
                    "service_id",
                    "monday",
                    "tuesday",
                    "wednesday",
                    "thursday",
                    "friday",
                    "saturday",
                    "sunday",
                    "start_date",
                    "end_date")
                .row(
                    "daily",
                    1,
                    1,
                    1,
                    1,
                    1,
                    1,
                    1,
                    date.format(today.minusWeeks(1)),
                    date.format(today.plusYears(1))),
            "stops.txt",
            stops,
            "trips.txt",
            timetable.trips,
            "stop_times.txt",
            timetable.stopTimes));
  }

  private void add(String route, int number, List<DemoRailway.Stop> stops, int departureS) {
    String trip = "demo-" + number;
    trips.row(route, "daily", trip, "Demo " + number, stops.get(stops.size() - 1).name());
    long timeS = departureS;
    for (int i = 0; i < stops.size(); i++) {
      if (i > 0) {
        timeS +=
            DWELL_S
                + Math.round(
                    stops.get(i - 1).position().distanceKm(stops.get(i).position())
                        / SPEED_KM_H
                        * 3600);
      }
      stopTimes.row(trip, clock(timeS), clock(timeS + DWELL_S), stops.get(i).id(), i + 1);
    }
  }

  /** GTFS counts on past 24:00. */
  private static String clock(long seconds) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
