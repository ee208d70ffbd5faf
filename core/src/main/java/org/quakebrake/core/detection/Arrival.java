package org.quakebrake.core.detection;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.settings.EstimateSettings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Detection.Verdict;
import org.quakebrake.core.station.StationEstimate;

/** Follows one trigger: judges it, estimates its source, and tells what has changed. */
final class Arrival {
  /** A wave is looked at this often, and at most told at every second look. */
  private static final double LOOK_S = 0.05;

  private static final double SURE_S = 0.3;
  private static final double FIRST_S = 0.5;

  /** Until this age an earthquake is told every 0.1 s, and what is none stays pending. */
  private static final double EARLY_S = 3.1;

  /** What is no earthquake is told or judged again at every tenth look. */
  private static final int SLOW_LOOKS = 10;

  /** An earthquake's tests are frozen at this age, when every window has closed. */
  private static final double SETTLED_S = 5;

  private static final double NOISE_LIFE_S = 30;
  private static final double LEAST_LIFE_S = 40;
  private static final double CALM_S = 20;
  private static final double MOST_LIFE_S = 300;
  private static final double FADED_RISE = 1.5;
  private static final double FADED_S = 1.2;
  private static final double NEAR_S_DELAY_S = 4;
  private static final double MAGNITUDE_STEP = 0.1;

  private final StationSetup site;
  private final Estimator estimator;
  private final WaveMeter meter;
  private final Instant onset;
  private final TriggerVerdict.Context context;
  private final Listener listener;
  private Verdict verdict = Verdict.PENDING;
  private List<Detection.NoiseTest> tests = List.of();
  private @Nullable StationEstimate estimate;
  private @Nullable Detection told;
  private double distanceKm = Double.NaN;
  private double predictedGal;
  private double sDelayS;
  private double grewAtS;
  private double stirredAtS;
  private int look;
  private boolean trainLike;
  private boolean risesUnderATrain;
  private boolean masked;
  private boolean sharp;

  /** Hears of a trigger's readings and detections. */
  interface Listener {
    void read(Instant onset, Reading reading);

    void detected(Detection detection);
  }

  Arrival(
      StationSetup site,
      RecentSamples recent,
      long onsetSample,
      boolean inCoda,
      Listener listener) {
    context =
        site.isHome()
            ? TriggerVerdict.Context.HOME
            : inCoda ? TriggerVerdict.Context.CODA : TriggerVerdict.Context.CALM;
    this.site = site;
    this.listener = listener;
    estimator = new Estimator(site.settings());
    meter = new WaveMeter(site, recent, onsetSample, null);
    onset = site.clock().timeOf(onsetSample);
  }

  Instant onset() {
    return onset;
  }

  double ageS() {
    return meter.ageS();
  }

  /** Whether the S wave of a small earthquake nearby would have come by now. */
  boolean isOld() {
    return meter.ageS() >= NEAR_S_DELAY_S;
  }

  /** Whether a wave that is no earthquake yet has sunk back into the background. */
  boolean hasFaded() {
    return meter.ageS() > stirredAtS + FADED_S;
  }

  /** Whether it is so like the P wave of a small earthquake nearby that the next rise is its S. */
  boolean awaitsS() {
    return sharp && meter.ageS() < NEAR_S_DELAY_S;
  }

  /** Whether it is too fast for an earthquake, and swells or goes on as a train does. */
  boolean isTrainLike() {
    return trainLike;
  }

  /** Whether its slow part has risen more than the fast vibration that covers it. */
  boolean risesUnderATrain() {
    return risesUnderATrain;
  }

  Verdict verdict() {
    return verdict;
  }

  /** {@code rivalled} says that a fresh rise may be another earthquake. */
  void add(double ud, double ns, double ew, boolean rivalled) {
    meter.setRivalled(rivalled);
    meter.add(ud, ns, ew);
  }

  /** Looks at the wave if it is time to, and tells whether it is still worth following. */
  boolean review(boolean bothHorizontals) {
    double ageS = meter.ageS();
    int due = (int) (ageS / LOOK_S + 1e-6);
    if (due == look || ageS < SURE_S) {
      return true;
    }
    int pace = verdict == Verdict.EARTHQUAKE ? 2 : SLOW_LOOKS;
    boolean routine = due / pace != look / pace;
    boolean early = due * LOOK_S < EARLY_S + LOOK_S / 2;
    look = due;
    if (meter.grew()) {
      grewAtS = ageS;
    }
    if (early
        || meter.grew()
        || meter.sDelayS() != sDelayS
        || (routine && verdict != Verdict.EARTHQUAKE)) {
      update(meter.read(bothHorizontals), early, routine);
    }
    return verdict == Verdict.EARTHQUAKE
        ? ageS < MOST_LIFE_S && (ageS < LEAST_LIFE_S || ageS < grewAtS + CALM_S)
        : early
            || (context != TriggerVerdict.Context.CODA
                && ageS < NOISE_LIFE_S
                && ageS < stirredAtS + EARLY_S);
  }

  /** Ends the trigger; one that is still undecided was noise. */
  void close() {
    if (verdict == Verdict.PENDING && told != null) {
      verdict = Verdict.NOISE;
      tell();
    }
  }

  private void update(Reading reading, boolean early, boolean routine) {
    listener.read(onset, reading);
    double gal =
        site.isHome() ? estimator.predictedAtHomeGal(reading) : estimator.predictedGal(reading);
    if (reading.ageS() < FIRST_S && gal < site.settings().get(EstimateSettings.ONSITE_SURE_GAL)) {
      return;
    }
    judge(reading, early);
    sDelayS = reading.sDelayS();
    // A home sensor's prediction rests on the intensity, which no filter frees of a train.
    if (verdict == Verdict.EARTHQUAKE
        && Estimator.looksAhead(reading)
        && !(site.isHome()
            && !masked
            && TriggerVerdict.isDrowned(reading, site.settings(), context))) {
      predictedGal = Math.max(predictedGal, gal);
    }
    if (Double.isNaN(distanceKm) || reading.ageS() < estimator.distanceWindowS() + 2 * LOOK_S) {
      distanceKm = estimator.distanceKm(reading);
    }
    estimate = site.isHome() ? null : estimator.estimate(reading, distanceKm);
    // A rise in a coda that proves to be no new earthquake was a part of the old one.
    boolean worthTelling = verdict == Verdict.EARTHQUAKE || context != TriggerVerdict.Context.CODA;
    if (worthTelling && ((early && routine) || isNews())) {
      tell();
    }
  }

  private void judge(Reading reading, boolean early) {
    if (verdict == Verdict.EARTHQUAKE) {
      if (reading.ageS() > SETTLED_S) {
        meter.settle();
      }
      return;
    }
    TriggerVerdict judgement = TriggerVerdict.of(reading, site.settings(), context);
    tests = judgement.tests();
    masked = judgement.masked();
    sharp = TriggerVerdict.isSharp(reading);
    verdict = judgement.earthquake() ? Verdict.EARTHQUAKE : early ? Verdict.PENDING : Verdict.NOISE;
    boolean drowned = TriggerVerdict.isDrowned(reading, site.settings(), context);
    trainLike = drowned && (TriggerVerdict.swells(reading) || reading.ageS() > NEAR_S_DELAY_S);
    risesUnderATrain =
        drowned && reading.low().rise() > FADED_RISE * Math.max(1, reading.fastRise());
    if (reading.wide().rise() > FADED_RISE || risesUnderATrain) {
      stirredAtS = reading.ageS();
    }
  }

  private boolean isNews() {
    if (told == null || told.verdict() != verdict) {
      return true;
    }
    StationEstimate before = told.estimate();
    boolean larger =
        estimate != null
            && (before == null || estimate.magnitude() >= before.magnitude() + MAGNITUDE_STEP);
    boolean stronger =
        predictedGal > told.predictedGal()
            && predictedGal >= site.settings().get(DetectionSettings.REPORT_GAL);
    return verdict == Verdict.EARTHQUAKE
        && (larger || stronger || !Objects.equals(sArrival(), told.sArrival()));
  }

  private @Nullable Instant sArrival() {
    return sDelayS > 0 ? Seconds.after(onset, sDelayS) : null;
  }

  private void tell() {
    told =
        new Detection(
            site.station().id(),
            site.clock().now(),
            onset,
            verdict,
            estimate,
            predictedGal,
            sArrival(),
            tests);
    listener.detected(told);
  }
}
