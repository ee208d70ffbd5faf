package org.quakebrake.formats.recording;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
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

  /**
   * Puts one channel's packets in order, drops repeated samples, and splits at gaps. A packet that
   * cannot be unpacked leaves a gap.
   */
  static List<ChannelTrace> join(List<Packet> packets, FileWarnings warnings) {
    List<ChannelTrace> stretches = new ArrayList<>();
    Packet first = null;
    Instant end = Instant.MIN;
    DoubleStream.Builder counts = DoubleStream.builder();
    for (Packet packet : packets.stream().sorted(Comparator.comparing(Packet::start)).toList()) {
      double[] samples = unpacked(packet, warnings);
      if (samples.length == 0) {
        continue;
      }
      double lateSamples =
          first == null ? 0 : Seconds.between(end, packet.start()) * first.rateHz();
      if (first == null
          || lateSamples > TOLERANCE
          || !Frame.isSameRate(first.rateHz(), packet.rateHz())) {
        if (first != null) {
          stretches.add(new ChannelTrace(first, counts.build().toArray()));
        }
        first = packet;
        counts = DoubleStream.builder();
        lateSamples = 0;
      }
      long repeated = lateSamples < -0.99 ? Math.round(-lateSamples) : 0;
      if (repeated < packet.length()) {
        Arrays.stream(samples, (int) repeated, packet.length()).forEach(counts);
        end = packet.end();
      }
    }
    if (first != null) {
      stretches.add(new ChannelTrace(first, counts.build().toArray()));
    }
    return stretches;
  }

  private static double[] unpacked(Packet packet, FileWarnings warnings) {
    try {
      double[] counts = packet.counts();
      if (!Arrays.stream(counts).allMatch(Double::isFinite)) {
        throw packet.damaged(Phrase.of("miniseed.notNumbers"));
      }
      packet.failedCheck(counts).ifPresent(warning -> warnings.add(packet.source(), warning));
      return counts;
    } catch (BadInputException e) {
      warnings.skipped(packet.source(), e);
      return new double[0];
    }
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
