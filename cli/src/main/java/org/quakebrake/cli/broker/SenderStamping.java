package org.quakebrake.cli.broker;

import java.util.Set;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerMessagePlugin;
import org.apache.activemq.artemis.core.transaction.Transaction;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.formats.account.BrokerLogins;

/** Marks each frame and acknowledgement with its sender, whatever protocol it came by. */
final class SenderStamping implements ActiveMQServerMessagePlugin {
  static final Set<String> FRAME_ADDRESSES = Set.of(Broker.FRAMES, "quakebrake\\.frames");
  private static final Set<String> ACK_ADDRESSES = Set.of(Broker.ACKS, "quakebrake\\.acks");

  @Override
  public void beforeSend(
      ServerSession session,
      Transaction transaction,
      Message message,
      boolean direct,
      boolean noAutoCreate) {
    boolean frame = FRAME_ADDRESSES.contains(message.getAddress());
    if (!frame && !ACK_ADDRESSES.contains(message.getAddress())) {
      return;
    }
    String user = session.getValidatedUser();
    // Artemis's own mark is lost when it converts an AMQP message, whose sender could forge one.
    message.setBrokerProperty(Message.HDR_VALIDATED_USER, SimpleString.of(user));
    // MQTT cannot name a group. Without one, a station's frames would be spread over all the nodes.
    if (frame && message.getGroupID() == null) {
      message.setGroupID(
          user.startsWith(BrokerLogins.STATION_PREFIX)
              ? user.substring(BrokerLogins.STATION_PREFIX.length())
              : user);
    }
  }
}
