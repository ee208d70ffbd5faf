package org.quakebrake.cli.replay;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;
import org.quakebrake.formats.recording.Recording;

/**
 * Records as frames, in the order in which they fall due. The records keep their times relative to
 * each other, except that a long pause in all of them is shortened.
 */
final class ReplaySchedule {
  private static final long LONGEST_PAUSE_S = 10;

  private final double frameS;
  private final Instant start;
  private final Instant end;
  private final PriorityQueue<Cursor> cursors =
      new PriorityQueue<>(
          Comparator.comparing(Cursor::due).thenComparing(cursor -> cursor.record().station()));

  /** A record's next frame, which is due when its last sample has been measured. */
  private record Cursor(Frame record, int from, int to, Instant due) {}

  /**
   * Moves the records, by whole seconds, so that the first starts within a second of {@code now}.
   */
  ReplaySchedule(List<Recording> records, double frameS, Instant now) {
    this.frameS = frameS;
    Instant first =
        records.stream()
            .filter(Recording::dated)
            .map(record -> record.samples().start())
            .min(Instant::compareTo)
            .orElse(Instant.EPOCH);
    List<Frame> inOrder =
        records.stream()
            .map(record -> record.dated() ? record.samples() : record.samples().startingAt(first))
            .sorted(Comparator.comparing(Frame::start))
            .toList();
    long shiftS = now.getEpochSecond() - first.getEpochSecond();
    start = first.plusSeconds(shiftS);
    Instant covered = start;
    for (Frame record : inOrder) {
      long pauseS = Duration.between(covered, record.start().plusSeconds(shiftS)).toSeconds();
      shiftS -= Math.max(0, pauseS - LONGEST_PAUSE_S);
      Frame moved = record.startingAt(record.start().plusSeconds(shiftS));
      covered = Seconds.later(covered, moved.end());
      queue(moved, 0);
    }
    end = covered;
  }

  Instant start() {
    return start;
  }

  double durationS() {
    return Seconds.between(start, end);
  }

  boolean hasNext() {
    return !cursors.isEmpty();
  }

  /** The next frame; it is due at its end. */
  Frame next() {
    Cursor cursor = cursors.remove();
    queue(cursor.record(), cursor.to());
    return cursor.record().slice(cursor.from(), cursor.to());
  }

  private void queue(Frame record, int from) {
    int samples =
        (int)
            Math.min(Math.ceil(frameS * record.rateHz() - 1e-6), Frame.LONGEST_S * record.rateHz());
    int to = Math.min(record.length(), from + samples);
    if (from < to) {
      cursors.add(new Cursor(record, from, to, record.timeOf(to)));
    }
  }
}
