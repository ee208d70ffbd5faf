package org.quakebrake.ear.faults;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.jms.DeliveryMode;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSProducer;
import jakarta.jms.Topic;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.server.Secrets;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Stomp;
import org.quakebrake.ear.testing.TestServer;

/** A client that stops reading, on a broker of the test's own. */
class StalledClientIT {
  /** Far more than the sockets' buffers and the stalled client's queue hold. */
  private static final int ORDERS = 30_000;

  @Test
  void aClientThatStopsReadingHoldsUpNeitherTheSenderNorAnotherClient() throws Exception {
    try (TestServer broker =
            TestServer.in(TestServer.emptyHome("stalled"), "--only", "broker").start();
        Stomp stalled =
            new Stomp(broker.connection(), broker.accounts().trainControl())
                .subscribe(Broker.ORDERS);
        JMSContext reading = Broker.connect(broker.connection(), broker.accounts().trainControl());
        JMSContext application =
            Broker.connect(broker.connection(), Secrets.of(broker.home()).broker())) {
      var orders = reading.createConsumer(reading.createTopic(Broker.ORDERS));
      JMSProducer producer =
          application.createProducer().setDeliveryMode(DeliveryMode.NON_PERSISTENT);
      Topic topic = application.createTopic(Broker.ORDERS);
      String padding = " ".repeat(1000);

      CompletableFuture.runAsync(
              () -> {
                for (int first = 0; first < ORDERS; first += 1000) {
                  IntStream.range(first, first + 1000)
                      .forEach(order -> producer.send(topic, padding + order));
                  IntStream.range(first, first + 1000)
                      .forEach(
                          order ->
                              assertThat(orders.receiveBody(String.class))
                                  .isEqualTo(padding + order));
                }
              })
          .get(Patience.LIMIT.toSeconds(), TimeUnit.SECONDS);

      assertThat(stalled.receive(" " + (ORDERS - 1)).body())
          .as("the newest order, once it reads again")
          .endsWith(" " + (ORDERS - 1));
    }
  }
}
