package org.quakebrake.core.detection;

import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.signal.Filter;
import org.quakebrake.core.station.Detection.Verdict;

/**
 * Decides which rises are new triggers. It follows at most one earthquake, and beside it one
 * candidate, which takes the earthquake's place if it proves to be another.
 */
final class Detector implements SampleSink {
  /** A rise that is less vertical than this is taken for the candidate's S wave. */
  private static final double P_VERTICALITY = 1.1;

  /** The same once the candidate has long failed to prove an earthquake. */
  private static final double LATE_P_VERTICALITY = 0.7;

  /** Two bands that fire for onsets this close have seen the same wave. */
  private static final double SAME_WAVE_S = 0.6;

  /** The onset is clearer once a little of the wave has followed the trigger. */
  private static final double ONSET_WAIT_S = 0.15;

  private final StationSetup site;
  private final Arrival.Listener listener;
  private final RecentSamples recent;
  private final StaLtaTrigger trigger;
  private @Nullable Arrival earthquake;
  private @Nullable Arrival candidate;
  private @Nullable Supplier<Filter> fired;
  private long onsetDue;

  Detector(StationSetup site, Arrival.Listener listener) {
    this.site = site;
    this.listener = listener;
    recent = new RecentSamples(site.clock().samples(Onset.SEARCH_S + WaveMeter.CALM_S));
    trigger = new StaLtaTrigger(site);
  }

  @Override
  public void add(double ud, double ns, double ew) {
    recent.add(ud, ns, ew);
    if (earthquake != null) {
      earthquake.add(ud, ns, ew, fired != null || candidate != null);
    }
    if (candidate != null) {
      candidate.add(ud, ns, ew, false);
    }
    Supplier<Filter> band = trigger.add(ud, earthquake != null);
    if (band != null && fired == null) {
      fired = band;
      onsetDue = recent.newest() + site.clock().samples(ONSET_WAIT_S);
    }
    if (fired != null && recent.newest() == onsetDue) {
      consider(Onset.find(recent, fired, site.clock()), trigger.isCovered(fired));
      fired = null;
    }
  }

  /** Lets the triggers tell what is due. */
  void review(boolean bothHorizontals) {
    if (earthquake != null && !earthquake.review(bothHorizontals)) {
      earthquake = null;
    }
    // A fresh rise is tried as an onset before it can make an old trigger pass the tests.
    if (candidate != null && (fired == null || !candidate.isOld())) {
      boolean alive = candidate.review(bothHorizontals);
      if (candidate.verdict() == Verdict.EARTHQUAKE) {
        earthquake = candidate;
        candidate = null;
      } else if (!alive) {
        candidate.close();
        candidate = null;
      }
    }
  }

  @Nullable Instant activeOnset() {
    Arrival active = earthquake != null ? earthquake : candidate;
    return active == null ? null : active.onset();
  }

  private void consider(Onset onset, boolean covered) {
    double agoS = (recent.newest() - onset.sample()) / site.rateHz();
    if (earthquake != null
        && earthquake.ageS() - agoS < site.settings().get(DetectionSettings.CODA_AFTER_S)) {
      return;
    }
    if (candidate != null) {
      double least = candidate.isOld() ? LATE_P_VERTICALITY : P_VERTICALITY;
      boolean itsSWave =
          candidate.awaitsS() || (onset.verticality() < least && !candidate.hasFaded());
      // A train has no S wave, and its own swells do not displace the wave beneath it.
      boolean itsOwn =
          covered ? itsSWave && !candidate.isTrainLike() : itsSWave || candidate.risesUnderATrain();
      if (itsOwn || candidate.ageS() - agoS < SAME_WAVE_S) {
        return;
      }
      candidate.close();
    }
    candidate = new Arrival(site, recent, onset.sample(), earthquake != null, listener);
  }
}
