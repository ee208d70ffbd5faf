package org.quakebrake.ear.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.ConnectionOptions;
import org.apache.qpid.protonj2.client.Message;
import org.apache.qpid.protonj2.client.Sender;
import org.apache.qpid.protonj2.client.exceptions.ClientException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.Stomp;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.account.BrokerLogins;

/** Who may do what at the broker. */
class BrokerSecurityIT {
  private final TestServer server = TestServer.shared();
  private final Connection connection = server.connection();
  private final BrokerLogins logins = BrokerLogins.in(server.home());

  @Test
  void thereIsNoAnonymousOrStockLogin() {
    Stream.of(
            null,
            new Account("guest", "guest"),
            new Account("admin", "admin"),
            new Account("station", ""),
            new Account("ACTIVEMQ.CLUSTER.ADMIN.USER", "CHANGE ME!!"))
        .forEach(
            account ->
                assertThatThrownBy(() -> new Stomp(connection, account))
                    .as("%s", account)
                    .isInstanceOf(Stomp.Refused.class));
  }

  @ParameterizedTest
  @CsvSource({
    "STATION, orders heartbeat acks warnings observations journal notices waveforms",
    "GATEWAY, orders heartbeat acks observations journal notices waveforms",
    "TRAIN_CONTROL, orders heartbeat frames warnings observations journal notices waveforms"
  })
  void aRoleSendsOnlyWhatIsItsOwn(BrokerLogins.Role role, String forbidden) {
    Account account = login(role, "sender");
    try (Stomp stomp = new Stomp(connection, account)) {
      stomp.send(role == BrokerLogins.Role.TRAIN_CONTROL ? Broker.ACKS : Broker.FRAMES, "{}");
    }
    for (String name : forbidden.split(" ")) {
      try (Stomp stomp = new Stomp(connection, account)) {
        assertThatThrownBy(() -> stomp.send("quakebrake." + name, "{}"))
            .as(name)
            .isInstanceOf(Stomp.Refused.class);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "STATION, frames orders acks journal",
    "GATEWAY, frames orders acks observations",
    "TRAIN_CONTROL, frames acks observations journal notices"
  })
  void aRoleTakesNoMessagesMeantForOthers(BrokerLogins.Role role, String forbidden) {
    Account account = login(role, "reader");
    for (String name : forbidden.split(" ")) {
      try (Stomp stomp = new Stomp(connection, account)) {
        assertThatThrownBy(() -> stomp.subscribe("quakebrake." + name))
            .as(name)
            .isInstanceOf(Stomp.Refused.class);
      }
    }
  }

  @Test
  void aStationsLoginCannotShakeAnotherStationEvenUnderItsName() throws ClientException {
    Site own = Site.at("own", -40, -170).addTo(server);
    Site overStomp = Site.at("other-stomp", -40, -150).addTo(server);
    Site overAmqp = Site.at("other-amqp", -40, -130).addTo(server);
    Account account = login(BrokerLogins.Role.STATION, own.id());
    String gateway = connection.accounts().station().user();
    try (TrainControlClient control = new TrainControlClient(server);
        Stomp stomp = new Stomp(connection, account);
        Client client = Client.create()) {
      Sender amqp =
          client
              .connect(
                  connection.broker().host(),
                  connection.broker().port(),
                  new ConnectionOptions().user(account.user()).password(account.password()))
              .openSender(Broker.FRAMES);
      BiConsumer<String, String> asTheGateway =
          (id, json) -> {
            if (id.equals(overAmqp.id())) {
              sendAs(gateway, amqp, json);
            } else {
              stomp.send(
                  Broker.FRAMES, json, "JMSXUserID:" + gateway, "_AMQ_VALIDATED_USER:" + gateway);
            }
          };
      try (Sensors sensors =
          Sensors.start(asTheGateway, overStomp.station(), overAmqp.station(), own.station())) {
        sensors.play(overStomp.strongQuake(), overAmqp.strongQuake());
        sensors.play(new Quake(Instant.now().plusSeconds(4), own.place().moved(90, 15), 10, 6.3));

        control.awaitStop(own.id());
      }
      assertThat(control.nextHeartbeat().stopped()).doesNotContain(overStomp.id(), overAmqp.id());
    }
  }

  @Test
  void aRemovedLoginLosesItsConnectionAndCannotComeBack() {
    Account account = login(BrokerLogins.Role.TRAIN_CONTROL, "dismissed");
    try (Stomp stomp = new Stomp(connection, account).subscribe(Broker.HEARTBEAT)) {
      stomp.receive("stopped");

      logins.remove(account.user());

      assertThatThrownBy(() -> stomp.receive("what no heartbeat says"))
          .isInstanceOfAny(UncheckedIOException.class, Stomp.Refused.class);
    }
    assertThatThrownBy(() -> new Stomp(connection, account)).isInstanceOf(Stomp.Refused.class);
  }

  private Account login(BrokerLogins.Role role, String name) {
    return new Account(role.user(name), logins.put(role, name, Instant.now()));
  }

  private static void sendAs(String user, Sender sender, String json) {
    try {
      sender.send(
          Message.create(json)
              .userId(user.getBytes(StandardCharsets.UTF_8))
              .property("JMSXUserID", user)
              .property("_AMQ_VALIDATED_USER", user));
    } catch (ClientException e) {
      throw new IllegalStateException(e);
    }
  }
}
