package org.quakebrake.cli.broker;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * How much of one connection's frames may wait in the queue. Past that the broker leaves the rest
 * in the socket, so that the sender waits, loses nothing, and delays nobody else.
 */
final class FrameWindow extends ChannelOutboundHandlerAdapter {
  static final int MOST_BYTES = 512 << 10;

  /** A small message costs a node about as much as this many bytes of a large one. */
  static final int LEAST_MESSAGE_BYTES = 1 << 10;

  private static final Logger LOG = Logger.getLogger(FrameWindow.class.getName());

  /** One read is let through after this, so that no fault here can silence a sender. */
  private static final Duration LONGEST_PAUSE = Duration.ofMillis(500);

  /** A gateway's burst is over sooner. */
  private static final Duration LASTING = Duration.ofSeconds(2);

  private final Channel channel;
  private long waitingBytes;
  private long fullSinceNanos;
  private long lastFullNanos = System.nanoTime() - LASTING.toNanos();
  private boolean told;
  private volatile @Nullable Future<?> pause;

  FrameWindow(Channel channel) {
    this.channel = channel;
  }

  /**
   * Counts a message in, and says whether its sender has been held back for a while.
   *
   * @param mostWaiting an upper bound of what waits, for messages that left the queue uncounted
   */
  synchronized boolean entered(String login, int bytes, long mostWaiting) {
    waitingBytes = Math.min(waitingBytes, mostWaiting) + bytes;
    if (waitingBytes <= MOST_BYTES) {
      return false;
    }
    long now = System.nanoTime();
    if (now - lastFullNanos > 2 * LONGEST_PAUSE.toNanos()) {
      fullSinceNanos = now;
      told = false;
    }
    lastFullNanos = now;
    if (pause == null) {
      pause =
          channel
              .eventLoop()
              .schedule(this::resume, LONGEST_PAUSE.toMillis(), TimeUnit.MILLISECONDS);
      channel.config().setAutoRead(false);
    }
    boolean lasting = now - fullSinceNanos > LASTING.toNanos();
    if (lasting && !told) {
      told = true;
      LOG.warning(
          login
              + " at "
              + channel.remoteAddress()
              + " sends faster than the nodes take its frames, and is held back");
    }
    return lasting;
  }

  synchronized void left(int bytes) {
    waitingBytes = Math.max(0, waitingBytes - bytes);
    if (waitingBytes <= MOST_BYTES / 2) {
      resume();
    }
  }

  /** Netty's decoders, and Artemis, ask for more by themselves. */
  @Override
  public void read(ChannelHandlerContext context) {
    if (pause == null) {
      context.read();
    }
  }

  private synchronized void resume() {
    Future<?> ended = pause;
    if (ended != null) {
      pause = null;
      ended.cancel(false);
      channel.config().setAutoRead(true);
      channel.read();
    }
  }
}
