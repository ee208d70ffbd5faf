package org.quakebrake.cli.broker;

import jakarta.jms.JMSContext;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.core.config.CoreAddressConfiguration;
import org.apache.activemq.artemis.jms.client.ActiveMQJMSContext;
import org.apache.activemq.artemis.jms.client.ActiveMQSession;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.terminal.CommandFailure;

/** Fits an Artemis that somebody else runs for the application. */
public final class OutsideBroker {
  private OutsideBroker() {}

  /**
   * Creates those of the built-in broker's addresses and queues that are missing. A queue that must
   * be exclusive and is not is refused, since two nodes would then decide at once.
   */
  public static void prepare(Connection connection, Account login) {
    try (JMSContext context = Broker.connect(connection, login)) {
      ClientSession session =
          ((ActiveMQSession) ((ActiveMQJMSContext) context).getSession()).getCoreSession();
      for (CoreAddressConfiguration address : EmbeddedBroker.shipped().getAddressConfigurations()) {
        // The spellings for MQTT are of no use without their diverts.
        if (!address.getName().contains("\\")) {
          prepare(session, address, login);
        }
      }
    }
  }

  private static void prepare(
      ClientSession session, CoreAddressConfiguration address, Account login) {
    SimpleString name = SimpleString.of(address.getName());
    try {
      if (!session.addressQuery(name).isExists()) {
        session.createAddress(name, address.getRoutingTypes(), false);
      }
      for (QueueConfiguration queue : address.getQueueConfigs()) {
        ClientSession.QueueQuery found = session.queueQuery(queue.getName());
        if (!found.isExists()) {
          session.createQueue(queue);
        } else if (Boolean.TRUE.equals(queue.isExclusive())
            && !Boolean.TRUE.equals(found.isExclusive())) {
          throw new CommandFailure(
              "the broker's queue "
                  + queue.getName()
                  + " must be exclusive, as in share/broker.xml");
        }
      }
    } catch (ActiveMQSecurityException e) {
      throw new CommandFailure(
          "the broker lacks "
              + name
              + ", and the login '"
              + login.user()
              + "' may not create it; add it as in share/broker.xml",
          e);
    } catch (ActiveMQException e) {
      throw new CommandFailure("the broker did not set up " + name + ": " + e.getMessage(), e);
    }
  }
}
