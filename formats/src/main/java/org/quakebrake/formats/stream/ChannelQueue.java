package org.quakebrake.formats.stream;

import java.time.Instant;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One miniSEED channel's counts that are waiting for the other two's, by sample number. */
final class ChannelQueue {
  private static final double JITTER_SAMPLES = 0.99;

  private final NavigableMap<Long, Piece> pieces = new TreeMap<>();
  private long following = Long.MIN_VALUE;

  private long samples;
  private double last;

  private record Piece(long first, double[] counts, Instant arrival) {
    long end() {
      return first + counts.length;
    }
  }

  void add(double place, double[] counts, Instant now) {
    long first = Math.abs(place - following) < JITTER_SAMPLES ? following : Math.round(place);
    Piece known = pieces.get(first);
    if (known == null || known.counts().length < counts.length) {
      pieces.put(first, new Piece(first, counts, now));
      samples += counts.length - (known == null ? 0 : known.counts().length);
    }
    following = Math.max(following, first + counts.length);
  }

  void dropBefore(long cursor) {
    while (!pieces.isEmpty() && head().end() <= cursor) {
      samples -= pieces.pollFirstEntry().getValue().counts().length;
    }
  }

  boolean isEmpty() {
    return pieces.isEmpty();
  }

  long samples() {
    return samples;
  }

  boolean hasSent() {
    return following != Long.MIN_VALUE;
  }

  /** The number after the newest sample that ever arrived. */
  long following() {
    return following;
  }

  long first() {
    return head().first();
  }

  Instant waitingSince() {
    return head().arrival();
  }

  /**
   * Whether it can give the sample at the cursor. A hole of one sample is clock drift, and filled.
   */
  boolean covers(long cursor) {
    return !isEmpty() && first() <= cursor + 1;
  }

  /** Where it next changes between having samples and having none. */
  long nextEdge(long cursor) {
    return isEmpty() ? Long.MAX_VALUE : covers(cursor) ? head().end() : first();
  }

  /** The counts from the cursor on, or the last one over again where it has none. */
  double[] take(long cursor, int length) {
    double[] counts = new double[length];
    if (covers(cursor)) {
      Piece piece = head();
      Arrays.setAll(counts, i -> piece.counts()[(int) Math.max(0, cursor + i - piece.first())]);
      last = counts[length - 1];
    } else {
      Arrays.fill(counts, last);
    }
    return counts;
  }

  private Piece head() {
    return pieces.firstEntry().getValue();
  }
}
