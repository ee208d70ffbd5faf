package org.quakebrake.ear.testing;

import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.formats.input.Json;

/** A train-control client that keeps all that it hears, and acknowledges each order. */
public final class TrainControlClient implements AutoCloseable {
  private final JMSContext context;
  private final List<Order> orders = new CopyOnWriteArrayList<>();
  private final List<Heartbeat> heartbeats = new CopyOnWriteArrayList<>();

  private final Map<String, Runnable> reactions = new ConcurrentHashMap<>();

  public TrainControlClient(TestServer server) {
    Connection connection = server.connection();
    context = Broker.connect(connection, connection.accounts().trainControl());
    context.createConsumer(context.createTopic(Broker.ORDERS)).setMessageListener(this::obey);
    context
        .createConsumer(context.createTopic(Broker.HEARTBEAT))
        .setMessageListener(message -> heartbeats.add(read(message, Heartbeat.class)));
  }

  /** The segment's orders so far, without the repeats. */
  public List<Order> orders(String segment) {
    return orders.stream().filter(order -> order.segment().equals(segment)).distinct().toList();
  }

  /**
   * Answers the segment's next order with this, the instant it arrives, and not with an
   * acknowledgement.
   */
  public void atOnceOn(String segment, Runnable reaction) {
    reactions.put(segment, reaction);
  }

  public List<Heartbeat> heartbeats() {
    return List.copyOf(heartbeats);
  }

  public Order awaitStop(String segment) {
    return await(Order.Kind.STOP, segment);
  }

  public Order awaitRelease(String segment) {
    return await(Order.Kind.RELEASE, segment);
  }

  /** The first heartbeat that arrives from now on. */
  public Heartbeat nextHeartbeat() {
    int heard = heartbeats.size();
    Patience.await("a heartbeat").until(() -> heartbeats.size() > heard);
    return heartbeats.get(heard);
  }

  @Override
  public void close() {
    context.close();
  }

  private Order await(Order.Kind kind, String segment) {
    return Patience.await(kind + " of " + segment)
        .until(
            () -> orders(segment).stream().filter(order -> order.kind() == kind).findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  private void obey(Message message) {
    Order order = read(message, Order.class);
    Runnable reaction = reactions.remove(order.segment());
    if (reaction != null) {
      reaction.run();
      orders.add(order);
      return;
    }
    orders.add(order);
    context
        .createProducer()
        .send(context.createQueue(Broker.ACKS), Json.write(Map.of("order", order.id())));
  }

  private static <T> T read(Message message, Class<T> type) {
    try {
      return Json.read("message", message.getBody(String.class), type);
    } catch (JMSException e) {
      throw new AssertionError(e);
    }
  }
}
