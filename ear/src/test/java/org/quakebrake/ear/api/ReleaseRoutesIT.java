package org.quakebrake.ear.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.input.Json;

/** The routes that release do nothing that the caller did not see and mean. */
class ReleaseRoutesIT {
  private static final Site HELD = Site.at("routes-held", -35, -20);

  private static TestServer server;
  private static TrainControlClient control;

  @BeforeAll
  static void aStoppedSegment() {
    server = TestServer.shared();
    control = new TrainControlClient(server);
    HELD.addTo(server).stopByHand(server);
  }

  @AfterAll
  static void clearIt() {
    HELD.releaseByHand(server);
    control.awaitRelease(HELD.id());
    control.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          release                | {"note": "x", "speed_limit_km_h": 70}     | speed_limit_km_h
          release                | {"limit_km_h": null, "note": "x"}         | limit_km_h
          release                | {"note": "x", "Version": 1}               | Version
          release                | {"note": "x", "overruled": ["shaking"]}   | overruled
          release?limit_km_h=70  | {"note": "x"}                             | limit_km_h
          release?dry_run        | {"note": "x"}                             | dry_run
          release;limit=70       | {"note": "x"}                             | limit
          release                | {"note": "x", "holds": [], "holds": null} | holds
          release                | {"note": "x"} {"limit_km_h": 70}          | more after
          release                | {"note": 7}                               | note has a value of the wrong type
          release                | {"note": "x", "inspection": false}        | inspection has a value
          release                | {"note": "x", "version": "1"}             | version has a value
          release                | {"note": "x", "version": ""}              | version has a value
          release                | {"note": "x", "version": 1.5}             | version has a value
          release                | {"note": "x", "version": 1e99}            | version has a value
          release                | {"note": "x", "version": -1}              | version: below 0
          release                | {"note": "x", "holds": [1]}               | holds has a value
          release                | {"note": "x", "holds": [null]}            | holds: holds a null
          overrule               | {"overruled": ["shaking_expected"]}       | version: missing
          overrule               | {"note": "x", "version": 1}               | overruled: missing
          overrule               | {"version": 1, "overruled": ["shaking"]}  | only shaking_expected
          overrule               | {"version": 1, "overruled": [null]}       | overruled: holds a null
          overrule               | {"version": 1, "overruled": [1]}          | overruled has a value
          overrule               | {"note": "x", "limit_km_h": 70}           | limit_km_h
          overrule?limit_km_h=70 | {"note": "x"}                             | limit_km_h
          """)
  void whatIsNotUnderstoodIsNamedAndReleasesNothing(String route, String body, String named) {
    JsonNode problem = post(HELD, route, body, 400);

    assertThat(problem.path("detail").asText()).contains(named);
    assertThat(HELD.segment(server).path("state").asText()).isEqualTo("stopped");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"note\": \"x\", \"speed_limit_km_h\": 70}",
        "{\"note\": \"x\", \"note\": \"y\"}",
        "{\"note\": [7], \"holds\": 7, \"version\": \"old\"}",
        ""
      })
  void aStopIsNeverRefusedForThat(String body) {
    int before = HELD.segment(server).path("holds").size();

    assertThat(post(HELD, "stop?unknown=1", body, 200).path("holds")).hasSize(before + 1);
  }

  @Test
  void aNoteThatIsTooLongIsRefused() {
    assertThat(post(HELD, "release", Map.of("note", "x".repeat(2001)), 400).path("detail").asText())
        .isEqualTo("note: longer than 2000 characters");
  }

  @Test
  void aReleaseIsVoidOnceTheVersionHasRisen() {
    Site site = Site.at("routes-version", -35, -40).addTo(server);
    long seen = post(site, "stop", "{}", 200).path("version").asLong();
    long risen = post(site, "stop", "{}", 200).path("version").asLong();

    JsonNode refusal = post(site, "release", Map.of("note", "Clear", "version", seen), 409);

    assertThat(refusal.path("code").asText()).isEqualTo("crossed_a_stop");
    assertThat(refusal.path("version").asLong()).isEqualTo(risen).isGreaterThan(seen);
    post(site, "release", Map.of("note", "Clear", "version", risen), 200);
    control.awaitRelease(site.id());
  }

  @Test
  void aReleaseLiftsHoldsAndEndsNoRestriction() {
    Site site = Site.at("routes-holds", -35, -80).addTo(server);
    List<String> holds = List.of(post(site, "stop", "{}", 200).at("/holds/0/id").asText());
    post(site, "restrict", Map.of("limit_km_h", 45), 200);
    post(site, "release", Map.of("note", "Clear", "holds", holds), 200);
    assertThat(post(site, "release", Map.of("note", "Clear"), 409).path("code").asText())
        .isEqualTo("restricted");
    post(site, "raise", Map.of("note", "Full speed"), 200);
    control.awaitRelease(site.id());
  }

  @Test
  void beforeAGreatEarthquakesWaveOnlyAnOverruleThatNamesEachObjectionReleases()
      throws IOException {
    Site site = Site.at("routes-overrule", -35, -60).addTo(server);
    String telegram =
        Files.readString(SharedData.path("jma-warnings/jma-samples/77_01_01_240613_VXSE45.xml"))
            .replace("20240417231454", "20240417230001")
            .replace("+33.1+132.4-40000/", "-36.5-060.0-10000/")
            .replace(">4.2<", ">8.4<");
    server
        .api()
        .post("/api/v1/warnings", "application/xml", telegram.getBytes(StandardCharsets.UTF_8));
    control.awaitStop(site.id());

    JsonNode refusal = post(site, "release", Map.of("note", "Go", "inspection", "None"), 409);
    assertThat(refusal.path("code").asText()).isEqualTo("shaking_expected");
    JsonNode objections = site.segment(server).path("objections");
    assertThat(objections).allMatch(one -> one.path("explanation").asText().endsWith("."));
    List<String> kinds = objections.findValuesAsText("kind");
    assertThat(kinds).containsExactlyInAnyOrder("shaking_expected", "strong_unmeasured");
    assertThat(refusal.path("objections").findValuesAsText("kind")).isEqualTo(kinds);

    long version = refusal.path("version").asLong();
    post(site, "overrule", overrule(version, List.of("shaking_expected")), 400);
    post(site, "overrule", overrule(version - 1, kinds), 409);
    post(site, "overrule", Map.of("version", version, "overruled", kinds), 400);
    assertThat(site.segment(server).path("state").asText()).isEqualTo("stopped");
    post(site, "overrule", overrule(version, kinds), 200);

    String alert = control.awaitStop(site.id()).alert();
    control.awaitRelease(site.id());
    assertThat(
            server.api().get("/api/v1/alerts/" + alert).at("/holds/0/release_explanation").asText())
        .containsIgnoringCase("overrul");
  }

  @Test
  void aSegmentWhoseStationIsSilentIsUnprotectedEverywhereButTheServerIsReady() {
    Patience.await("the alarm").until(() -> server.alarms().contains("unprotected"));
    JsonNode health = server.api().get("/health/ready");

    assertThat(HELD.segment(server).path("protected").asBoolean(true)).isFalse();
    assertThat(control.nextHeartbeat().unprotected()).contains(HELD.id());
    assertThat(server.metric("quakebrake_segments_unprotected")).isPositive();
    assertThat(health.path("status").asText()).isEqualTo("up");
    assertThat(health.path("protected").asBoolean(true)).isFalse();
    assertThat(health.path("unprotected_segments").asInt()).isPositive();
  }

  private static Object overrule(long version, List<String> kinds) {
    return Map.of("note", "Out of the tunnel", "version", version, "overruled", kinds);
  }

  private static JsonNode post(Site site, String route, Object body, int status) {
    HttpResponse<String> response =
        server
            .api()
            .send(
                server
                    .api()
                    .request("/api/v1/segments/" + site.id() + "/" + route)
                    .POST(
                        BodyPublishers.ofString(
                            body instanceof String text ? text : Json.write(body))));
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    return Json.read("answer", response.body(), JsonNode.class);
  }
}
