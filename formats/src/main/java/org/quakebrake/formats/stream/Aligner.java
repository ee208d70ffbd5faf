package org.quakebrake.formats.stream;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.miniseed.Packet;

/**
 * Makes frames of one sensor's three channels, whose records arrive separately and start at
 * different times. A stretch goes on as soon as all three cover it. A channel that keeps the others
 * waiting too long is held at its last value, so that they still guard the line.
 */
final class Aligner {
  /** Records further than this from the newest belong to another stream, such as a backlog. */
  private static final double REACH_S = 60;

  /** Ten minutes at 200 Hz; beyond that a channel is not waited for. */
  private static final int MOST_WAITING_SAMPLES = 120_000;

  /** How long a record may take to fill, for a channel that has not yet sent one. */
  private static final double USUAL_RECORD_S = 7;

  private final Instant origin;
  private final double rateHz;
  private final List<ChannelQueue> queues = Stream.generate(ChannelQueue::new).limit(3).toList();
  private boolean started;
  private long cursor;
  private double longestRecordS;

  /** The three channels' counts over one stretch, and whether each of them was really measured. */
  record Block(Instant start, double rateHz, double[][] counts, boolean whole) {}

  Aligner(Packet first) {
    origin = first.start();
    rateHz = first.rateHz();
  }

  /** The time up to which records have arrived. */
  Instant newest() {
    return timeOf(queues.stream().mapToLong(ChannelQueue::following).max().orElseThrow());
  }

  /** Whether the record is of this stream, and has samples that have not yet gone on. */
  boolean takes(Packet packet) {
    double place = placeOf(packet.start());
    return Frame.isSameRate(rateHz, packet.rateHz())
        && Seconds.between(newest(), packet.start()) < REACH_S
        && place + packet.length() > (started ? cursor + 1 : -REACH_S * rateHz);
  }

  void add(int component, Packet packet, double[] counts, Instant now) {
    // A record that was sent half empty does not show how long the next may take to fill.
    int room = Math.max(packet.length(), packet.payload().length / Integer.BYTES);
    longestRecordS = Math.max(longestRecordS, room / rateHz);
    queues.get(component).add(placeOf(packet.start()), counts, now);
  }

  /** Hands over what is ready, and what has waited long enough. */
  void drain(Instant now, Settings settings, Consumer<Block> blocks) {
    while (true) {
      if (started) {
        queues.forEach(queue -> queue.dropBefore(cursor));
      }
      List<ChannelQueue> filled = queues.stream().filter(queue -> !queue.isEmpty()).toList();
      if (filled.isEmpty() || !isReady(filled, now, settings)) {
        return;
      }
      if (!started || filled.stream().noneMatch(queue -> queue.covers(cursor))) {
        cursor = nextStart(filled);
        started = true;
        continue;
      }
      long end = queues.stream().mapToLong(queue -> queue.nextEdge(cursor)).min().orElseThrow();
      int length = (int) (end - cursor);
      boolean whole = queues.stream().allMatch(queue -> queue.covers(cursor));
      double[][] counts =
          queues.stream().map(queue -> queue.take(cursor, length)).toArray(double[][]::new);
      Block block = new Block(timeOf(cursor), rateHz, counts, whole);
      cursor = end;
      blocks.accept(block);
    }
  }

  /**
   * After a gap the channels resume at different times; the frames resume with the last of them.
   */
  private long nextStart(List<ChannelQueue> filled) {
    long earliest = filled.stream().mapToLong(ChannelQueue::first).min().orElseThrow();
    return filled.stream()
        .mapToLong(ChannelQueue::first)
        .filter(first -> first - earliest <= USUAL_RECORD_S * rateHz)
        .max()
        .orElseThrow();
  }

  private boolean isReady(List<ChannelQueue> filled, Instant now, Settings settings) {
    if (filled.stream().anyMatch(queue -> queue.samples() > MOST_WAITING_SAMPLES)) {
      return true;
    }
    Instant since =
        filled.stream().map(ChannelQueue::waitingSince).min(Instant::compareTo).orElseThrow();
    for (ChannelQueue queue : queues) {
      if (queue.isEmpty()) {
        double recordS = Math.max(longestRecordS, queue.hasSent() ? 0 : USUAL_RECORD_S);
        double patienceS = recordS + settings.get(StreamSettings.CHANNEL_WAIT_S);
        boolean alreadyMissed = started && cursor - 1 > queue.following();
        if (!alreadyMissed && Math.abs(Seconds.between(since, now)) < patienceS) {
          return false;
        }
      } else if (started
          && !queue.covers(cursor)
          && Math.abs(Seconds.between(queue.waitingSince(), now))
              < settings.get(StreamSettings.REORDER_S)) {
        return false;
      }
    }
    return true;
  }

  private double placeOf(Instant time) {
    return Seconds.between(origin, time) * rateHz;
  }

  private Instant timeOf(long sample) {
    return Seconds.after(origin, sample / rateHz);
  }
}
