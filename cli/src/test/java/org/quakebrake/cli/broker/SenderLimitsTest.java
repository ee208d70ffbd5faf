package org.quakebrake.cli.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.client.FrameSender;
import org.quakebrake.cli.server.Server;
import org.quakebrake.formats.account.BrokerLogins;
import org.quakebrake.formats.input.Limits;

/** What counts is how many messages stand ahead of another sender's, and never the time. */
class SenderLimitsTest {
  private static final long PATIENCE_MS = 60_000;
  private static final int FLOOD = 12_000;
  private static final byte[] FRAME = "x".repeat(400).getBytes(StandardCharsets.UTF_8);
  private static final Logger ARTEMIS_LOG = Logger.getLogger("org.apache.activemq");
  private static final Account APPLICATION = new Account("application", "a");
  private static final Connection.Accounts ACCOUNTS =
      new Connection.Accounts(
          new Account("admin", "b"), new Account("station", "c"), new Account("control", "d"));

  private final int port = Server.freePort(Integer.getInteger("quakebrake.port", 18_000));
  private final Connection connection =
      new Connection("", new Connection.BrokerAddress("127.0.0.1", port, false), ACCOUNTS, null);
  private EmbeddedBroker broker;
  private JMSContext node;

  @BeforeEach
  void start(@TempDir Path home) {
    ARTEMIS_LOG.setLevel(Level.OFF);
    broker =
        new EmbeddedBroker(
            home,
            List.of(Acceptor.plain("127.0.0.1", port)),
            APPLICATION,
            ACCOUNTS,
            BrokerLogins.in(home));
    node = Broker.connect(connection, APPLICATION);
  }

  @AfterEach
  void stop() {
    node.close();
    broker.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "stomp", "stomp by divert"})
  void aSenderThatIsTooFastWaitsLosesNothingAndStandsInNobodysWay(String protocol)
      throws Exception {
    JMSConsumer frames = node.createConsumer(node.createQueue(Broker.FRAMES));
    try (Socket socket = new Socket("127.0.0.1", port);
        FrameSender flooding = new FrameSender(connection);
        FrameSender other = new FrameSender(connection)) {
      String address = protocol.equals("stomp") ? Broker.FRAMES : "/topic/quakebrake\\\\.frames";
      CompletableFuture<Void> flood =
          CompletableFuture.runAsync(
              () -> {
                if (!protocol.equals("core")) {
                  write(socket, login());
                }
                for (int sent = 0; sent < FLOOD; sent++) {
                  if (protocol.equals("core")) {
                    flooding.send("flood", FRAME);
                  } else {
                    write(socket, "SEND\ndestination:" + address + "\n\n" + "x".repeat(400) + "\0");
                  }
                }
              },
              task -> new Thread(task).start());
      int taken = 0;
      // A slow node, until the broker says that it has held the sender back for a while.
      while (!next(frames).propertyExists(Limits.HELD_BACK_PROPERTY)) {
        taken++;
        Thread.sleep(1);
      }
      other.send("other", FRAME);
      int ahead = 0;
      while (!"other".equals(next(frames).getStringProperty(Broker.GROUP))) {
        ahead++;
        Thread.sleep(1);
      }

      assertThat(ahead).isLessThan(2_000);
      assertThat(taken + ahead).isLessThan(FLOOD - 2_000);
      for (int rest = taken + ahead + 1; rest < FLOOD; rest++) {
        next(frames);
      }
      assertThat(flood).succeedsWithin(PATIENCE_MS, TimeUnit.MILLISECONDS);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void tooLongAMessageClosesItsConnectionBeforeItHasArrived(boolean loggedIn)
      throws IOException, JMSException {
    JMSConsumer frames = node.createConsumer(node.createQueue(Broker.FRAMES));
    try (Socket socket = new Socket("127.0.0.1", port);
        FrameSender other = new FrameSender(connection)) {
      write(
          socket,
          loggedIn ? login() + "SEND\ndestination:" + Broker.FRAMES + "\n\n" : "CONNECT\nlogin:");

      assertThatThrownBy(
              () -> {
                for (int megabyte = 0; megabyte < 50; megabyte++) {
                  write(socket, "x".repeat(1 << 20));
                }
              })
          .isInstanceOf(UncheckedIOException.class);
      other.send("other", FRAME);
      assertThat(next(frames).getStringProperty(Broker.GROUP)).isEqualTo("other");
    }
  }

  @Test
  void manyMessagesWithinTheLimitPassAndTheApplicationHasNone() throws JMSException {
    try (FrameSender gateway = new FrameSender(connection)) {
      for (int sent = 0; sent < 12; sent++) {
        gateway.send("large", new byte[Limits.FRAME_BYTES]);
      }
      JMSConsumer frames = node.createConsumer(node.createQueue(Broker.FRAMES));
      for (int taken = 0; taken < 12; taken++) {
        assertThat(next(frames).getBody(byte[].class)).hasSize(Limits.FRAME_BYTES);
      }
      node.createProducer()
          .send(node.createQueue(Broker.FRAMES), new byte[2 * MessageSizeLimit.MOST_BYTES]);

      assertThat(next(frames).getBody(byte[].class)).hasSize(2 * MessageSizeLimit.MOST_BYTES);
    }
  }

  private static Message next(JMSConsumer frames) {
    Message message = frames.receive(PATIENCE_MS);
    assertThat(message).isNotNull();
    return message;
  }

  private static String login() {
    return "CONNECT\naccept-version:1.2\nhost:localhost\nlogin:station\npasscode:c\n\n\0";
  }

  private static void write(Socket socket, String text) {
    try {
      OutputStream out = socket.getOutputStream();
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
