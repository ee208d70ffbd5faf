package org.quakebrake.ear.broker;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.stomp.StompClient;
import io.vertx.ext.stomp.StompClientConnection;
import io.vertx.ext.stomp.StompClientOptions;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.ConnectionOptions;
import org.apache.qpid.protonj2.client.Message;
import org.apache.qpid.protonj2.client.Receiver;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.Status;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.Stomp;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.account.BrokerLogins;
import org.quakebrake.formats.input.Json;

/** The broker's one port, with each protocol's own client library. */
class ProtocolsIT {
  private final TestServer server = TestServer.shared();
  private final Connection connection = server.connection();
  private final Account trainControl = connection.accounts().trainControl();

  @Test
  void aPlainStompClientSendsFramesAndReceivesTheStop() {
    Site site = Site.at("plain-stomp", -25, -170).addTo(server);
    try (Stomp station = new Stomp(connection, connection.accounts().station());
        Stomp control =
            new Stomp(connection, trainControl)
                .subscribe(Broker.ORDERS)
                .subscribe(Broker.HEARTBEAT);
        Sensors sensors =
            Sensors.start(
                (id, json) -> station.send(Broker.FRAMES, json, Broker.GROUP + ":" + id),
                site.station())) {
      sensors.play(site.strongQuake());

      Order order = read(control.receive("\"segment\":\"" + site.id()).body());
      control.send(Broker.ACKS, acknowledgement(order));

      assertThat(order.kind()).isEqualTo(Order.Kind.STOP);
      assertThat(order.status()).isEqualTo(Status.EXERCISE);
      assertThat(control.receive("\"stopped\"").body()).contains(site.id());
      awaitAcknowledged(order);
    }
  }

  @Test
  void aCheapSensorsFramesOverMqttStopItsSegment() throws MqttException {
    Site site = Site.at("mqtt-sensor", -25, -150).addTo(server);
    Account own =
        new Account(
            "station." + site.id(),
            BrokerLogins.in(server.home())
                .put(BrokerLogins.Role.STATION, site.id(), Instant.now()));
    MqttClient mqtt = mqtt(own);
    try (TrainControlClient control = new TrainControlClient(server);
        Sensors sensors =
            Sensors.start((id, json) -> publish(mqtt, "quakebrake/frames", json), site.station())) {
      sensors.play(site.strongQuake());

      assertThat(control.awaitStop(site.id()).alert()).isNotNull();
    } finally {
      mqtt.disconnect();
      mqtt.close();
    }
  }

  @Test
  void ordersOverCore() {
    Site site = Site.at("core", -25, -130).addTo(server);
    try (TrainControlClient control = new TrainControlClient(server)) {
      site.stopByHand(server);

      awaitAcknowledged(control.awaitStop(site.id()));
    }
  }

  @Test
  void ordersOverStomp() throws Exception {
    Site site = Site.at("stomp", -25, -110).addTo(server);
    BlockingQueue<String> bodies = new LinkedBlockingQueue<>();
    Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
    try {
      StompClientOptions options =
          new StompClientOptions()
              .setLogin(trainControl.user())
              .setPasscode(trainControl.password());
      options.setHeartbeat(new JsonObject(Map.of("x", 0, "y", 0)));
      StompClientConnection stomp =
          StompClient.create(vertx, options)
              .connect(connection.broker().port(), connection.broker().host())
              .toCompletionStage()
              .toCompletableFuture()
              .get();
      stomp.subscribe("/topic/" + Broker.ORDERS, frame -> bodies.add(frame.getBodyAsString()));
      site.stopByHand(server);

      Order order = awaitOrder(site, bodies::poll);
      stomp.send("/queue/" + Broker.ACKS, Buffer.buffer(acknowledgement(order)));

      awaitAcknowledged(order);
    } finally {
      vertx.close();
    }
  }

  @Test
  void ordersOverAmqp() throws Exception {
    Site site = Site.at("amqp", -25, -90).addTo(server);
    try (Client client = Client.create()) {
      var amqp =
          client.connect(
              connection.broker().host(),
              connection.broker().port(),
              new ConnectionOptions().user(trainControl.user()).password(trainControl.password()));
      Receiver orders = amqp.openReceiver(Broker.ORDERS);
      orders.openFuture().get();
      site.stopByHand(server);

      Order order =
          awaitOrder(
              site,
              () ->
                  orders
                      .receive(Patience.LIMIT.toSeconds(), TimeUnit.SECONDS)
                      .<String>message()
                      .body());
      amqp.openSender(Broker.ACKS).send(Message.create(acknowledgement(order))).awaitAccepted();

      awaitAcknowledged(order);
    }
  }

  @ParameterizedTest
  @CsvSource({"mqtt-slash, -70, quakebrake/", "mqtt-dot, -50, quakebrake."})
  void ordersOverMqtt(String id, double longitude, String prefix) throws MqttException {
    Site site = Site.at(id, -25, longitude).addTo(server);
    BlockingQueue<String> bodies = new LinkedBlockingQueue<>();
    MqttClient mqtt = mqtt(trainControl);
    try {
      mqtt.subscribe(
          prefix + "orders",
          1,
          (topic, message) -> bodies.add(new String(message.getPayload(), StandardCharsets.UTF_8)));
      site.stopByHand(server);

      Order order = awaitOrder(site, bodies::poll);
      publish(mqtt, prefix + "acks", acknowledgement(order));

      awaitAcknowledged(order);
    } finally {
      mqtt.disconnect();
      mqtt.close();
    }
  }

  private MqttClient mqtt(Account account) throws MqttException {
    MqttClient client =
        new MqttClient(
            "tcp://" + connection.broker().host() + ":" + connection.broker().port(),
            MqttClient.generateClientId(),
            new MemoryPersistence());
    MqttConnectOptions options = new MqttConnectOptions();
    options.setUserName(account.user());
    options.setPassword(account.password().toCharArray());
    client.setTimeToWait(Patience.LIMIT.toMillis());
    client.connect(options);
    return client;
  }

  private static void publish(MqttClient client, String topic, String json) {
    try {
      client.publish(topic, json.getBytes(StandardCharsets.UTF_8), 0, false);
    } catch (MqttException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Order awaitOrder(Site site, Callable<String> nextBody) {
    return read(
        Patience.await("the order for " + site.id())
            .pollInterval(Duration.ofMillis(10))
            .until(nextBody, body -> body != null && read(body).segment().equals(site.id())));
  }

  private static Order read(String body) {
    return Json.read("order", body, Order.class);
  }

  private static String acknowledgement(Order order) {
    return Json.write(Map.of("order", order.id()));
  }

  private void awaitAcknowledged(Order order) {
    Patience.await("the acknowledgement of " + order)
        .until(
            () ->
                server.list("/api/v1/orders?segment=" + order.segment()).stream()
                    .filter((JsonNode stored) -> stored.hasNonNull("acknowledged"))
                    .anyMatch(stored -> stored.path("id").asText().equals(order.id())));
  }
}
