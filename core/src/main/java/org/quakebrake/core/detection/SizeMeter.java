package org.quakebrake.core.detection;

import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.signal.Filter;

/** Follows acceleration, velocity and displacement since the onset, for a {@link WaveSize}. */
final class SizeMeter {

  private static final double START_S = 0.5;
  private static final double SHARPNESS_WINDOW_S = 1.25;
  private static final double SHARPNESS_FLOOR_GAL = 0.01;

  /** Growth is counted from this age. Before it, all earthquakes grow alike. */
  private static final double GROWN_S = 1.5;

  /** A wave this faint has come far, and its path makes it grow whatever its rupture does. */
  private static final double FAINT_GAL = 0.3;

  private static final double VELOCITY_WINDOW_S = 2;
  private static final double VELOCITY_FLOOR_KINE = 3e-4;

  /** A P wave's peaks are about this many times those of its slow band. */
  private static final double SLOW_GAIN = 1.7;

  private final Filter open;
  private final Filter low;
  private final Filter north;
  private final Filter east;
  private final Filter velocity;
  private final Filter displacement;
  private final Filter slow;
  private final Filter slowVelocity;
  private final TrainWatch train;
  private final PWindow window;
  private final Filter high;
  private final Envelope highEnvelope;
  private final Envelope velocityEnvelope;
  private final double rateHz;
  private final int startSamples;
  private final int vmaxSamples;

  /** The horizontal peak up to each early sample. */
  private final float[] horizontalPeaks;

  private int count;

  private double sumTv;
  private double sumTt;
  private double startGalSum;
  private double startKineSum;

  private double vmaxCm;
  private double youngPeakGal;
  private double earlyPeakGal;
  private double peakGal;
  private double peakKine;

  SizeMeter(StationSetup site) {
    open = site.bands().open();
    low = site.bands().low();
    north = site.bands().low();
    east = site.bands().low();
    velocity = site.bands().velocity();
    displacement = site.bands().displacement();
    slow = site.bands().slow();
    slowVelocity = site.bands().velocity();
    train = new TrainWatch(site);
    window = new PWindow(site.clock());
    high = site.bands().envelope();
    highEnvelope = new Envelope(site.clock(), SHARPNESS_WINDOW_S, SHARPNESS_FLOOR_GAL);
    velocityEnvelope = new Envelope(site.clock(), VELOCITY_WINDOW_S, VELOCITY_FLOOR_KINE);
    rateHz = site.rateHz();
    startSamples = site.clock().samples(START_S);
    vmaxSamples = site.clock().samples(site.settings().get(EstimateSettings.VMAX_WINDOW_S));
    horizontalPeaks = new float[site.clock().samples(PWindow.EARLY_S) + 1];
    horizontalPeaks[0] = Float.MIN_NORMAL;
  }

  /** Takes a sample from before the onset. */
  void prime(double ud, double ns, double ew) {
    train.add(open.next(ud));
    double slowKine = slowVelocity.next(slow.next(ud));
    highEnvelope.prime(high.next(ud));
    low.next(ud);
    north.next(ns);
    east.next(ew);
    velocity.next(ud);
    velocityEnvelope.prime(train.isPassing() ? slowKine : 0);
    displacement.next(ud);
  }

  /** Takes a sample, and tells whether it set a new peak. */
  boolean add(double ud, double ns, double ew, double sDelayS, boolean rivalled) {
    double signedGal = open.next(ud);
    double gal = Math.abs(signedGal);
    double lowGal = Math.abs(low.next(ud));
    double kine = Math.abs(velocity.next(ud));
    double cm = Math.abs(displacement.next(ud));
    double slowGal = slow.next(ud);
    double slowKine = slowVelocity.next(slowGal);
    train.add(signedGal);
    velocityEnvelope.add(train.isPassing() ? slowKine : kine);
    if (train.isPassing()) {
      double gain = train.explains(Math.abs(slowGal)) ? 0 : SLOW_GAIN;
      lowGal = gain * Math.abs(slowGal);
      kine = gain * Math.abs(slowKine);
    }
    boolean grew = window.add(gal, cm, sDelayS, rivalled) || lowGal > peakGal || kine > peakKine;
    peakGal = Math.max(peakGal, lowGal);
    peakKine = Math.max(peakKine, kine);
    if (++count <= startSamples) {
      double t = count / rateHz;
      sumTv += t * peakGal;
      sumTt += t * t;
      startGalSum += gal;
      startKineSum += kine;
    }
    if (count < horizontalPeaks.length) {
      highEnvelope.add(high.next(ud));
      earlyPeakGal = Math.max(earlyPeakGal, train.isPassing() ? lowGal : gal);
      youngPeakGal = count <= GROWN_S * rateHz ? earlyPeakGal : youngPeakGal;
      double n = north.next(ns);
      double e = east.next(ew);
      horizontalPeaks[count] =
          Math.max(horizontalPeaks[count - 1], (float) Math.sqrt(n * n + e * e));
    }
    if (count <= vmaxSamples) {
      vmaxCm = Math.max(vmaxCm, cm);
    }
    return grew;
  }

  /** Whether the newest sample counted as P. */
  boolean isInP() {
    return window.isOpen();
  }

  WaveSize size() {
    int started = Math.min(count, startSamples);
    int early = Math.min(count, horizontalPeaks.length - 1);
    return new WaveSize(
        new WaveSize.Start(sumTv / sumTt, startGalSum / started, startKineSum / started),
        window.seconds(),
        highEnvelope.fit().b(),
        (earlyPeakGal + FAINT_GAL) / (youngPeakGal + FAINT_GAL),
        velocityEnvelope.fit().b(),
        window.meanGal(),
        window.displacementCm(),
        vmaxCm,
        peakGal,
        peakKine,
        horizontalPeaks[early] / horizontalPeaks[early / 2]);
  }
}
