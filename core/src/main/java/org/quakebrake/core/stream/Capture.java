package org.quakebrake.core.stream;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.station.Frame;

/** Cuts each trigger's waveform out of a run's trace, piece by piece as the samples arrive. */
final class Capture {
  /** No more than this may be appended to the trace between two calls of {@link #advance}. */
  static final double STEP_S = 2;

  /** Long enough that storing a piece never competes with the first stop orders. */
  private static final double PIECE_S = 4;

  /** How long after its onset a trigger may first be reported. */
  private static final double REPORTED_WITHIN_S = 4;

  private final SampleHistory trace;
  private final Settings settings;
  private final Consumer<Waveform> waveforms;
  private final List<Take> takes = new ArrayList<>(0);
  private Instant newestOnset = Instant.MIN;

  /** One trigger's waveform, in the trace's sample numbers. */
  private static final class Take {
    private final Instant onset;
    private final long latestEnd;
    private long next;
    private long due;
    private long end;

    Take(Instant onset, long latestEnd) {
      this.onset = onset;
      this.latestEnd = latestEnd;
    }
  }

  Capture(SampleHistory trace, Settings settings, Consumer<Waveform> waveforms) {
    this.trace = trace;
    this.settings = settings;
    this.waveforms = waveforms;
  }

  /** How many seconds a trace must keep so that no piece is lost. */
  static double keptS(Settings settings) {
    return settings.get(StreamSettings.BEFORE_TRIGGER_S) + REPORTED_WITHIN_S + PIECE_S + STEP_S;
  }

  void triggered(Instant onset) {
    if (onset.isAfter(newestOnset)) {
      newestOnset = onset;
      long at = Math.round(trace.placeOf(onset));
      Take take = new Take(onset, at + samples(settings.get(StreamSettings.LONGEST_WAVEFORM_S)));
      take.next = at - samples(settings.get(StreamSettings.BEFORE_TRIGGER_S));
      take.due = at + samples(PIECE_S);
      take.end = trace.count() + samples(settings.get(StreamSettings.AFTER_TRIGGER_S));
      takes.add(take);
    }
  }

  /** Hands over the pieces that are due. */
  void advance(@Nullable Instant activeOnset) {
    if (takes.isEmpty()) {
      return;
    }
    for (Take take : takes) {
      if (take.onset.equals(activeOnset)) {
        long afterS = samples(settings.get(StreamSettings.AFTER_TRIGGER_S));
        take.end = Math.min(take.latestEnd, trace.count() + afterS + 1);
      }
      if (trace.count() >= Math.min(take.due, take.end)) {
        handOver(take);
      }
    }
    takes.removeIf(take -> take.next >= take.end);
  }

  /** Hands over all that has arrived, as when the station falls silent. */
  void flush() {
    takes.forEach(this::handOver);
  }

  private void handOver(Take take) {
    Frame piece = trace.slice(take.next, take.end);
    take.next = trace.count();
    take.due = trace.count() + samples(PIECE_S);
    if (piece.length() > 0) {
      waveforms.accept(new Waveform(take.onset, piece));
    }
  }

  private long samples(double seconds) {
    return Math.round(seconds * trace.rateHz());
  }
}
