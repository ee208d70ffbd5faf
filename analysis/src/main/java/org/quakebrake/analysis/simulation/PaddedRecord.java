package org.quakebrake.analysis.simulation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;

/**
 * The waveforms that were stored around a station's triggers, made one unbroken record: before,
 * between and after them, its own noise from before the first onset is repeated.
 */
public final class PaddedRecord {
  private static final double MOST_NOISE_S = 8;
  private static final double LEAST_NOISE_S = 1;

  /** A waveform passes into the noise over this time, so that its end is no step. */
  private static final double FADE_S = 3;

  /** A waveform whose last second shakes this hard, and half as hard as its peak, broke off. */
  private static final double BROKEN_OFF_GAL = 5;

  /** An unbroken waveform, and the number of its first sample. */
  private record Run(long first, Frame samples) {
    long end() {
      return first + samples.length();
    }
  }

  private final Frame noise;
  private final List<Run> runs = new ArrayList<>();
  private final boolean brokeOff;

  /** Takes one station's waveforms, at least one, and the first onset in them. */
  public PaddedRecord(List<Frame> waveforms, Instant onset) {
    List<Frame> inOrder = waveforms.stream().sorted(Comparator.comparing(Frame::start)).toList();
    noise = noiseBefore(onset, inOrder.get(0));
    inOrder.stream().filter(this::isLikeTheFirst).forEach(this::add);
    brokeOff = endsWhileShaking(runs.get(runs.size() - 1).samples());
  }

  /** When the last stored sample was taken. */
  public Instant storedUntil() {
    return timeOf(runs.get(runs.size() - 1).end());
  }

  /**
   * The samples from one time up to another. A station that broke off while it shook has none after
   * that.
   */
  public Optional<Frame> between(Instant from, Instant to) {
    long first = sampleAt(from);
    long end = brokeOff ? Math.min(sampleAt(to), runs.get(runs.size() - 1).end()) : sampleAt(to);
    if (end <= first) {
      return Optional.empty();
    }
    int count = Math.toIntExact(end - first);
    return Optional.of(
        new Frame(
            noise.station(),
            timeOf(first),
            noise.rateHz(),
            channel(0, first, count),
            channel(1, first, count),
            channel(2, first, count)));
  }

  private double[] channel(int axis, long first, int count) {
    double[] quiet = noise.channel(axis);
    if (quiet.length == 0) {
      return quiet;
    }
    double[] samples = new double[count];
    // Forwards and backwards in turn, so that the noise has no seam.
    Arrays.setAll(
        samples,
        index -> {
          int place = Math.floorMod(first + index, 2 * quiet.length - 2);
          return quiet[place < quiet.length ? place : 2 * quiet.length - 2 - place];
        });
    double fade = FADE_S * noise.rateHz();
    for (Run run : runs) {
      boolean fadesOut = !brokeOff || run.end() < runs.get(runs.size() - 1).end();
      double[] stored = run.samples().channel(axis);
      for (long at = Math.max(first, run.first()); at < Math.min(first + count, run.end()); at++) {
        double rising = run.first() == 0 ? 1 : (at - run.first()) / fade;
        double share = Math.min(Math.min(1, rising), fadesOut ? (run.end() - at) / fade : 1);
        int index = (int) (at - first);
        samples[index] = share * stored[(int) (at - run.first())] + (1 - share) * samples[index];
      }
    }
    return samples;
  }

  /** The waveforms of two triggers may hold the same samples. */
  private void add(Frame waveform) {
    Run next = new Run(sampleAt(waveform.start()), waveform);
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last == null || next.first() > last.end()) {
      runs.add(next);
    } else if (next.end() > last.end()) {
      Frame head = last.samples();
      Frame tail = waveform.slice((int) (last.end() - next.first()), waveform.length());
      runs.set(
          runs.size() - 1,
          new Run(
              last.first(),
              new Frame(
                  head.station(),
                  head.start(),
                  head.rateHz(),
                  joined(head.ud(), tail.ud()),
                  joined(head.ns(), tail.ns()),
                  joined(head.ew(), tail.ew()))));
    }
  }

  private boolean isLikeTheFirst(Frame waveform) {
    return Frame.isSameRate(noise.rateHz(), waveform.rateHz())
        && IntStream.range(0, 3)
            .allMatch(
                axis -> (noise.channel(axis).length == 0) == (waveform.channel(axis).length == 0));
  }

  private long sampleAt(Instant time) {
    // The odd fraction keeps a time between two samples from rounding either way.
    return (long) Math.floor(Seconds.between(noise.start(), time) * noise.rateHz() + 0.437);
  }

  private Instant timeOf(long sample) {
    return Seconds.after(noise.start(), sample / noise.rateHz());
  }

  /** Where too little was stored before the onset, made-up noise stands in. */
  private static Frame noiseBefore(Instant onset, Frame first) {
    double quietS = Math.min(MOST_NOISE_S, Seconds.between(first.start(), onset) - 1);
    int count = (int) Math.min(first.length(), quietS * first.rateHz());
    if (count >= LEAST_NOISE_S * first.rateHz()) {
      return first.slice(0, count);
    }
    Station anywhere = Station.of(first.station(), new Position(0, 0), Station.Role.REMOTE);
    Frame madeUp =
        new Ground(0)
            .frame(anywhere, first.start(), first.rateHz(), (int) (MOST_NOISE_S * first.rateHz()));
    IntFunction<double[]> atOffset =
        axis ->
            first.channel(axis).length == 0
                ? new double[0]
                : Arrays.stream(madeUp.channel(axis))
                    .map(gal -> gal + first.channel(axis)[0])
                    .toArray();
    return new Frame(
        first.station(),
        first.start(),
        first.rateHz(),
        atOffset.apply(0),
        atOffset.apply(1),
        atOffset.apply(2));
  }

  private static boolean endsWhileShaking(Frame waveform) {
    int length = waveform.length();
    double lastGal =
        swingGal(waveform.slice(Math.max(0, length - (int) waveform.rateHz()), length));
    return lastGal >= Math.max(BROKEN_OFF_GAL, swingGal(waveform) / 2);
  }

  private static double swingGal(Frame frame) {
    return IntStream.range(0, 3)
        .mapToObj(axis -> Arrays.stream(frame.channel(axis)).summaryStatistics())
        .filter(values -> values.getCount() > 0)
        .mapToDouble(values -> (values.getMax() - values.getMin()) / 2)
        .max()
        .orElse(0);
  }

  private static double[] joined(double[] head, double[] tail) {
    return DoubleStream.concat(Arrays.stream(head), Arrays.stream(tail)).toArray();
  }
}
