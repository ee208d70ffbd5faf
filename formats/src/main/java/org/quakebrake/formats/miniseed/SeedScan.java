package org.quakebrake.formats.miniseed;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/**
 * Finds the miniSEED records in a file or a message, wherever they start. What lies between them is
 * skipped: a SEED volume's control headers and final padding in silence, and all else by name.
 */
public final class SeedScan {
  private static final Pattern CONTROL_HEADER = Pattern.compile("\\d{6}[VAST][ *]");
  private static final int CONTROL_HEADER_BYTES = 8;

  /** False starts may overlap, so the bytes spent on them are limited to this many readings. */
  private static final int MOST_READINGS = 8;

  private static final int LEAST_COST_BYTES = 512;
  private static final int FREE_BYTES = 1 << 20;

  /** A run of bytes that holds no usable record, with its place and the cause. */
  public record Skipped(int bytes, Phrase place, Phrase cause) {
    public BadInputException problem() {
      return new BadInputException(place, cause);
    }
  }

  private record Found(int start, int end, Optional<Packet> packet) {}

  private record Failure(int start, Phrase reason) {}

  private final String source;
  private final byte[] bytes;
  private final List<Packet> packets = new ArrayList<>();
  private final List<Skipped> skipped = new ArrayList<>();
  private int records;
  private long allowanceBytes;
  private @Nullable Failure firstFailure;

  private SeedScan(String source, byte[] bytes) {
    this.source = source;
    this.bytes = bytes;
    this.allowanceBytes = FREE_BYTES + (long) MOST_READINGS * bytes.length;
  }

  public static SeedScan of(String source, byte[] bytes) {
    SeedScan scan = new SeedScan(source, bytes);
    scan.run();
    return scan;
  }

  /** The records of samples, in the order given. Log records are left out. */
  public List<Packet> packets() {
    return packets;
  }

  public List<Skipped> skipped() {
    return skipped;
  }

  /** Whether any record is whole, be it only a log record. */
  public boolean foundRecords() {
    return records > 0;
  }

  /** Whether the bytes start with the control headers of a full or dataless SEED volume. */
  public boolean isVolume() {
    return isControlHeader(0);
  }

  private void run() {
    int at = 0;
    while (at < bytes.length) {
      firstFailure = null;
      Found found = firstWhole(at);
      int start = found == null ? bytes.length : found.start();
      if (start > at) {
        skip(at, start);
      }
      if (found == null) {
        return;
      }
      records++;
      found.packet().ifPresent(packets::add);
      at = found.end();
    }
  }

  /** A logger that restarts leaves half a record, and the next one starts within its length. */
  private @Nullable Found firstWhole(int from) {
    Found found = first(from, bytes.length);
    while (found != null
        && found.end() < bytes.length
        && !MiniSeed.startsLikeARecord(bytes, found.end())) {
      Found within = first(found.start() + 1, found.end());
      if (within == null) {
        break;
      }
      fail(found.start(), found.end() - found.start(), DamagedRecord.cutOff());
      found = within;
    }
    return found;
  }

  private @Nullable Found first(int from, int to) {
    for (int at = from; at < to && allowanceBytes > 0; at++) {
      if (MiniSeed.startsLikeARecord(bytes, at)) {
        int end = at;
        try {
          long length = MiniSeed.length(bytes, at);
          if (length > bytes.length - at) {
            throw DamagedRecord.cutOff();
          }
          end += (int) length;
          return new Found(at, end, MiniSeed.packet(source, Arrays.copyOfRange(bytes, at, end)));
        } catch (DamagedRecord e) {
          fail(at, end - at, e);
        }
      }
    }
    return null;
  }

  private void fail(int at, int bytesRead, DamagedRecord damage) {
    allowanceBytes -= Math.max(LEAST_COST_BYTES, bytesRead);
    if (firstFailure == null || at < firstFailure.start()) {
      firstFailure = new Failure(at, damage.reason());
    }
  }

  private void skip(int from, int to) {
    Failure failure = firstFailure;
    if (failure != null && failure.start() < to) {
      Phrase place = place(failure.start());
      skipped.add(
          new Skipped(
              to - from,
              MiniSeed.channelAt(bytes, failure.start())
                  .map(id -> place.at(Phrase.verbatim(id.toString())))
                  .orElse(place),
              failure.reason()));
    } else if (IntStream.range(from, to).allMatch(i -> bytes[i] == 0 || bytes[i] == ' ')) {
      if (to < bytes.length) {
        skipped.add(new Skipped(to - from, place(from), Phrase.of("miniseed.blank")));
      }
    } else if (!isControlHeader(from)) {
      skipped.add(
          new Skipped(
              to - from,
              place(from),
              Phrase.of("miniseed.damaged", Phrase.of("miniseed.noHeader"))));
    }
  }

  private boolean isControlHeader(int at) {
    int length = Math.min(CONTROL_HEADER_BYTES, bytes.length - at);
    return CONTROL_HEADER
        .matcher(new String(bytes, at, length, StandardCharsets.ISO_8859_1))
        .matches();
  }

  private Phrase place(int at) {
    return Phrase.verbatim(source).at(Phrase.of("miniseed.byte", at));
  }
}
