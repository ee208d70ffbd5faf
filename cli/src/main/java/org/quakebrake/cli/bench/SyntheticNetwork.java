package org.quakebrake.cli.bench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.formats.input.CsvWriter;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.input.Zip;

/**
 * A made-up square country of parallel lines, with stations all over it and an earthquake at its
 * edge.
 */
final class SyntheticNetwork {
  private static final Position CORNER = new Position(36, 138);
  private static final double SIDE_KM = 240;
  private static final double MAGNITUDE = 7.3;
  private static final int STOPS_A_TRIP = 10;
  private static final double NORTH = 0;
  private static final double EAST = 90;

  private SyntheticNetwork() {}

  static List<Station> stations(int count) {
    return IntStream.range(0, count)
        .mapToObj(index -> Station.of("B" + index, cell(index, count, 0.5), Station.Role.WAYSIDE))
        .toList();
  }

  static List<Segment> segments(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            index ->
                new Segment(
                    "bench-" + index,
                    "Bench " + index,
                    "Bench",
                    List.of(cell(index, count, 0), cell(index, count, 0.5), cell(index, count, 1)),
                    null,
                    List.of()))
        .toList();
  }

  static Quake quake(Instant origin) {
    return new Quake(
        origin, CORNER.moved(NORTH, SIDE_KM / 2).moved(EAST, SIDE_KM * 0.8), 30, MAGNITUDE);
  }

  /** A place in one of {@code count} cells, {@code along} of the way up it. */
  private static Position cell(int index, int count, double along) {
    int side = (int) Math.ceil(Math.sqrt(count));
    int column = index / side;
    return CORNER
        .moved(NORTH, (index % side + along) * SIDE_KM / side)
        .moved(EAST, column * SIDE_KM / side);
  }

  static byte[] csv(List<Station> stations) {
    CsvWriter csv = new CsvWriter("id", "name", "latitude", "longitude", "role");
    stations.forEach(
        station ->
            csv.row(
                station.id(),
                station.name(),
                station.position().latitude(),
                station.position().longitude(),
                station.role().wireName()));
    return csv.bytes();
  }

  static byte[] geoJson(List<Segment> segments) {
    ObjectNode collection = Json.MAPPER.createObjectNode().put("type", "FeatureCollection");
    ArrayNode features = collection.putArray("features");
    for (Segment segment : segments) {
      ObjectNode feature = features.addObject().put("type", "Feature");
      feature
          .putObject("properties")
          .put("id", segment.id())
          .put("name", segment.name())
          .put("line", segment.line());
      ArrayNode points =
          feature.putObject("geometry").put("type", "LineString").putArray("coordinates");
      segment
          .path()
          .forEach(point -> points.addArray().add(point.longitude()).add(point.latitude()));
    }
    return Json.write(collection).getBytes(StandardCharsets.UTF_8);
  }

  /** Hypocentres over a region the size of Japan. */
  static byte[] catalogue(int count) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("time,latitude,longitude,depth,magnitude\n");
    for (int index = 0; index < count; index++) {
      csv.append(
          String.format(
              Locale.ROOT,
              "%s,%.4f,%.4f,%d,%.1f\n",
              Instant.ofEpochSecond(index * 9_973L),
              random.nextDouble(31, 43),
              random.nextDouble(132, 144),
              random.nextInt(200),
              random.nextDouble(2, 7)));
    }
    return csv.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** A GTFS feed of trains spread over ten lines and the day. */
  static byte[] timetable(int tripCount) {
    int stopCount = STOPS_A_TRIP * STOPS_A_TRIP;
    CsvWriter stops = new CsvWriter("stop_id", "stop_name", "stop_lat", "stop_lon");
    for (int stop = 0; stop < stopCount; stop++) {
      stops.row(
          "s" + stop,
          "Stop " + stop,
          cell(stop, stopCount, 0).latitude(),
          cell(stop, stopCount, 0).longitude());
    }
    CsvWriter trips = new CsvWriter("route_id", "service_id", "trip_id");
    CsvWriter times =
        new CsvWriter("trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence");
    for (int trip = 0; trip < tripCount; trip++) {
      trips.row("r", "day", "t" + trip);
      for (int call = 0; call < STOPS_A_TRIP; call++) {
        String time = LocalTime.of(5, 0).plusMinutes(trip * 1000L / tripCount + call * 10L) + ":00";
        times.row("t" + trip, time, time, "s" + (trip % STOPS_A_TRIP * STOPS_A_TRIP + call), call);
      }
    }
    return Zip.of(
        Map.of(
            "stops.txt",
            stops,
            "trips.txt",
            trips,
            "stop_times.txt",
            times,
            "agency.txt",
            new CsvWriter("agency_name", "agency_timezone").row("Bench", "UTC"),
            "routes.txt",
            new CsvWriter("route_id", "route_type").row("r", 2),
            "calendar_dates.txt",
            new CsvWriter("service_id", "date", "exception_type").row("day", "20260310", 1)));
  }
}
