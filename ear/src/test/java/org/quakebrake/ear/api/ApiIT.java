package org.quakebrake.ear.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.core.control.Order;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.testing.TestRecords;

/** The API, around one earthquake that has stopped one segment. */
class ApiIT {
  private static final Site SITE = Site.at("api-site", 48, 5);
  private static TestServer server;
  private static ApiClient api;
  private static TrainControlClient control;
  private static Order stop;

  @BeforeAll
  static void anEarthquakeStopsTheSegment() {
    server = TestServer.shared();
    api = server.api();
    SITE.addTo(server);
    control = new TrainControlClient(server);
    try (Sensors sensors = Sensors.start(server, SITE.station())) {
      sensors.play(SITE.strongQuake());
      stop = control.awaitStop(SITE.id());
      Patience.await("the measured shaking to be stored")
          .until(
              () ->
                  server.list("/api/v1/alerts?segment=" + SITE.id()).stream()
                      .anyMatch(alert -> alert.at("/holds/0/measured/at_limit").asBoolean()));
    }
  }

  @AfterAll
  static void disconnect() {
    control.close();
  }

  @Test
  void anAlertTellsItsWholeStory() {
    JsonNode alert = api.get("/api/v1/alerts/" + stop.alert());

    assertThat(alert.get("state").asText()).isEqualTo("active");
    assertThat(Instant.parse(alert.get("opened").asText())).isBeforeOrEqualTo(stop.issued());
    assertThat(alert.at("/estimate/magnitude").asDouble()).isBetween(4.0, 8.5);
    assertThat(alert.get("estimates")).isNotEmpty();
    assertThat(alert.at("/holds/0/segment").asText()).isEqualTo(SITE.id());
    assertThat(alert.at("/holds/0/lifted").isNull()).isTrue();
    assertThat(alert.at("/holds/0/stop_explanation").asText()).endsWith(".");
    assertThat(alert.at("/orders/0/id").asText()).isEqualTo(stop.id());
    assertThat(alert.at("/orders/0/sequence").asLong()).isEqualTo(stop.sequence());
    assertThat(server.list("/api/v1/alerts?state=cancelled&segment=" + SITE.id())).isEmpty();
  }

  @Test
  void theAlertGivesItsShakingOnEveryStretch() {
    String route = "/api/v1/alerts/" + stop.alert() + "/shaking";

    Patience.await("the shaking at " + SITE.id())
        .untilAsserted(
            () ->
                assertThat(api.get(route))
                    .filteredOn(stretch -> stretch.get("segment").asText().equals(SITE.id()))
                    .hasSizeGreaterThan(1)
                    .allMatch(
                        stretch ->
                            stretch.get("km_to").asDouble() - stretch.get("km_from").asDouble()
                                <= 1.001)
                    .allMatch(stretch -> stretch.get("peak_gal_high").asDouble() >= 40)
                    .allMatch(stretch -> stretch.get("inspection").isTextual()));
    assertThat(api.get(route + "?limit=1")).hasSize(1);
  }

  @Test
  void theAlertIsAlsoCapQuakeMlAndAServiceAlert() throws IOException, InterruptedException {
    assertThat(api.getText("/api/v1/alerts/" + stop.alert() + "/cap"))
        .contains("urn:oasis:names:tc:emergency:cap:1.2", "<status>Exercise</status>");
    assertThat(api.getText("/api/v1/alerts/" + stop.alert() + "/quakeml"))
        .contains("quakeml.org/xmlns/bed/1.2", stop.alert());
    byte[] feed =
        HttpClient.newHttpClient()
            .send(api.request("/api/v1/service-alerts").build(), BodyHandlers.ofByteArray())
            .body();
    assertThat(FeedMessage.parseFrom(feed).getEntityList())
        .anyMatch(entity -> entity.toString().contains(SITE.id()));
  }

  @Test
  void aTriggerKeepsItsWaveformAndCanBeMarkedAsWronglyJudged(@TempDir Path folder)
      throws IOException {
    String trigger =
        "/api/v1/triggers/"
            + api.get("/api/v1/alerts/" + stop.alert()).at("/triggers/0/id").asText();
    String csv =
        Patience.await("the waveform")
            .until(
                () -> api.send(api.request(trigger + "/waveform")),
                answer -> answer.statusCode() == 200)
            .body();

    Recording recording =
        TestRecords.readAll(Files.writeString(folder.resolve("waveform.csv"), csv)).get(0);
    assertThat(recording.station()).isEqualTo(SITE.id());
    assertThat(recording.samples().start()).isBefore(stop.issued());

    api.post(trigger + "/mark", Map.of("wrong", true));
    assertThat(server.list("/api/v1/triggers?marked=true&station=" + SITE.id()))
        .extracting(marked -> marked.get("marked_by").asText())
        .containsExactly(server.accounts().admin().user());
    assertThat(api.post(trigger + "/mark", Map.of("wrong", false)).get("marked_by").isNull())
        .isTrue();
  }

  @Test
  void stationsAndMetricsShowTheFramesThatCame() {
    assertThat(server.list("/api/v1/stations"))
        .filteredOn(station -> station.get("id").asText().equals(SITE.id()))
        .singleElement()
        .matches(station -> station.at("/health/frames").asLong() > 0);
    assertThat(api.getText("/api/v1/metrics"))
        .containsPattern("(?m)^quakebrake_frames_total [1-9]")
        .containsPattern("(?m)^quakebrake_frame_to_order_seconds_count [1-9]")
        .containsPattern("(?m)^quakebrake_segments_stopped [1-9]")
        .contains(
            "quakebrake_deciding 1",
            "quakebrake_frame_delay_seconds{",
            "quakebrake_stations{",
            "quakebrake_orders_unacknowledged ");
  }

  @Test
  void warmingUpLeftNoTrace() {
    for (String list : List.of("alerts", "orders", "triggers", "stations/unknown")) {
      assertThat(api.getText("/api/v1/" + list)).doesNotContainIgnoringCase("rehearsal");
    }
  }

  @Test
  void followingTheLinkHeaderGivesEachItemOnce() {
    Site.at("api-second", 48, 6).addTo(server);
    List<JsonNode> all = server.list("/api/v1/segments");
    List<String> paged = new ArrayList<>();
    int pages = 0;
    for (String path = "/api/v1/segments?limit=" + (all.size() + 1) / 2; path != null; pages++) {
      HttpResponse<String> page = api.send(api.request(path));
      Json.read("page", page.body(), JsonNode.class)
          .forEach(segment -> paged.add(segment.get("id").asText()));
      Matcher next =
          Pattern.compile("<[^>]*(/api/[^>]*)>; rel=\"next\"")
              .matcher(page.headers().firstValue("Link").orElseThrow());
      path = next.find() ? next.group(1) : null;
    }

    assertThat(pages).isEqualTo(2);
    assertThat(paged).isEqualTo(all.stream().map(segment -> segment.get("id").asText()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GET    | alerts/nothing             |                   | 404 | no alert 'nothing'
      GET    | nowhere                    |                   | 404 | no such route
      GET    | alerts?limit=0             |                   | 400 | limit
      GET    | alerts?state=asleep        |                   | 400 | cancelled
      GET    | alerts?from=yesterday      |                   | 400 | not a time
      GET    | alerts?to=-9999-01-01T00:00Z |                 | 400 | not a time
      GET    | triggers?marked=yes        |                   | 400 | not true or false
      DELETE | orders                     |                   | 405 | method
      POST   | segments/nowhere/stop      | {"note": "x"}     | 404 | no segment 'nowhere'
      POST   | segments/api-site/release  | {"note": " "}     | 400 | note
      POST   | segments/api-site/release  | {"note":          | 400 | not the expected JSON
      POST   | segments/api-site/release  | ["note"]          | 400 | expected a JSON object
      POST   | segments/api-site/release  | {"holds": 7}      | 400 | holds has a value of the wrong type
      POST   | warnings                   | <Report>          | 400 | telegram
      """)
  void aWrongRequestGetsProblemDetailsAndChangesNothing(
      String method, String path, String body, int status, String detail) {
    HttpResponse<String> response =
        api.send(
            api.request("/api/v1/" + path)
                .method(method, BodyPublishers.ofString(Objects.toString(body, ""))));

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
    JsonNode problem = Json.read("problem", response.body(), JsonNode.class);
    assertThat(problem.get("status").asInt()).isEqualTo(status);
    assertThat(problem.get("detail").asText()).contains(detail).doesNotContain("org.quakebrake");
    assertThat(SITE.segment(server).get("state").asText()).isEqualTo("stopped");
  }

  @Test
  void everyDocumentedRouteWithoutAnIdAnswers() {
    List<String> paths = new ArrayList<>();
    api.get("/api/v1/openapi.json").get("paths").properties().stream()
        .filter(path -> path.getValue().has("get") && !path.getKey().contains("{"))
        .forEach(path -> paths.add(path.getKey()));

    assertThat(paths)
        .hasSizeGreaterThan(10)
        .allSatisfy(
            path -> assertThat(api.send(api.request(path)).statusCode()).as(path).isEqualTo(200));
  }
}
