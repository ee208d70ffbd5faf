package org.quakebrake.cli.broker;

import java.util.Set;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerMessagePlugin;
import org.apache.activemq.artemis.core.transaction.Transaction;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.formats.account.BrokerLogins;

/** Marks each frame with its sender and a message group, whatever protocol it came by. */
final class FrameStamping implements ActiveMQServerMessagePlugin {
  private static final Set<String> FRAME_ADDRESSES = Set.of(Broker.FRAMES, "quakebrake\\.frames");

  @Override
  public void beforeSend(
      ServerSession session,
      Transaction transaction,
      Message message,
      boolean direct,
      boolean noAutoCreate) {
    if (!FRAME_ADDRESSES.contains(message.getAddress())) {
      return;
    }
    String user = session.getValidatedUser();
    // Artemis's own mark is lost when it converts an AMQP message, whose sender could then forge
    // one.
    message.setBrokerProperty(Message.HDR_VALIDATED_USER, SimpleString.of(user));
    // MQTT cannot name a group. Without one, a station's frames would be spread over all the nodes.
    if (message.getGroupID() == null) {
      message.setGroupID(
          user.startsWith(BrokerLogins.STATION_PREFIX)
              ? user.substring(BrokerLogins.STATION_PREFIX.length())
              : user);
    }
  }
}
