package org.quakebrake.formats.testing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.ChannelId;
import org.quakebrake.core.station.Frame;

/** Writes miniSEED 2 as a digitiser does, from the format's definition and without seisFile. */
public final class SeedRecords {
  private static final int DATA_OFFSET = 64;

  /** One record, and when its last sample was measured. */
  public record Sent(byte[] bytes, Instant end) {}

  private SeedRecords() {}

  /** One channel as records of 32-bit counts; the first holds only {@code firstSamples}. */
  public static List<Sent> of(
      ChannelId id, Instant start, int rateHz, int[] counts, int recordBytes, int firstSamples) {
    List<Sent> records = new ArrayList<>();
    int from = 0;
    while (from < counts.length) {
      int to =
          Math.min(
              counts.length, from + (from == 0 ? firstSamples : (recordBytes - DATA_OFFSET) / 4));
      byte[] bytes =
          record(
              id,
              Seconds.after(start, (double) from / rateHz),
              rateHz,
              Arrays.copyOfRange(counts, from, to),
              recordBytes);
      records.add(new Sent(bytes, Seconds.after(start, (double) to / rateHz)));
      from = to;
    }
    return records;
  }

  /** A frame's channels HNZ, HNN and HNE, unaligned, in the order in which their records fill. */
  public static List<Sent> of(Frame frame, String network, double galPerCount, int recordBytes) {
    List<Sent> records = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      ChannelId id = new ChannelId(network, frame.station(), "00", "HN" + "ZNE".charAt(axis));
      int[] counts = counts(frame.channel(axis), galPerCount);
      records.addAll(
          of(id, frame.start(), (int) frame.rateHz(), counts, recordBytes, 5 + 17 * axis));
    }
    records.sort(Comparator.comparing(Sent::end));
    return records;
  }

  public static int[] counts(double[] gal, double galPerCount) {
    return Arrays.stream(gal).mapToInt(value -> (int) Math.round(value / galPerCount)).toArray();
  }

  /** The records one after another, as a file holds them. */
  public static byte[] joined(List<Sent> records) {
    ByteBuffer all =
        ByteBuffer.allocate(records.stream().mapToInt(one -> one.bytes().length).sum());
    records.forEach(one -> all.put(one.bytes()));
    return all.array();
  }

  private static byte[] record(ChannelId id, Instant start, int rateHz, int[] counts, int bytes) {
    ZonedDateTime time = start.atZone(ZoneOffset.UTC);
    String codes =
        "000001D %-5s%-2s%-3s%-2s"
            .formatted(id.station(), id.location(), id.channel(), id.network());
    ByteBuffer record = ByteBuffer.allocate(bytes).put(codes.getBytes(StandardCharsets.US_ASCII));
    record.putShort((short) time.getYear()).putShort((short) time.getDayOfYear());
    record
        .put((byte) time.getHour())
        .put((byte) time.getMinute())
        .put((byte) time.getSecond())
        .put((byte) 0);
    record.putShort((short) (time.getNano() / 100_000));
    record.putShort((short) counts.length).putShort((short) rateHz).putShort((short) 1);
    record
        .put(new byte[] {0, 0, 0, 1})
        .putInt(0)
        .putShort((short) DATA_OFFSET)
        .putShort((short) 48);
    record.putShort((short) 1000).putShort((short) 0);
    record.put(new byte[] {3, 1, (byte) Integer.numberOfTrailingZeros(bytes), 0});
    record.position(DATA_OFFSET).asIntBuffer().put(counts);
    return record.array();
  }
}
