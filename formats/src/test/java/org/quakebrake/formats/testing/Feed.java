package org.quakebrake.formats.testing;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Schedule;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.formats.input.Zip;
import org.quakebrake.formats.timetable.Gtfs;

/** A small GTFS feed for a test: one rail route in Tokyo's zone, with a service called daily. */
public final class Feed {
  private final Map<String, String> files = new TreeMap<>();

  public Feed() {
    file("agency.txt", "agency_name,agency_timezone", "Test,Asia/Tokyo");
    file("routes.txt", "route_id,route_long_name,route_type", "main,Main Line,2");
    file("stops.txt", "stop_id,stop_name,stop_lat,stop_lon,parent_station");
    file("trips.txt", "route_id,service_id,trip_id,shape_id");
    file("stop_times.txt", "trip_id,arrival_time,departure_time,stop_id,stop_sequence");
    calendar("20200101", "20991231");
  }

  /** Stations 20 km apart, going north from {@code start}. */
  public static Feed line(Position start, String... stations) {
    Feed feed = new Feed();
    for (int i = 0; i < stations.length; i++) {
      feed.stop(stations[i], start.moved(0, 20.0 * i));
    }
    return feed;
  }

  public Feed stop(String id, Position place) {
    return row(
        "stops.txt",
        id
            + ","
            + id.toUpperCase(Locale.ROOT)
            + ","
            + place.latitude()
            + ","
            + place.longitude()
            + ",");
  }

  public Feed calendar(String first, String last) {
    return file(
        "calendar.txt",
        "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
        "daily,1,1,1,1,1,1,1," + first + "," + last);
  }

  /** A daily trip on the shape of its own id. A call reads "a 06:00", "a 06:00-06:02" or "a". */
  public Feed trip(String id, String... calls) {
    return tripOf("main", "daily", id, calls);
  }

  public Feed tripOf(String route, String service, String id, String... calls) {
    row("trips.txt", String.join(",", route, service, id, id));
    for (int i = 0; i < calls.length; i++) {
      String[] parts = calls[i].split("[ -]", -1);
      String times = parts.length == 1 ? "," : parts[1] + ":00," + parts[parts.length - 1] + ":00";
      row("stop_times.txt", String.join(",", id, times, parts[0], String.valueOf(i + 1)));
    }
    return this;
  }

  public Feed shape(String id, Position... points) {
    files.putIfAbsent("shapes.txt", "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\n");
    Polyline way = new Polyline(List.of(points));
    double[] steps = way.steps(0.1).toArray();
    return row(
        "shapes.txt",
        IntStream.range(0, steps.length)
            .mapToObj(
                i ->
                    id
                        + ","
                        + way.at(steps[i]).latitude()
                        + ","
                        + way.at(steps[i]).longitude()
                        + ","
                        + i)
            .collect(Collectors.joining("\n")));
  }

  public Feed file(String name, String... lines) {
    files.put(name, String.join("\n", lines) + "\n");
    return this;
  }

  public Feed row(String name, String row) {
    files.merge(name, row + "\n", String::concat);
    return this;
  }

  public Feed without(String name) {
    files.remove(name);
    return this;
  }

  public byte[] zip() {
    return zip("", "", StandardCharsets.UTF_8);
  }

  /** The feed with each file in a folder, after a mark, and in an encoding. */
  public byte[] zip(String folder, String mark, Charset encoding) {
    Zip archive = new Zip();
    files.forEach((name, text) -> archive.add(folder + name, (mark + text).getBytes(encoding)));
    return archive.finish();
  }

  public Timetable timetable() {
    return Gtfs.read("feed.zip", zip(), Settings.defaults()).value();
  }

  /** The trains in the timetable's own segments. */
  public Schedule traffic() {
    Timetable timetable = timetable();
    return timetable.traffic(new Segments(timetable.segments()), Settings.defaults());
  }
}
