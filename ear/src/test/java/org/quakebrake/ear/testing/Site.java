package org.quakebrake.ear.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.formats.input.Json;

/** A 4 km segment with one wayside station; both have the site's id. Keep sites 1,000 km apart. */
public record Site(String id, Position place) {
  public static Site at(String id, double latitude, double longitude) {
    return new Site(id, new Position(latitude, longitude));
  }

  /** Adds the segment and the station to those that the server has. */
  public Site addTo(TestServer server) {
    ApiClient api = server.api();
    api.post(
        "/api/v1/imports/segments?add=true&name=site.geojson",
        "application/geo+json",
        segmentFile());
    api.importFile("stations", id + ".csv", stationFile(station()));
    return this;
  }

  public byte[] segmentFile() {
    Map<String, Object> feature =
        Map.of(
            "type",
            "Feature",
            "properties",
            Map.of("id", id, "name", id, "line", "Test line"),
            "geometry",
            Map.of(
                "type",
                "LineString",
                "coordinates",
                Stream.of(place.moved(180, 2), place.moved(0, 2))
                    .map(end -> List.of(end.longitude(), end.latitude()))
                    .toList()));
    return Json.write(Map.of("type", "FeatureCollection", "features", List.of(feature)))
        .getBytes(StandardCharsets.UTF_8);
  }

  public static byte[] stationFile(Station... stations) {
    StringBuilder csv = new StringBuilder("id,name,latitude,longitude,role\n");
    for (Station station : stations) {
      Position at = station.position();
      csv.append(
          station.id()
              + ","
              + station.name()
              + ","
              + at.latitude()
              + ","
              + at.longitude()
              + ","
              + station.role().wireName()
              + "\n");
    }
    return csv.toString().getBytes(StandardCharsets.UTF_8);
  }

  public Station station() {
    return Station.of(id, place, Station.Role.WAYSIDE);
  }

  /** An earthquake that begins now, near enough to shake the site far beyond the limit. */
  public Quake strongQuake() {
    return new Quake(Instant.now(), place.moved(90, 15), 10, 6.3);
  }

  /** The segment as the API gives it. */
  public JsonNode segment(TestServer server) {
    return server.list("/api/v1/segments").stream()
        .filter(segment -> segment.path("id").asText().equals(id))
        .findAny()
        .orElseThrow(() -> new AssertionError("The server has no segment " + id));
  }

  /** The ids of the segment's stored orders. */
  public List<String> storedOrders(TestServer server) {
    return server.list("/api/v1/orders?segment=" + ApiClient.encode(id)).stream()
        .map(order -> order.path("id").asText())
        .toList();
  }

  public void stopByHand(TestServer server) {
    server.api().post("/api/v1/segments/" + ApiClient.encode(id) + "/stop", Map.of("note", "Test"));
  }

  public void releaseByHand(TestServer server) {
    server
        .api()
        .post(
            "/api/v1/segments/" + ApiClient.encode(id) + "/release",
            Map.of("note", "Inspected", "inspection", "No damage"));
  }
}
