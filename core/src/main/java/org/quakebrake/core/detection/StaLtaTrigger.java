package org.quakebrake.core.detection;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.signal.Filter;

/**
 * Watches the vertical for a fresh rise of its short average over its long one. A second watch, on
 * the slow part alone, finds an earthquake under a passing train: it fires when that part rises and
 * the fast part does not.
 */
final class StaLtaTrigger {
  /** A watch that has fired is armed again once its ratio has fallen below this. */
  private static final double REARM_RATIO = 1.5;

  /** How many times more than the fast part the slow part has to rise. */
  private static final double SLOW_OVER_FAST = 2;

  /** However far a train has faded, the slow part has to rise by this much. */
  private static final double LEAST_LOW_RATIO = 2;

  /** Slow waves need a longer short average. */
  private static final double SLOW_STRETCH = 1.5;

  private final Filter wideBand;
  private final Filter lowBand;
  private final Supplier<Filter> wideOnsets;
  private final Supplier<Filter> lowOnsets;
  private final Supplier<Filter> coveredOnsets;
  private final Rise wide;
  private final Rise low;
  private final Rise fast;
  private final TrainWatch train;
  private final Average offset;
  private final double ratio;
  private final double lowRatio;
  private final double codaRatio;
  private final double leastGal;
  private int samplesToArm;
  private double lastGal;
  private boolean wideArmed = true;
  private boolean lowArmed = true;

  StaLtaTrigger(StationSetup site) {
    Settings settings = site.settings();
    double shortS = settings.get(DetectionSettings.SHORT_S);
    wideBand = site.bands().wide();
    lowBand = site.bands().slow();
    wideOnsets = site.bands()::open;
    lowOnsets = site.bands()::low;
    coveredOnsets = site.bands()::slow;
    wide = new Rise(site, shortS);
    low = new Rise(site, SLOW_STRETCH * shortS);
    fast = new Rise(site, SLOW_STRETCH * shortS);
    train = new TrainWatch(site);
    offset = new Average(5 * settings.get(DetectionSettings.LONG_S), site.rateHz());
    ratio = settings.get(DetectionSettings.RATIO);
    lowRatio = settings.get(DetectionSettings.LOW_RATIO);
    codaRatio = settings.get(DetectionSettings.CODA_RATIO);
    leastGal = site.isHome() ? settings.get(DetectionSettings.HOME_TRIGGER_GAL) : 0;
    samplesToArm = site.clock().samples(settings.get(DetectionSettings.ARM_S));
  }

  /** If this sample triggers, the filters through which its onset shows best; else null. */
  @Nullable Supplier<Filter> add(double ud, boolean inCoda) {
    double gal = ud - offset.add(ud);
    double wideRise = wide.add(wideBand.next(gal));
    double lowRise = low.add(lowBand.next(gal));
    double fastRise = fast.add(gal - lastGal);
    lastGal = gal;
    train.add(gal);
    wideArmed |= wideRise < REARM_RATIO;
    lowArmed |= lowRise < REARM_RATIO || lowRise < fastRise;
    if (samplesToArm > 0) {
      samplesToArm--;
      return null;
    }
    if (Math.abs(gal) < leastGal) {
      return null;
    }
    double least = inCoda ? codaRatio : 0;
    double lowLeast = lowRatio * (train.isPassing() ? TrainWatch.remaining(fastRise) : 1);
    if (lowArmed
        && lowRise > Math.max(lowLeast, LEAST_LOW_RATIO)
        && lowRise > least
        && lowRise > SLOW_OVER_FAST * fastRise) {
      lowArmed = false;
      return train.isPassing() ? coveredOnsets : lowOnsets;
    }
    if (wideArmed && wideRise > ratio && wideRise > least) {
      wideArmed = false;
      return wideOnsets;
    }
    return null;
  }

  /** Whether these are the filters for a slow wave under a train. */
  boolean isCovered(Supplier<Filter> band) {
    return band == coveredOnsets;
  }

  /** The ratio of a short average amplitude to a long one. */
  private static final class Rise {
    /** Keeps the ratio finite on a silent channel. */
    private static final double FLOOR_GAL = 0.001;

    /** The long average follows this far behind, so that a slow onset does not raise it. */
    private static final double LAG_S = 1;

    private final Average recent;
    private final Average lagging;
    private final Average background;

    Rise(StationSetup site, double shortS) {
      recent = new Average(shortS, site.rateHz());
      lagging = new Average(LAG_S, site.rateHz());
      background = new Average(site.settings().get(DetectionSettings.LONG_S), site.rateHz());
    }

    double add(double gal) {
      double amplitude = Math.abs(gal);
      return recent.add(amplitude) / (background.add(lagging.add(amplitude)) + FLOOR_GAL);
    }
  }
}
