package org.quakebrake.core.engine;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.ControlSettings;

/** Names the segments that no working station protects, and stops them if it is set to. */
final class UnprotectedSegments {
  private final EngineClock clock;
  private final Supplier<ProtectionLayout> layout;
  private final StationReports reports;
  private final TrainControl control;

  /** Since when each has been unprotected, on the monotonic clock. */
  private final Map<String, Long> sinceMs = new LinkedHashMap<>();

  /** Those that were stopped for it; a dispatcher's release holds until they are blind anew. */
  private final Set<String> stopped = new HashSet<>();

  /**
   * Those that were protected at the last look. Only for them is blindness a turn for the worse.
   */
  private final Set<String> watched = new HashSet<>();

  private Predicate<String> trusted = segment -> false;

  UnprotectedSegments(
      EngineClock clock,
      Supplier<ProtectionLayout> layout,
      StationReports reports,
      TrainControl control) {
    this.clock = clock;
    this.layout = layout;
    this.reports = reports;
    this.control = control;
  }

  /** After a takeover, the stations that worked until then get their usual time to be heard. */
  void presume(Situation last) {
    long fromMs = clock.steadyMs();
    Set<String> blind = Set.copyOf(last.unprotected());
    double silenceS = layout.get().get(ControlSettings.SILENCE_S);
    boolean recent = Math.abs(Seconds.between(last.at(), clock.now())) <= silenceS;
    trusted =
        segment -> recent && !blind.contains(segment) && clock.secondsSince(fromMs) <= silenceS;
  }

  List<String> all() {
    return List.copyOf(sinceMs.keySet());
  }

  void update() {
    Set<String> blind = new LinkedHashSet<>();
    for (Segment segment : layout.get().segments().all()) {
      if (!trusted.test(segment.id())
          && layout.get().protectorsOf(segment.id()).stream().noneMatch(reports::works)) {
        blind.add(segment.id());
      } else {
        watched.add(segment.id());
      }
    }
    sinceMs.keySet().retainAll(blind);
    stopped.retainAll(blind);
    double patienceS = layout.get().get(ControlSettings.UNPROTECTED_S);
    for (String segment : blind) {
      Long since = sinceMs.putIfAbsent(segment, clock.steadyMs());
      if (watched.remove(segment)) {
        control.find(segment).ifPresent(SegmentProtection::worsen);
      } else if (since != null
          && patienceS > 0
          && clock.secondsSince(since) >= patienceS
          && stopped.add(segment)) {
        control.stopForInspection(
            segment, Evidence.of("stop.unprotected").with("seconds", clock.secondsSince(since)));
      }
    }
  }
}
