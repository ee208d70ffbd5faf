package org.quakebrake.cli.client;

import jakarta.jms.JMSContext;
import jakarta.jms.JMSRuntimeException;
import jakarta.jms.JMSSecurityRuntimeException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyConnectorFactory;
import org.apache.activemq.artemis.core.remoting.impl.netty.TransportConstants;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.quakebrake.cli.terminal.CommandFailure;

/** Connects to a server's broker through Jakarta Messaging. */
public final class Broker {
  public static final String FRAMES = "quakebrake.frames";
  public static final String ORDERS = "quakebrake.orders";
  public static final String ACKS = "quakebrake.acks";
  public static final String HEARTBEAT = "quakebrake.heartbeat";
  public static final String WARNINGS = "quakebrake.warnings";
  public static final String BASELINE = "quakebrake.baseline";

  /** The property that keeps one station's frames in order. */
  public static final String GROUP = "JMSXGroupID";

  private static final int RETRY_MS = 500;

  /** Held here because a logger that nobody holds forgets its level. */
  private static final Logger CLIENT_LOG =
      Logger.getLogger("org.apache.activemq.artemis.core.client");

  private Broker() {}

  /**
   * A started context. The first attempt to connect must succeed; after that it reconnects for as
   * long as it is open, and tells its exception listener of each break.
   */
  public static JMSContext connect(Connection connection, Account account) {
    ActiveMQConnectionFactory factory = new ActiveMQConnectionFactory(false, transport(connection));
    factory.setReconnectAttempts(-1);
    factory.setRetryInterval(RETRY_MS);
    return open(factory, connection, account);
  }

  /**
   * A context whose sends return only when the broker has the message, and fail after {@code
   * patience}. It does not reconnect.
   */
  public static JMSContext connectConfirmed(
      Connection connection, Account account, Duration patience) {
    TransportConfiguration transport = transport(connection);
    transport.getParams().put(TransportConstants.NETTY_CONNECT_TIMEOUT, (int) patience.toMillis());
    transport.getParams().put(TransportConstants.REMOTING_THREADS_PROPNAME, 1);
    ActiveMQConnectionFactory factory = new ActiveMQConnectionFactory(false, transport);
    factory.setBlockOnNonDurableSend(true);
    factory.setCallTimeout(patience.toMillis());
    factory.setCallFailoverTimeout(patience.toMillis());
    factory.setProducerWindowSize(-1);
    return open(factory, connection, account);
  }

  private static JMSContext open(
      ActiveMQConnectionFactory factory, Connection connection, Account account) {
    // The caller explains a failure in one line; the library would add a stack trace.
    CLIENT_LOG.setLevel(Level.OFF);
    Connection.BrokerAddress broker = connection.broker();
    String where = "the broker at " + broker.host() + ":" + broker.port();
    try {
      return factory.createContext(account.user(), account.password());
    } catch (JMSSecurityRuntimeException e) {
      throw new CommandFailure(where + " refuses the login '" + account.user() + "'", e);
    } catch (JMSRuntimeException e) {
      throw new CommandFailure(where + " does not answer; is 'quakebrake serve' running?", e);
    }
  }

  private static TransportConfiguration transport(Connection connection) {
    Map<String, Object> parameters = new HashMap<>();
    parameters.put(TransportConstants.HOST_PROP_NAME, connection.broker().host());
    parameters.put(TransportConstants.PORT_PROP_NAME, connection.broker().port());
    parameters.put(TransportConstants.SSL_ENABLED_PROP_NAME, connection.broker().tls());
    String trustStore = connection.trustStore();
    if (trustStore != null) {
      parameters.put(TransportConstants.TRUSTSTORE_PATH_PROP_NAME, trustStore);
    }
    return new TransportConfiguration(NettyConnectorFactory.class.getName(), parameters);
  }
}
