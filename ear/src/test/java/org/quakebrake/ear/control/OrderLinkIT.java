package org.quakebrake.ear.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.Status;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.Stomp;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.account.OrderSignature;
import org.quakebrake.formats.input.Json;

/** What train control and dispatchers can rely on. */
class OrderLinkIT {
  private final TestServer server = TestServer.shared();

  @Test
  void anOrderIsRepeatedUnchangedUntilItIsAcknowledged() {
    Site site = Site.at("link-repeat", 60, 5).addTo(server);
    try (Stomp client =
        new Stomp(server.connection(), server.accounts().trainControl()).subscribe(Broker.ORDERS)) {
      site.stopByHand(server);
      Stomp.Received first = client.receive(site.id());
      String id = Json.read("order", first.body(), Order.class).id();
      assertThat(first.headers()).containsEntry("persistent", "true");

      client.send(Broker.ACKS, "not JSON");
      client.send(Broker.ACKS, "{\"order\": \"no such order\"}");
      assertThat(client.receive(site.id()).body()).isEqualTo(first.body());
      Patience.await("the dispatchers' alarm")
          .until(
              () ->
                  server.list("/api/v1/alarms").stream()
                      .anyMatch(
                          alarm ->
                              alarm.get("until").isNull()
                                  && alarm.get("kind").asText().equals("unacknowledged")
                                  && alarm.get("detail").asText().contains(site.id())));

      client.send(Broker.ACKS, Json.write(Map.of("order", id)));
      Patience.await("the stored acknowledgement")
          .until(
              () ->
                  server.list("/api/v1/orders?segment=" + site.id()).stream()
                      .anyMatch(
                          order ->
                              order.get("id").asText().equals(id)
                                  && !order.get("acknowledged").isNull()));
      Patience.await("the segment to be no longer overdue")
          .until(() -> !site.segment(server).get("overdue").asBoolean());
    }
    try (TrainControlClient control = new TrainControlClient(server)) {
      Patience.await("three heartbeats").until(() -> control.heartbeats().size() >= 3);
      assertThat(control.orders(site.id())).as("repeats after the acknowledgement").isEmpty();
      site.releaseByHand(server);
      control.awaitRelease(site.id());
    }
  }

  @Test
  void aStopNamesItsFeedingSectionsAndAllIsSignedWithTheKeyInTheHomeUntilItIsRenewed()
      throws IOException {
    Site site = Site.at("link-signed", 60, 65).addTo(server);
    String withSections =
        new String(site.segmentFile(), StandardCharsets.UTF_8)
            .replaceFirst("\"properties\": ?\\{", "$0\"feeding_sections\":\"饋電 7\",");
    ApiClient api = server.api();
    assertThat(
            api.send(
                    api.request("/api/v1/imports/segments?add=true")
                        .POST(BodyPublishers.ofString(withSections)))
                .statusCode())
        .isEqualTo(200);
    Path keyFile = server.home().resolve(OrderSignature.KEY_FILE);
    PublicKey key = OrderSignature.readKey("key", Files.readString(keyFile));
    try (TrainControlClient control = new TrainControlClient(server);
        Stomp client =
            new Stomp(server.connection(), server.accounts().trainControl())
                .subscribe(Broker.ORDERS)
                .subscribe(Broker.HEARTBEAT)) {
      site.stopByHand(server);

      assertThat(
              List.of(
                  client.receive("\"feeding_sections\":[\"饋電 7\"]"),
                  client.receive("\"power_off\":[\"饋電 7\"]")))
          .allMatch(message -> OrderSignature.verifies(message.body(), key));

      Files.createFile(server.home().resolve("renew-order-key"));
      Patience.await("the new key")
          .until(() -> !OrderSignature.verifies(client.receive("\"stopped\"").body(), key));
      assertThat(
              OrderSignature.verifies(
                  client.receive("\"stopped\"").body(),
                  OrderSignature.readKey("key", Files.readString(keyFile))))
          .isTrue();
      site.releaseByHand(server);
      control.awaitRelease(site.id());
      assertThat(control.nextHeartbeat().powerOff()).isEmpty();
    }
  }

  @Test
  void aClientThatJoinsLateTakesTheWholeStateFromTheHeartbeat() {
    Site site = Site.at("link-late", 60, 25).addTo(server);
    Order stop;
    try (TrainControlClient early = new TrainControlClient(server)) {
      site.stopByHand(server);
      stop = early.awaitStop(site.id());
    }
    try (TrainControlClient late = new TrainControlClient(server)) {
      Heartbeat beat = late.nextHeartbeat();
      assertThat(beat.stopped()).contains(site.id());
      assertThat(beat.sequence()).isGreaterThanOrEqualTo(stop.sequence());
      assertThat(beat.status()).isEqualTo(Status.EXERCISE);

      site.releaseByHand(server);
      Order release = late.awaitRelease(site.id());
      assertThat(release.sequence()).isGreaterThan(stop.sequence());
      assertThat(server.list("/api/v1/orders?segment=" + site.id()))
          .as("stored before it was sent")
          .anyMatch(order -> order.get("id").asText().equals(release.id()));
      Heartbeat after =
          Patience.await("a heartbeat after the release")
              .until(late::nextHeartbeat, next -> next.sequence() >= release.sequence());
      assertThat(after.stopped()).doesNotContain(site.id());
    }
  }

  @Test
  void whenOneDispatcherReleasesAsAnotherStopsTheSegmentEndsStopped() {
    Site site = Site.at("link-crossing", 60, 45).addTo(server);
    try (TrainControlClient control = new TrainControlClient(server)) {
      for (int round = 0; round < 5; round++) {
        site.stopByHand(server);
        List<String> seen = new ArrayList<>();
        site.segment(server).get("holds").forEach(hold -> seen.add(hold.get("id").asText()));

        CompletableFuture<Integer> release =
            CompletableFuture.supplyAsync(
                () -> post(site, "release", Map.of("note", "Clear", "holds", seen)),
                task -> new Thread(task).start());
        // In some rounds the release gets there first.
        if (round % 2 == 1) {
          release.join();
        }
        assertThat(post(site, "stop", Map.of("note", "Rockfall"))).isEqualTo(200);

        assertThat(release.join()).isIn(200, 202, 409);
        assertThat(site.segment(server).get("state").asText()).isEqualTo("stopped");
        assertThat(post(site, "release", Map.of("note", "Clear", "holds", seen)))
            .as("a release that did not see the new stop")
            .isEqualTo(409);
      }
      assertThat(control.nextHeartbeat().stopped()).contains(site.id());
      Patience.await("the last word to be a stop")
          .until(
              () ->
                  control.orders(site.id()).stream()
                      .max(Comparator.comparingLong(Order::sequence))
                      .filter(order -> order.kind() == Order.Kind.STOP)
                      .isPresent());

      site.releaseByHand(server);
      Patience.await("the release").until(() -> site.segment(server).get("order").isNull());
    }
  }

  private int post(Site site, String action, Object body) {
    ApiClient api = server.api();
    HttpResponse<String> response =
        api.send(
            api.request("/api/v1/segments/" + site.id() + "/" + action)
                .POST(BodyPublishers.ofString(Json.write(body))));
    return response.statusCode();
  }
}
