package org.quakebrake.cli.client;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.cli.broker.Acceptor;
import org.quakebrake.cli.broker.EmbeddedBroker;
import org.quakebrake.formats.account.BrokerLogins;

class FrameSenderTest {
  private static final Account APPLICATION = new Account("application", "a");
  private static final Connection.Accounts ACCOUNTS =
      new Connection.Accounts(
          new Account("admin", "b"), new Account("station", "c"), new Account("control", "d"));

  @TempDir private Path home;

  @Test
  void aBridgesFramesFlowAgainAfterTheBrokerRestarts() throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Connection connection =
        new Connection("", new Connection.BrokerAddress("127.0.0.1", port, false), ACCOUNTS, null);
    FutureTask<Void> sending = new FutureTask<>(() -> keepSending(connection));
    try {
      for (int start = 0; start < 2; start++) {
        try (EmbeddedBroker broker = broker(port);
            JMSContext application = Broker.connect(connection, APPLICATION);
            JMSConsumer frames =
                application.createConsumer(application.createQueue(Broker.FRAMES))) {
          broker.supervise();
          if (start == 0) {
            new Thread(sending).start();
          }
          assertThat(frames.receiveBody(byte[].class, 60_000)).containsExactly(7);
          assertThat(sending).isNotDone();
          if (start == 1) {
            sending.cancel(true);
          }
        }
      }
    } finally {
      sending.cancel(true);
    }
  }

  private static Void keepSending(Connection connection) throws InterruptedException {
    try (FrameSender sender = new FrameSender(connection)) {
      while (true) {
        sender.send("W1", new byte[] {7});
        Thread.sleep(100);
      }
    }
  }

  private EmbeddedBroker broker(int port) {
    return new EmbeddedBroker(
        home.resolve("broker"),
        List.of(Acceptor.plain("127.0.0.1", port)),
        APPLICATION,
        ACCOUNTS,
        BrokerLogins.in(home));
  }
}
