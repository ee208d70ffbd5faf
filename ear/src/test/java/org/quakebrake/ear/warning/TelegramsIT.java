package org.quakebrake.ear.warning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Stomp;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;

/** JMA's sample telegrams for an M6.6 in the Bungo Channel, against a segment with no stations. */
class TelegramsIT {
  private static final String LINE =
      """
      {"type": "FeatureCollection", "features": [{"type": "Feature",
        "properties": {"id": "bungo", "name": "Bungo", "line": "Test line"},
        "geometry": {"type": "LineString", "coordinates": [[132.5, 33.2], [132.55, 33.25]]}}]}
      """;

  private final TestServer server = TestServer.shared();

  @Test
  void aSeriesStopsTheSegmentAndItsCancellationReleasesIt() throws IOException {
    byte[] training =
        Files.readAllBytes(SharedData.path("jma-warnings/training/derived-training_VXSE43.xml"));
    server
        .api()
        .post(
            "/api/v1/imports/segments?add=true&name=bungo.geojson",
            "application/geo+json",
            LINE.getBytes(StandardCharsets.UTF_8));
    try (TrainControlClient control = new TrainControlClient(server);
        Stomp receiver = new Stomp(server.connection(), server.accounts().station())) {
      assertThat(post(training).get("drill").asBoolean()).isTrue();
      post(sample(1));
      control.nextHeartbeat();
      control.nextHeartbeat();
      assertThat(control.orders("bungo")).as("after a training telegram and an M4.2").isEmpty();

      // The serial numbers come out of order, by both ways.
      receiver.send(Broker.WARNINGS, "<Report>cut off");
      receiver.send(Broker.WARNINGS, new String(sample(20), StandardCharsets.UTF_8));
      Order stop = control.awaitStop("bungo");
      post(sample(32));
      post(sample(2));
      assertThat(stop.reason()).isEqualTo("EXTERNAL_WARNING");
      Patience.await("the newest telegram in the alert")
          .until(
              () ->
                  server.list("/api/v1/alerts?segment=bungo").stream()
                      .anyMatch(alert -> alert.at("/warning/serial").asInt() == 32));

      post(sample(33));

      assertThat(control.awaitRelease("bungo").reason()).isEqualTo("SOURCE_CANCELLED");
      Patience.await("the alert to be cancelled")
          .until(
              () ->
                  server
                      .api()
                      .get("/api/v1/alerts/" + stop.alert())
                      .get("state")
                      .asText()
                      .equals("cancelled"));
    }
  }

  private JsonNode post(byte[] telegram) {
    return server.api().post("/api/v1/warnings", "application/xml", telegram);
  }

  private static byte[] sample(int number) throws IOException {
    return Files.readAllBytes(
        SharedData.path("jma-warnings/jma-samples/77_01_%02d_240613_VXSE45.xml".formatted(number)));
  }
}
