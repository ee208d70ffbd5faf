package org.quakebrake.core.detection;

import java.time.Instant;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;

/**
 * Turns one station's samples into observations. What it says, and when, depends on the samples
 * alone: not on how they are cut into frames, and never on a later one. Not thread-safe.
 */
public final class StationMonitor {
  private final Station station;
  private final Settings settings;
  private final Consumer<Observation> observer;
  private final BiConsumer<Instant, Reading> readings;
  private @Nullable Chain chain;

  public StationMonitor(Station station, Settings settings, Consumer<Observation> observer) {
    this(station, settings, observer, (onset, reading) -> {});
  }

  /** A monitor that also shows each trigger's readings, by its onset. */
  public StationMonitor(
      Station station,
      Settings settings,
      Consumer<Observation> observer,
      BiConsumer<Instant, Reading> readings) {
    this.station = station;
    this.settings = settings;
    this.observer = observer;
    this.readings = readings;
  }

  /** Takes the next frame, which follows the last without a gap and at the same rate. */
  public void accept(Frame frame) {
    if (chain == null) {
      chain = new Chain(StationSetup.of(station, settings, frame));
    }
    chain.run(frame);
  }

  /** The onset of the earthquake that is being followed, or else of the trigger, if any. */
  public @Nullable Instant activeOnset() {
    return chain == null ? null : chain.detector.activeOnset();
  }

  /**
   * The parts that a sample passes through. They depend on the rate, which the first frame gives.
   */
  private final class Chain implements SampleSink, Arrival.Listener {
    private final SampleClock clock;
    private final GlitchFilter glitches;
    private final ShakingMeter shaking;
    private final Detector detector;

    Chain(StationSetup site) {
      clock = site.clock();
      shaking = new ShakingMeter(site, observer);
      detector = new Detector(site, this);
      glitches = new GlitchFilter(settings, clock, this);
    }

    void run(Frame frame) {
      double[] ud = frame.ud();
      double[] ns = frame.ns();
      double[] ew = frame.ew();
      boolean bothHorizontals = ns.length > 0 && ew.length > 0;
      int length = frame.length();
      clock.expect(frame.start());
      for (int i = 0; i < length; i++) {
        clock.tick();
        glitches.add(sample(ud, i), sample(ns, i), sample(ew, i));
        detector.review(bothHorizontals);
        shaking.reportIfDue();
      }
    }

    @Override
    public void add(double ud, double ns, double ew) {
      shaking.add(ud, ns, ew);
      detector.add(ud, ns, ew);
    }

    @Override
    public void read(Instant onset, Reading reading) {
      readings.accept(onset, reading);
    }

    @Override
    public void detected(Detection detection) {
      observer.accept(detection);
    }
  }

  /** A dead channel reads as 0. */
  private static double sample(double[] channel, int index) {
    return index < channel.length ? channel[index] : 0;
  }
}
