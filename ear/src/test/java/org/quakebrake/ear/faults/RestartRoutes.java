package org.quakebrake.ear.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.Staff;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.input.Json;

/** From a stop to full speed by the API alone, with the server's crash on the way. */
final class RestartRoutes implements AutoCloseable {
  private static final Site SHAKEN = Site.at("inspected", -10, 10);
  private static final Site SLOW = Site.at("restricted", -10, 40);

  /** A PNG of one pixel. */
  private static final String PHOTO =
      "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

  private final TestServer server;
  private final TrainControlClient control;
  private final Sensors sensors;
  private final Account admin;
  private final Account crew;
  private final Account second;
  private String task = "";
  private long firstVersion;

  /** Starts the earthquake, which takes half a minute to pass. */
  RestartRoutes(TestServer server, TrainControlClient control, Browser browser) {
    this.server = server;
    this.control = control;
    SLOW.addTo(server);
    sensors = Sensors.start(server, SHAKEN.addTo(server).station());
    sensors.play(SHAKEN.strongQuake());
    admin = server.accounts().admin();
    crew = Staff.add(server, browser, "crew");
    second = Staff.add(server, browser, "dispatcher");
  }

  void beforeTheCrash() {
    post(admin, "segments/restricted/restrict", Map.of("limit_km_h", 45, "km_from", 9000), 400);
    post(admin, "segments/restricted/restrict", Map.of("limit_km_h", 45, "note", "Slope"), 200);
    control.awaitStop(SLOW.id());

    JsonNode due =
        Patience.await("the task")
            .until(
                () -> server.list("/api/v1/inspections?state=due&segment=inspected"),
                found -> !found.isEmpty())
            .get(0);
    task = "inspections/" + due.path("id").asText();
    firstVersion = due.path("version").asLong();
    assertThat(code(post(admin, "segments/inspected/release", Map.of("note", "ok"), 400)))
        .isEqualTo("inspection_missing");
    assertThat(server.list("/api/v1/inspections?current=true&alert=" + due.path("alert").asText()))
        .isNotEmpty();

    post(crew, task + "/assign", Map.of("team", "north"), 403);
    post(admin, task + "/assign", Map.of("team", " "), 400);
    assertThat(post(admin, task + "/assign", Map.of("team", "north"), 200).path("state").asText())
        .isEqualTo("assigned");
    for (Object bad :
        List.of(
            Map.of("note", "No verdict"),
            Map.of("passed", "yes"),
            Map.of("passed", 1),
            Map.of("passed", true, "only_km", 2),
            Map.of("passed", true, "photos", List.of("PHN2ZyBvbmxvYWQ9ImFsZXJ0KDEpIi8+")),
            Map.of("passed", true, "photos", Collections.nCopies(6, PHOTO)))) {
      post(crew, task + "/result", bad, 400);
    }
    post(crew, "inspections/none/result", Map.of("passed", true), 404);
    assertThat(fail().path("state").asText()).isEqualTo("failed");
  }

  void afterTheCrash() {
    assertThat(limits(SLOW)).containsExactly(45);
    JsonNode failed = fail();
    assertThat(failed.path("reports")).as("a report that is sent again").hasSize(1);
    assertThat(photograph(failed.at("/reports/0/photos/0").asText()))
        .isEqualTo(Base64.getDecoder().decode(PHOTO));
    assertThat(
            code(
                post(crew, task + "/result", Map.of("passed", true, "version", firstVersion), 409)))
        .isEqualTo("outdated_report");
    assertThat(
            code(
                post(
                    admin,
                    "segments/inspected/release",
                    Map.of("note", "ok", "inspection", "All seen"),
                    409)))
        .isEqualTo("inspection_failed");
    post(crew, task + "/result", Map.of("passed", true, "note", "Repaired"), 200);
    server
        .list("/api/v1/inspections?state=due&segment=inspected")
        .forEach(
            other ->
                post(
                    crew,
                    "inspections/" + other.path("id").asText() + "/result",
                    Map.of("passed", true),
                    200));

    releaseInSteps();
  }

  private void releaseInSteps() {
    List<Object> all =
        List.of(
            Map.of("id", SHAKEN.id()),
            Map.of("id", SLOW.id(), "version", 1),
            Map.of("id", "nowhere"));
    post(crew, "releases", Map.of("segments", all, "note", "Go"), 403);
    post(admin, "releases", Map.of("segments", all, "note", "Go", "limit", 70), 400);
    post(admin, "releases", Map.of("segments", all, "note", "Go", "limit_km_h", 0), 400);
    post(
        admin,
        "releases",
        Map.of("segments", List.of(Map.of("id", SLOW.id(), "limit_km_h", 70)), "note", "Go"),
        400);
    assertThat(
            post(admin, "releases", Map.of("segments", all, "note", "Go", "limit_km_h", 70), 200)
                .findValuesAsText("code"))
        .containsExactly("awaits_approval", "crossed_a_stop", "unknown_segment");
    post(admin, "segments/inspected/approve", approval(), 403);
    post(second, "segments/inspected/approve", approval(), 200);
    assertThat(limits(SHAKEN)).containsExactly(70);

    post(admin, "segments/restricted/raise", Map.of("limit_km_h", 160, "note", "Drained"), 200);
    assertThat(limits(SLOW)).containsExactly(160);
    assertThat(control.orders(SLOW.id())).extracting(Order::kind).containsOnly(Order.Kind.STOP);

    assertThat(
            post(
                    admin,
                    "releases",
                    Map.of(
                        "segments",
                        List.of(Map.of("id", SLOW.id()), Map.of("id", SHAKEN.id())),
                        "note",
                        "Full speed"),
                    200)
                .findValuesAsText("released"))
        .containsExactly("true", "false");
    post(second, "segments/inspected/approve", approval(), 200);
    control.awaitRelease(SLOW.id());
    control.awaitRelease(SHAKEN.id());
  }

  private Object approval() {
    return Map.of("approval", SHAKEN.segment(server).at("/approval/id").asText());
  }

  private JsonNode fail() {
    return post(
        crew,
        task + "/result",
        Map.of(
            "passed",
            false,
            "report_id",
            "phone-1",
            "name",
            "佐藤",
            "note",
            "Pier 7",
            "photos",
            List.of(PHOTO)),
        200);
  }

  private List<Integer> limits(Site site) {
    // The first may have been on its way already.
    control.nextHeartbeat();
    Heartbeat beat = control.nextHeartbeat();
    assertThat(beat.stopped()).contains(site.id());
    return beat.restricted().stream()
        .filter(one -> one.segment().equals(site.id()))
        .map(Heartbeat.Restricted::limitKmH)
        .toList();
  }

  private byte[] photograph(String id) {
    HttpResponse<byte[]> response =
        HttpClient.newHttpClient()
            .sendAsync(
                server.api().request("/api/v1/inspections/photos/" + id).build(),
                HttpResponse.BodyHandlers.ofByteArray())
            .join();
    assertThat(response.headers().firstValue("Content-Type")).contains("image/png");
    return response.body();
  }

  private static String code(JsonNode problem) {
    return problem.path("code").asText();
  }

  private JsonNode post(Account who, String route, Object body, int status) {
    ApiClient api = new ApiClient(server.connection(), who);
    HttpResponse<String> response =
        api.send(api.request("/api/v1/" + route).POST(BodyPublishers.ofString(Json.write(body))));
    assertThat(response.statusCode())
        .as("%s %s: %s", route, body, response.body())
        .isEqualTo(status);
    return Json.read("answer", response.body(), JsonNode.class);
  }

  @Override
  public void close() {
    sensors.close();
  }
}
