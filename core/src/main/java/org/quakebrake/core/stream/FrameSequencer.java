package org.quakebrake.core.stream;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;

/**
 * Puts frames in order. One that follows the last passes at once, less any samples that came
 * before. One that leaves a hole waits a moment for the hole to fill, and then starts a new run
 * unless the hole is slight.
 */
final class FrameSequencer {
  /** The run's first frame jitters too, so two stamps may be almost a whole sample apart. */
  private static final double JITTER_SAMPLES = 0.99;

  /** A digitiser that runs slow falls a sample behind now and then; that sample is filled in. */
  private static final double SLIP_SAMPLES = 1.5;

  private static final int MOST_WAITING = 64;

  private final Function<Frame, GaplessRun> runs;
  private final Consumer<Fault> gaps;
  private final List<Waiting> waiting = new ArrayList<>(0);
  private GaplessRun run;
  private Instant lastArrival;
  private double frameS;

  private record Waiting(Frame frame, Instant since) {}

  /** A lane for the stream that starts with this frame, which is yet to be offered. */
  FrameSequencer(Frame first, Instant now, Function<Frame, GaplessRun> runs, Consumer<Fault> gaps) {
    this.runs = runs;
    this.gaps = gaps;
    run = runs.apply(first);
    lastArrival = now;
  }

  GaplessRun run() {
    return run;
  }

  /** By how many seconds the next frame is overdue. */
  double overdueS(Instant now) {
    // A clock that was set back must not make a silent station look punctual.
    return Math.abs(Seconds.between(lastArrival, now)) - frameS;
  }

  /** Whether the frame holds a sample that is later than all of the run's. */
  boolean isExtendedBy(Frame frame) {
    SampleHistory trace = run.trace();
    return lead(frame) + frame.length() * trace.rateHz() / frame.rateHz() > JITTER_SAMPLES;
  }

  /** Whether the frame extends the run without leaving a hole. */
  boolean isContinuedBy(Frame frame) {
    return lead(frame) < SLIP_SAMPLES && isExtendedBy(frame);
  }

  void offer(Frame frame, Instant now) {
    lastArrival = now;
    frameS = frame.length() / frame.rateHz();
    if (lead(frame) < SLIP_SAMPLES) {
      follow(frame);
    } else {
      waiting.add(new Waiting(frame, now));
      waiting.sort(Comparator.comparing(one -> one.frame().start()));
    }
  }

  /** Takes a frame of a stream that comes in order, so that no hole is waited for. */
  void takeAtOnce(Frame frame, Instant now, Settings settings) {
    lastArrival = now;
    if (lead(frame) >= SLIP_SAMPLES) {
      crossGap(frame, settings.get(StreamSettings.FILLED_GAP_S));
    }
    follow(frame);
  }

  /** Lets waiting frames through whose hole has filled, or has stayed open for the whole window. */
  void release(Instant now, Settings settings) {
    while (!waiting.isEmpty()) {
      Frame next = waiting.get(0).frame();
      if (lead(next) >= SLIP_SAMPLES) {
        double windowS = settings.get(StreamSettings.REORDER_S);
        if (waiting.size() <= MOST_WAITING
            && waiting.stream()
                .allMatch(one -> Math.abs(Seconds.between(one.since(), now)) < windowS)) {
          return;
        }
        crossGap(next, settings.get(StreamSettings.FILLED_GAP_S));
      }
      waiting.remove(0);
      follow(next);
    }
  }

  private void follow(Frame frame) {
    if (!isExtendedBy(frame)) {
      return;
    }
    if (!run.trace().isLike(frame)) {
      restart(frame);
    }
    double lead = lead(frame);
    int repeated = lead > -JITTER_SAMPLES ? 0 : (int) Math.round(-lead);
    if (lead >= JITTER_SAMPLES) {
      run.append(frame.slice(0, 1));
    }
    if (repeated < frame.length()) {
      run.append(repeated == 0 ? frame : frame.slice(repeated, frame.length()));
    }
  }

  /** A restart would blind the station for seconds, which is too much for one lost frame. */
  private void crossGap(Frame next, double filledS) {
    SampleHistory trace = run.trace();
    long missing = Math.round(lead(next));
    if (missing <= filledS * trace.rateHz() && trace.isLike(next) && trace.hasOffsetOf(next)) {
      gaps.accept(new Fault(next.station(), trace.end(), Fault.Kind.GAP));
      run.append(trace.atRest((int) missing));
    } else {
      restart(next);
    }
  }

  private void restart(Frame first) {
    run.flushWaveforms();
    run = runs.apply(first);
    gaps.accept(new Fault(first.station(), first.start(), Fault.Kind.GAP));
  }

  /** How many samples after the run's end the frame starts. */
  private double lead(Frame frame) {
    return run.trace().placeOf(frame.start()) - run.trace().count();
  }
}
