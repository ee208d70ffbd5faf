package org.quakebrake.formats.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.miniseed.Packet;

/**
 * One channel's counts without a gap.
 *
 * @param first the packet that it starts with
 */
record ChannelTrace(Packet first, double[] counts) {
  /** Packets this close to where the last one ended, in samples, follow it without a gap. */
  private static final double TOLERANCE = 1.5;

  /** Puts one channel's packets in order, drops repeated samples, and splits at gaps. */
  static List<ChannelTrace> join(List<Packet> packets) {
    List<ChannelTrace> stretches = new ArrayList<>();
    List<Packet> sorted = packets.stream().sorted(Comparator.comparing(Packet::start)).toList();
    Packet first = sorted.get(0);
    Instant end = first.start();
    DoubleStream.Builder counts = DoubleStream.builder();
    for (Packet packet : sorted) {
      double lateSamples = Seconds.between(end, packet.start()) * first.rateHz();
      if (lateSamples > TOLERANCE || !Frame.isSameRate(first.rateHz(), packet.rateHz())) {
        stretches.add(new ChannelTrace(first, counts.build().toArray()));
        first = packet;
        end = packet.start();
        counts = DoubleStream.builder();
        lateSamples = 0;
      }
      long repeated = lateSamples < -0.99 ? Math.round(-lateSamples) : 0;
      if (repeated < packet.length()) {
        Arrays.stream(packet.counts(), (int) repeated, packet.length()).forEach(counts);
        end = packet.end();
      }
    }
    stretches.add(new ChannelTrace(first, counts.build().toArray()));
    return stretches;
  }

  Instant start() {
    return first.start();
  }

  Instant end() {
    return Seconds.after(start(), counts.length / first.rateHz());
  }

  /** The number of the sample that is nearest to a time. */
  int indexAt(Instant time) {
    return (int) Math.round(Seconds.between(start(), time) * first.rateHz());
  }
}
