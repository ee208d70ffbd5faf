package org.quakebrake.ejb.trigger;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.quakebrake.core.station.Frame;

/**
 * A stretch of a trigger's waveform, packed for the queue and the database.
 *
 * @param samples for up, north and east in turn: a count, then that many 32-bit floats in gal
 */
public record WaveformChunk(
    String trigger, String station, Instant start, double rateHz, byte[] samples) {
  public static WaveformChunk of(Instant onset, Frame frame) {
    List<double[]> channels = List.of(frame.ud(), frame.ns(), frame.ew());
    ByteBuffer packed =
        ByteBuffer.allocate(
            channels.stream()
                .mapToInt(channel -> Integer.BYTES + Float.BYTES * channel.length)
                .sum());
    for (double[] channel : channels) {
      packed.putInt(channel.length);
      for (double gal : channel) {
        packed.putFloat((float) gal);
      }
    }
    return new WaveformChunk(
        Trigger.idOf(frame.station(), onset),
        frame.station(),
        frame.start(),
        frame.rateHz(),
        packed.array());
  }

  Frame frame() {
    ByteBuffer packed = ByteBuffer.wrap(samples);
    return new Frame(station, start, rateHz, channel(packed), channel(packed), channel(packed));
  }

  private static double[] channel(ByteBuffer packed) {
    double[] channel = new double[packed.getInt()];
    Arrays.setAll(channel, sample -> packed.getFloat());
    return channel;
  }
}
