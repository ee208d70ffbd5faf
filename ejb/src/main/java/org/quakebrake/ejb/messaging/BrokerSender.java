package org.quakebrake.ejb.messaging;

import jakarta.jms.BytesMessage;
import jakarta.jms.Connection;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.DeliveryMode;
import jakarta.jms.Destination;
import jakarta.jms.JMSException;
import jakarta.jms.JMSRuntimeException;
import jakarta.jms.Message;
import jakarta.jms.MessageProducer;
import jakarta.jms.Session;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quakebrake.formats.input.Json;

/**
 * A connection for sending that stays open, so that a send costs no round trip, and that opens
 * again after the broker was lost. Messages leave in the order of the calls.
 */
public final class BrokerSender {
  private static final Logger LOG = Logger.getLogger(BrokerSender.class.getName());
  private static final long PATIENCE_S = 2;
  private static final long RECONNECT_PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(250);

  private final ConnectionFactory factory;
  private final ReentrantLock lock = new ReentrantLock();
  private @Nullable Link link;
  private long nextConnectNs = System.nanoTime();

  BrokerSender(ConnectionFactory factory) {
    this.factory = factory;
  }

  /** Sends {@code body} as JSON bytes; false if the broker cannot be reached. */
  public boolean send(String address, Object body, boolean persistent) {
    return send(address, body, persistent, Map.of());
  }

  public boolean send(
      String address, Object body, boolean persistent, Map<String, String> properties) {
    byte[] json = Json.write(body).getBytes(StandardCharsets.UTF_8);
    return attempt(
        open -> {
          BytesMessage message = open.session.createBytesMessage();
          message.writeBytes(json);
          for (Map.Entry<String, String> property : properties.entrySet()) {
            message.setStringProperty(property.getKey(), property.getValue());
          }
          open.send(address, message, persistent);
        });
  }

  /** Sends JSON as text, which clients of every protocol can read. */
  public boolean publish(String address, String json, boolean persistent) {
    return attempt(open -> open.send(address, open.session.createTextMessage(json), persistent));
  }

  /**
   * Connects, again if need be, and looks {@code address} up now, so that the first send need not.
   */
  public boolean prepare(String address) {
    // Asking a producer for anything fails at once if its connection has died.
    return attempt(open -> open.producer(address).getDestination());
  }

  /** Gives the connection back, unless a send is stuck on it. */
  public void close() {
    if (lock.tryLock()) {
      try {
        drop();
      } finally {
        lock.unlock();
      }
    }
  }

  /** The connection may have died since its last use, so a failure gets a second try. */
  private boolean attempt(Use use) {
    boolean done = attemptOnce(use);
    return done || attemptOnce(use);
  }

  private boolean attemptOnce(Use use) {
    try {
      if (!lock.tryLock(PATIENCE_S, TimeUnit.SECONDS)) {
        return false;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
    try {
      if (link == null) {
        if (System.nanoTime() - nextConnectNs < 0) {
          return false;
        }
        nextConnectNs = System.nanoTime() + RECONNECT_PAUSE_NS;
        link = connect();
      }
      use.on(link);
      return true;
    } catch (JMSException | JMSRuntimeException | IllegalStateException e) {
      LOG.log(Level.FINE, "The broker did not take a message", e);
      drop();
      return false;
    } finally {
      lock.unlock();
    }
  }

  private Link connect() throws JMSException {
    Connection connection = factory.createConnection();
    try {
      return new Link(connection, connection.createSession(false, Session.AUTO_ACKNOWLEDGE));
    } catch (JMSException e) {
      connection.close();
      throw e;
    }
  }

  private void drop() {
    Link old = link;
    link = null;
    try {
      if (old != null) {
        old.connection.close();
      }
    } catch (JMSException | RuntimeException e) {
      LOG.log(Level.FINE, "A broken connection did not close cleanly", e);
    }
  }

  private interface Use {
    void on(Link link) throws JMSException;
  }

  private static final class Link {
    final Connection connection;
    final Session session;
    final Map<String, MessageProducer> producers = new HashMap<>();

    Link(Connection connection, Session session) {
      this.connection = connection;
      this.session = session;
    }

    void send(String address, Message message, boolean persistent) throws JMSException {
      producer(address)
          .send(
              message,
              persistent ? DeliveryMode.PERSISTENT : DeliveryMode.NON_PERSISTENT,
              Message.DEFAULT_PRIORITY,
              Message.DEFAULT_TIME_TO_LIVE);
    }

    MessageProducer producer(String address) throws JMSException {
      MessageProducer producer = producers.get(address);
      if (producer == null) {
        Destination destination =
            Addresses.isTopic(address)
                ? session.createTopic(address)
                : session.createQueue(address);
        producer = session.createProducer(destination);
        producers.put(address, producer);
      }
      return producer;
    }
  }
}
