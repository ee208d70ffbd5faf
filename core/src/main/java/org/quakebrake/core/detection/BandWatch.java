package org.quakebrake.core.detection;

import java.util.function.Supplier;
import org.quakebrake.core.signal.Filter;

/** Follows a wave in one band, for its {@link BandShape}. */
final class BandWatch implements SampleSink {

  static final double RECENT_S = 0.3;
  private static final double TURN_S = 0.5;

  /** Dips count for this long; then the P wave of a small earthquake has ended too. */
  private static final double PERSISTENCE_S = 2.5;

  /** Verticality counts from this age, when it has a few waves behind it. */
  private static final double SETTLED_S = 0.25;

  static final double FLOOR_GAL = 1e-4;
  private static final double FLAT_GAL = 1e-7;
  private static final double WAKING_S = 0.1;

  private final Filter up;
  private final Filter north;
  private final Filter east;
  private final double rateHz;
  private final double[] window;
  private final Average recent;
  private final Average recentVertical;
  private final Average recentHorizontal;
  private final Crossings crossings = new Crossings();
  private int count;
  private double wakingGal;
  private double level;
  private double highestLevel;
  private double deepestDip = 1;
  private double vertical;
  private double horizontal;
  private double bestRatio;

  /** {@code levelS} is the time over which a level is taken: a few of the band's half periods. */
  BandWatch(StationSetup site, Supplier<Filter> band, double levelS) {
    up = band.get();
    north = band.get();
    east = band.get();
    rateHz = site.rateHz();
    window = new double[site.clock().samples(levelS)];
    recent = new Average(RECENT_S, rateHz);
    recentVertical = new Average(TURN_S, rateHz);
    recentHorizontal = new Average(TURN_S, rateHz);
  }

  /** Takes a sample from before the onset. */
  void prime(double ud, double ns, double ew) {
    crossings.prime(up.next(ud));
    north.next(ns);
    east.next(ew);
  }

  @Override
  public void add(double ud, double ns, double ew) {
    double gal = up.next(ud);
    double u = Math.abs(gal);
    crossings.add(gal);
    double n = north.next(ns);
    double e = east.next(ew);
    recent.add(u);
    if (count < WAKING_S * rateHz) {
      wakingGal = recent.value();
    }
    level += u - window[count % window.length];
    window[count++ % window.length] = u;
    recentVertical.add(u * u);
    recentHorizontal.add((n * n + e * e) / 2);
    vertical += u * u;
    horizontal += (n * n + e * e) / 2;
    if (count <= PERSISTENCE_S * rateHz && level > 0) {
      highestLevel = Math.max(highestLevel, level);
      deepestDip = Math.min(deepestDip, level / highestLevel);
    }
    if (count >= SETTLED_S * rateHz && vertical > bestRatio * horizontal) {
      bestRatio = horizontal < ChangePoint.LEAST ? Double.POSITIVE_INFINITY : vertical / horizontal;
    }
  }

  BandShape shape() {
    // A channel that wakes from a flat line has shown no background but its own first moments.
    double noiseGal = crossings.noiseGal() < FLAT_GAL ? wakingGal : crossings.noiseGal();
    double background = noiseGal + FLOOR_GAL;
    return new BandShape(
        recent.value() / background,
        deepestDip * Math.min(count / rateHz, PERSISTENCE_S),
        Math.sqrt(bestRatio),
        Double.isInfinite(bestRatio)
            ? 0
            : bestRatio * recentHorizontal.value() / recentVertical.value(),
        crossings.count());
  }
}
