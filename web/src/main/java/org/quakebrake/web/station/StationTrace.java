package org.quakebrake.web.station;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.web.page.Words;
import org.quakebrake.web.plot.Seismogram;

/**
 * A station's last samples, and whether they show the present.
 *
 * @param samples the last that arrived on time
 */
record StationTrace(StationHealth health, @Nullable Frame samples, Instant now) {
  /** The longest frame, and the time that it takes to get here. */
  private static final double LIVE_S = 12;

  boolean live() {
    return samples != null
        && health.state() != StationHealth.State.SILENT
        && Math.abs(Seconds.between(samples.end(), now)) <= LIVE_S;
  }

  @Nullable Seismogram seismogram() {
    return samples == null ? null : Seismogram.of(samples, live() ? now : samples.end(), Map.of());
  }

  /** Why there is no live trace; empty if there is one. */
  List<String> warnings(Words words, Function<Instant, String> time, Instant listeningSince) {
    if (live()) {
      return List.of();
    }
    Instant heard = health.lastHeard();
    if (heard == null) {
      return List.of(words.text("stations.noSamples", time.apply(listeningSince)));
    }
    List<String> warnings = new ArrayList<>();
    Double delayS = health.delayS();
    if (health.fault() == Fault.Kind.CLOCK && delayS != null) {
      warnings.add(
          delayS < 0
              ? words.text("stations.ahead", -delayS)
              : words.text("stations.behind", delayS));
    } else if (samples == null) {
      warnings.add(words.text("stations.undrawn", time.apply(heard)));
    }
    if (samples != null) {
      warnings.add(words.text("stations.ended", time.apply(samples.end())));
    }
    return warnings;
  }
}
