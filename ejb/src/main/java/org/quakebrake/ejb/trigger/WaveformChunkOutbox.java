package org.quakebrake.ejb.trigger;

import io.micrometer.core.instrument.Counter;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.BrokerSender;
import org.quakebrake.ejb.messaging.BrokerSenders;
import org.quakebrake.ejb.node.Disk;
import org.quakebrake.ejb.node.Meters;
import org.quakebrake.ejb.node.Overflows;
import org.quakebrake.ejb.node.Workers;

/**
 * Sends waveforms to their queue in the background, apart from the journal, which they would slow.
 */
@ApplicationScoped
public class WaveformChunkOutbox {
  private static final Duration PAUSE = Duration.ofMillis(500);
  private static final int MESSAGE_BYTES = 64 * 1024;

  /** What may wait in memory while the broker is away. */
  private static final long LIMIT_BYTES = 64L * 1024 * 1024;

  /** A message on the waveforms queue. */
  record Pieces(List<WaveformChunk> pieces) {}

  @Inject private BrokerSenders channels;
  @Inject private Workers workers;
  @Inject private Disk disk;
  @Inject private Meters meters;
  @Inject private Overflows overflows;

  private final BlockingQueue<WaveformChunk> waiting = new LinkedBlockingQueue<>();
  private final AtomicLong waitingBytes = new AtomicLong();
  private Counter lost;

  @PostConstruct
  void open() {
    lost =
        Counter.builder("quakebrake.waveform.pieces.lost")
            .description("Pieces of waveform given up for want of disk or memory")
            .register(meters.registry());
  }

  public void start() {
    BrokerSender channel = channels.confirmed();
    workers.every("waveforms", PAUSE, () -> sendWhatWaits(channel));
  }

  public void add(WaveformChunk piece) {
    if (waitingBytes.get() > LIMIT_BYTES) {
      lost.increment();
      overflows.reached(Overflows.Queue.WAVEFORMS);
      return;
    }
    waitingBytes.addAndGet(piece.samples().length);
    waiting.add(piece);
  }

  /** The last of a full disk is kept for holds and orders. */
  private void sendWhatWaits(BrokerSender channel) {
    while (!waiting.isEmpty() && !disk.full()) {
      List<WaveformChunk> pieces = new ArrayList<>();
      int bytes = 0;
      for (Iterator<WaveformChunk> next = waiting.iterator();
          next.hasNext() && bytes < MESSAGE_BYTES; ) {
        WaveformChunk piece = next.next();
        pieces.add(piece);
        bytes += piece.samples().length;
      }
      if (!channel.send(Addresses.WAVEFORMS, new Pieces(pieces), true)) {
        return;
      }
      pieces.forEach(sent -> waiting.remove());
      waitingBytes.addAndGet(-bytes);
    }
  }
}
