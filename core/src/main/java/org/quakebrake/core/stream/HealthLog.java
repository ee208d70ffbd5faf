package org.quakebrake.core.stream;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.station.ContactReport;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;

/** What has been heard from one station, and what was last wrong with it. */
final class HealthLog {
  private long frames;
  private @Nullable Instant lastHeard;
  private Instant lastLive = Instant.MIN;
  private double delayS;
  private double frameS;
  private double rateHz;
  private Fault.@Nullable Kind fault;
  private Instant faultAt = Instant.MIN;
  private @Nullable ContactReport report;
  private Instant reportAt = Instant.MIN;

  void reported(ContactReport newest, Instant now) {
    report = newest;
    reportAt = now;
  }

  void heard(Instant now, double frameDelayS, Frame frame, boolean live) {
    frames++;
    lastHeard = now;
    lastLive = live ? now : lastLive;
    // Beside a backlog, it is the live frames' delay that matters.
    if (live || apartS(lastLive, now) > frameS + 1) {
      delayS = frameDelayS;
      rateHz = frame.rateHz();
      frameS = frame.length() / rateHz;
    }
  }

  void faulted(Fault.Kind kind, Instant now) {
    fault = kind;
    faultAt = now;
  }

  /** Whether a second has passed since the last fault. */
  boolean isDue(Instant now) {
    return apartS(faultAt, now) >= 1;
  }

  StationHealth of(Station station, Settings settings, @Nullable Double noiseGal, Instant now) {
    boolean fresh = apartS(reportAt, now) <= settings.get(StreamSettings.SILENT_S) + 1;
    ContactStatus contact = report == null ? null : ContactStatus.of(report, reportAt, fresh);
    if (lastHeard == null) {
      return StationHealth.unheard(station, now, contact);
    }
    StationHealth.State state = StationHealth.State.OK;
    if (station.inMaintenanceAt(now)) {
      state = StationHealth.State.MAINTENANCE;
    } else if (apartS(lastHeard, now) - frameS > settings.get(StreamSettings.SILENT_S)) {
      state = StationHealth.State.SILENT;
    } else if (apartS(faultAt, now) - frameS < settings.get(StreamSettings.FAULT_SHOWN_S)) {
      state = StationHealth.State.FAULTY;
    }
    return new StationHealth(
        station.id(),
        state,
        state == StationHealth.State.FAULTY ? fault : null,
        lastHeard,
        delayS,
        noiseGal,
        rateHz,
        frames,
        contact);
  }

  /** Either way round: once the clock is set back, what is past seems yet to come. */
  private static double apartS(Instant then, Instant now) {
    return Math.abs(Seconds.between(then, now));
  }
}
