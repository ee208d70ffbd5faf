package org.quakebrake.cli.broker;

import io.netty.channel.Channel;
import io.netty.channel.ChannelPipeline;
import io.netty.util.AttributeKey;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyConnection;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.MessageReference;
import org.apache.activemq.artemis.core.server.Queue;
import org.apache.activemq.artemis.core.server.ServerConsumer;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.core.server.impl.AckReason;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;
import org.apache.activemq.artemis.core.transaction.Transaction;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.formats.input.Limits;

/**
 * Holds every connection but the application's to a {@link MessageSizeLimit} and a {@link
 * FrameWindow}.
 */
final class SenderLimits implements ActiveMQServerPlugin {
  private static final AttributeKey<Guards> GUARDS = AttributeKey.valueOf(Guards.class.getName());
  private static final SimpleString HELD_BACK = SimpleString.of(Limits.HELD_BACK_PROPERTY);

  private record Guards(MessageSizeLimit size, FrameWindow window) {}

  private record Share(FrameWindow window, int bytes) {}

  private final String application;
  private volatile @Nullable ActiveMQServer server;
  private volatile @Nullable Queue frames;

  SenderLimits(String application) {
    this.application = application;
  }

  @Override
  public void registered(ActiveMQServer broker) {
    server = broker;
  }

  @Override
  public void afterCreateConnection(RemotingConnection connection) {
    Channel channel = channelOf(connection);
    if (channel != null) {
      Guards guards = new Guards(new MessageSizeLimit(), new FrameWindow(channel));
      channel.attr(GUARDS).set(guards);
      channel.pipeline().addFirst(guards.size(), guards.window());
    }
  }

  @Override
  public void afterCreateSession(ServerSession session) {
    Channel channel = channelOf(session.getRemotingConnection());
    if (channel != null && application.equals(session.getValidatedUser())) {
      Guards guards = channel.attr(GUARDS).getAndSet(null);
      if (guards != null) {
        ChannelPipeline pipeline = channel.pipeline();
        pipeline.remove(guards.size()).remove(guards.window());
      }
    }
  }

  @Override
  public void beforeSend(
      ServerSession session,
      Transaction transaction,
      Message message,
      boolean direct,
      boolean noAutoCreate) {
    Channel channel = channelOf(session.getRemotingConnection());
    Guards guards = channel == null ? null : channel.attr(GUARDS).get();
    if (guards == null) {
      return;
    }
    guards.size().messageEnded();
    Queue queue = SenderStamping.FRAME_ADDRESSES.contains(message.getAddress()) ? frames() : null;
    // While no node reads, the frames are better kept here than in their senders' sockets.
    if (queue != null && queue.getConsumerCount() > 0) {
      int bytes = (int) Math.max(FrameWindow.LEAST_MESSAGE_BYTES, message.getWholeMessageSize());
      message.setUserContext(Share.class, new Share(guards.window(), bytes));
      long queued =
          queue.getPersistentSize() + FrameWindow.LEAST_MESSAGE_BYTES * queue.getMessageCount();
      if (guards.window().entered(session.getValidatedUser(), bytes, queued)) {
        message.setBrokerProperty(HELD_BACK, true);
      }
    }
  }

  @Override
  public void messageAcknowledged(
      Transaction transaction,
      MessageReference reference,
      AckReason reason,
      ServerConsumer consumer) {
    if (reference.getQueue().equals(frames)
        && reference.getMessage().getUserContext(Share.class) instanceof Share share) {
      share.window().left(share.bytes());
    }
  }

  private @Nullable Queue frames() {
    ActiveMQServer broker = server;
    if (frames == null && broker != null) {
      frames = broker.locateQueue(Broker.FRAMES);
    }
    return frames;
  }

  private static @Nullable Channel channelOf(@Nullable RemotingConnection connection) {
    return connection != null
            && connection.getTransportConnection() instanceof NettyConnection netty
        ? netty.getNettyChannel()
        : null;
  }
}
