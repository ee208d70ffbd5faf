package org.quakebrake.cli.broker;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.Queue;
import jakarta.jms.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.server.Server;
import org.quakebrake.formats.account.BrokerLogins;

/** The broker's writes are made to fail by a file in the place of its journal's folder. */
class EmbeddedBrokerTest {
  private static final int PATIENCE_S = 30;
  private static final Logger ARTEMIS_LOG = Logger.getLogger("org.apache.activemq");
  private static final Account APPLICATION = new Account("application", "a");
  private static final Connection.Accounts ACCOUNTS =
      new Connection.Accounts(
          new Account("admin", "b"), new Account("station", "c"), new Account("control", "d"));

  private final int port = Server.freePort(Integer.getInteger("quakebrake.port", 18_000));
  private final Connection connection =
      new Connection("", new Connection.BrokerAddress("127.0.0.1", port, false), ACCOUNTS, null);

  @TempDir private Path home;

  @BeforeAll
  static void quieten() {
    ARTEMIS_LOG.setLevel(Level.OFF);
  }

  @Test
  void aBrokerThatCannotWriteAtItsStartStillCarriesOrders() throws IOException {
    Files.createFile(home.resolve("journal"));

    try (EmbeddedBroker broker = start();
        JMSContext application = Broker.connect(connection, APPLICATION)) {
      assertCarriesAnOrderFrom(application);
    }
  }

  @Test
  void aBrokerThatAFailedWriteHasStoppedComesBackAndCarriesOrders() throws Exception {
    try (EmbeddedBroker broker = start();
        JMSContext application = Broker.connect(connection, APPLICATION)) {
      CountDownLatch reconnected = new CountDownLatch(1);
      application.setExceptionListener(cause -> reconnected.countDown());
      Files.move(home.resolve("journal"), home.resolve("moved"));
      Files.createFile(home.resolve("journal"));

      // Whether the send that meets the fault fails or is repeated depends on the client's timing.
      CompletableFuture<Void> sending =
          CompletableFuture.runAsync(() -> fillAJournalFile(application))
              .exceptionally(failed -> null);
      for (int s = 0; s < PATIENCE_S && !reconnected.await(1, TimeUnit.SECONDS); s++) {
        broker.supervise();
      }

      assertThat(reconnected.getCount()).isZero();
      assertThat(sending).succeedsWithin(PATIENCE_S, TimeUnit.SECONDS);
      assertCarriesAnOrderFrom(application);
    }
  }

  /** The file that the broker has open can still be written, but the next cannot be opened. */
  private static void fillAJournalFile(JMSContext application) {
    Queue waveforms = application.createQueue("quakebrake.waveforms");
    for (int message = 0; message < 1_000; message++) {
      application.createProducer().send(waveforms, new byte[1 << 15]);
    }
  }

  private void assertCarriesAnOrderFrom(JMSContext application) {
    try (JMSContext control = Broker.connect(connection, ACCOUNTS.trainControl())) {
      Topic orders = control.createTopic(Broker.ORDERS);
      JMSConsumer received = control.createConsumer(orders);

      application.createProducer().send(orders, "a stop");

      assertThat(received.receiveBody(String.class, PATIENCE_S * 1000L)).isEqualTo("a stop");
    }
  }

  private EmbeddedBroker start() {
    return new EmbeddedBroker(
        home,
        List.of(Acceptor.plain("127.0.0.1", port)),
        APPLICATION,
        ACCOUNTS,
        BrokerLogins.in(home));
  }
}
