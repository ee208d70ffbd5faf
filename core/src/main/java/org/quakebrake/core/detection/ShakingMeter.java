package org.quakebrake.core.detection;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.signal.Filter;
import org.quakebrake.core.signal.FourthOrder;
import org.quakebrake.core.signal.LiveIntensity;
import org.quakebrake.core.signal.SpectrumIntensity;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;

/** Measures a station's shaking, and reports it each second and at each new peak. */
final class ShakingMeter implements SampleSink {
  /** The offset is the mean of this much data; the filters remove what is left of it. */
  private static final double OFFSET_S = 2;

  private static final double REPORT_GAP_S = 0.05;

  /** What a second leaves of the peak that a new one has to beat. */
  private static final double PEAK_KEPT = 0.9;

  /** The SI value starts afresh after this long without shaking. */
  private static final double SI_CALM_S = 10;

  private final String station;
  private final SampleClock clock;
  private final Consumer<Observation> observer;
  private final double reportSquare;
  private final double siSquare;
  private final int offsetSamples;
  private final int gapSamples;
  private final int calmSamples;
  private final Filter north;
  private final Filter east;
  private final LiveIntensity intensity;
  private final ClipWatch udClip;
  private final ClipWatch nsClip;
  private final ClipWatch ewClip;
  private @Nullable SpectrumIntensity si;
  private double udOffset;
  private double nsOffset;
  private double ewOffset;
  private double peakSquare;
  private double reportedSquare;
  private boolean clipped;
  private long count;
  private long nextSecond;
  private long earliestReport;
  private long calmAt;

  ShakingMeter(StationSetup site, Consumer<Observation> observer) {
    Settings settings = site.settings();
    this.station = site.station().id();
    this.clock = site.clock();
    this.observer = observer;
    reportSquare = Math.pow(settings.get(DetectionSettings.REPORT_GAL), 2);
    siSquare = Math.pow(settings.get(DetectionSettings.SI_FROM_GAL), 2);
    offsetSamples = clock.samples(OFFSET_S);
    gapSamples = clock.samples(REPORT_GAP_S);
    calmSamples = clock.samples(SI_CALM_S);
    FourthOrder alarm = FourthOrder.alarm(clock.rateHz());
    north = site.run(alarm);
    east = site.run(alarm);
    intensity = site.intensity();
    udClip = new ClipWatch(settings.get(DetectionSettings.CLIP_GAL));
    nsClip = new ClipWatch(settings.get(DetectionSettings.CLIP_GAL));
    ewClip = new ClipWatch(settings.get(DetectionSettings.CLIP_GAL));
    nextSecond = clock.nextSecond(0);
  }

  @Override
  public void add(double ud, double ns, double ew) {
    if (++count <= offsetSamples) {
      udOffset += (ud - udOffset) / (double) count;
      nsOffset += (ns - nsOffset) / (double) count;
      ewOffset += (ew - ewOffset) / (double) count;
    }
    clipped |= udClip.clips(ud, udOffset);
    clipped |= nsClip.clips(ns, nsOffset);
    clipped |= ewClip.clips(ew, ewOffset);
    double n = north.next(ns - nsOffset);
    double e = east.next(ew - ewOffset);
    double square = n * n + e * e;
    if (square > peakSquare) {
      peakSquare = square;
    }
    intensity.add(ud - udOffset, ns - nsOffset, ew - ewOffset);
    followSi(square, ns - nsOffset, ew - ewOffset);
  }

  /** Reports if it is time to. Samples that were held back are thus reported together. */
  void reportIfDue() {
    long newest = count - 1;
    if (newest >= nextSecond) {
      nextSecond = clock.nextSecond(newest);
      reportedSquare *= PEAK_KEPT * PEAK_KEPT;
      report();
    } else if (peakSquare >= reportSquare
        && peakSquare > reportedSquare
        && count >= earliestReport) {
      report();
    }
  }

  private void followSi(double square, double ns, double ew) {
    if (square >= siSquare) {
      calmAt = count + calmSamples;
      if (si == null) {
        si = new SpectrumIntensity(clock.rateHz());
      }
    }
    if (si != null) {
      si.add(ns, ew);
      if (count > calmAt) {
        si = null;
      }
    }
  }

  private void report() {
    double siKine = si == null ? 0 : si.kine();
    observer.accept(
        new Shaking(
            station, clock.now(), Math.sqrt(peakSquare), intensity.intensity(), siKine, clipped));
    reportedSquare = Math.max(reportedSquare, peakSquare);
    earliestReport = count + gapSamples;
    peakSquare = 0;
    clipped = false;
  }
}
