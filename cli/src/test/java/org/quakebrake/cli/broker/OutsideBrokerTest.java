package org.quakebrake.cli.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Set;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.ActiveMQServers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.server.Server;
import org.quakebrake.cli.terminal.CommandFailure;
import org.quakebrake.formats.account.BrokerLogins;
import org.quakebrake.formats.account.PasswordHash;

/** An Artemis with nothing but its defaults and one login. */
class OutsideBrokerTest {
  private static final Account LOGIN = new Account("railway", "for-a-test");

  @TempDir Path folder;
  private ActiveMQServer broker;
  private Connection connection;

  private void start(boolean mayCreate) throws Exception {
    int port = Server.freePort(Integer.getInteger("quakebrake.port", 18_000));
    Connection.Accounts others =
        new Connection.Accounts(
            new Account("a", "a"), new Account("b", "b"), new Account("c", "c"));
    ConfigurationImpl configuration = new ConfigurationImpl();
    configuration.setBrokerInstance(folder.toFile());
    configuration
        .setPersistenceEnabled(false)
        .setJMXManagementEnabled(false)
        .setClusterPassword(PasswordHash.generate())
        .addAcceptorConfiguration(Acceptor.plain("127.0.0.1", port).configuration())
        .putSecurityRoles(
            "#",
            Set.of(
                new Role(
                    "application",
                    true,
                    true,
                    mayCreate,
                    false,
                    mayCreate,
                    false,
                    false,
                    true,
                    mayCreate,
                    false,
                    false,
                    false)));
    broker =
        ActiveMQServers.newActiveMQServer(
            configuration, null, new BrokerSecurity(LOGIN, others, BrokerLogins.in(folder)), false);
    broker.start();
    connection =
        new Connection("", new Connection.BrokerAddress("127.0.0.1", port, false), others, null);
  }

  @AfterEach
  void stop() throws Exception {
    broker.stop();
  }

  @Test
  void theFirstNodeCreatesWhatIsMissingAndTheNextFindsIt() throws Exception {
    start(true);

    OutsideBroker.prepare(connection, LOGIN);
    OutsideBroker.prepare(connection, LOGIN);

    assertThat(broker.locateQueue("quakebrake.observations").isExclusive()).isTrue();
    assertThat(broker.locateQueue("quakebrake.journal").isExclusive()).isTrue();
    assertThat(broker.locateQueue(Broker.FRAMES).isExclusive()).isFalse();
    assertThat(broker.getAddressInfo(SimpleString.of(Broker.ORDERS)).getRoutingTypes())
        .containsExactly(RoutingType.MULTICAST);
  }

  @ParameterizedTest
  @ValueSource(strings = {"quakebrake.observations", "quakebrake.journal"})
  void aQueueThatWouldBeSharedAmongTheNodesIsRefused(String queue) throws Exception {
    start(true);
    broker.createQueue(QueueConfiguration.of(queue).setRoutingType(RoutingType.ANYCAST));

    assertThatThrownBy(() -> OutsideBroker.prepare(connection, LOGIN))
        .isInstanceOf(CommandFailure.class)
        .hasMessageContainingAll(queue, "must be exclusive");
  }

  @Test
  void aLoginThatMayCreateNothingIsToldWhatIsMissing() throws Exception {
    start(false);

    assertThatThrownBy(() -> OutsideBroker.prepare(connection, LOGIN))
        .isInstanceOf(CommandFailure.class)
        .hasMessageContainingAll("lacks quakebrake.", "railway");
  }
}
