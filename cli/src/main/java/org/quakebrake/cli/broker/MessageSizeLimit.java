package org.quakebrake.cli.broker;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Logger;

/**
 * Closes a connection that is in the middle of too long a message, before the broker has gathered
 * it. It counts the bytes on the wire, so it holds for every protocol, and before a login too.
 */
final class MessageSizeLimit extends ChannelInboundHandlerAdapter {
  /** Well above any message that the application accepts, as UTF-16 too. */
  static final int MOST_BYTES = 8 << 20;

  private static final Logger LOG = Logger.getLogger(MessageSizeLimit.class.getName());

  /** A client that only listens sends receipts and pings for years, and never a message. */
  private static final int FORGIVEN_BYTES_PER_MS = 2;

  private final AtomicLong unfinishedBytes = new AtomicLong();
  private long lastReadNanos = System.nanoTime();

  void messageEnded() {
    unfinishedBytes.set(0);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows the closing.
  public void channelRead(ChannelHandlerContext context, Object read) {
    if (read instanceof ByteBuf bytes && isPastTheLimit(bytes.readableBytes())) {
      bytes.release();
      if (context.channel().isOpen()) {
        LOG.warning(
            "Closing "
                + context.channel().remoteAddress()
                + ", whose message is longer than "
                + (MOST_BYTES >> 20)
                + " MB");
        context.close();
      }
    } else {
      context.fireChannelRead(read);
    }
  }

  private boolean isPastTheLimit(int arrived) {
    long now = System.nanoTime();
    long forgiven = FORGIVEN_BYTES_PER_MS * TimeUnit.NANOSECONDS.toMillis(now - lastReadNanos);
    lastReadNanos = now;
    return unfinishedBytes.updateAndGet(bytes -> Math.max(0, bytes - forgiven) + arrived)
        > MOST_BYTES;
  }
}
