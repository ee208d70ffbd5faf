package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.release.StationLog;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;

/** What every station has reported lately: who works, who is shaking, and who broke off. */
final class StationReports {
  /** A station is overdue this long after its own usual pause between reports. */
  private static final double OVERDUE_S = 1.5;

  /** The usual pause is the longest one within about this time. */
  private static final double PACE_MEMORY_S = 60;

  /** A station that breaks off while rising through this share of a limit may have reached it. */
  private static final double RISING_SHARE = 0.25;

  /** Behind a P wave it takes less, until the S wave has had this long to come. */
  private static final double S_WAVE_DUE_S = 30;

  private static final double VERDICT_MEMORY_S = 300;

  /** A knock is over, and a machine has been judged, sooner than this. */
  private static final double SUSTAINED_S = 2;

  /** Shaking that pauses for longer than this is a new spell. */
  private static final double LONGEST_PAUSE_S = 1.5;

  private final EngineClock clock;
  private final Supplier<ProtectionLayout> layout;
  private final Map<String, State> states = new HashMap<>();

  /** The stations whose newest report shows shaking that is still rising. */
  private final Map<String, State> rising = new TreeMap<>();

  /**
   * A station that stopped while its shaking rose.
   *
   * @param lost false while its next report may merely be late
   */
  record BreakOff(Shaking last, boolean lost) {}

  /** One station. The times are on the monotonic clock. */
  private static final class State {
    final StationLog log = new StationLog();
    @Nullable Shaking peak;
    @Nullable Long heardMs;
    @Nullable Long earthquakeMs;
    @Nullable Long noiseMs;
    long paceFromMs;
    double paceS = 1;
    double earlierPaceS;
    Instant strongFrom = Instant.MIN;
    Instant strongUntil = Instant.MIN;
    boolean faulty;
    boolean overdue;
  }

  StationReports(EngineClock clock, Supplier<ProtectionLayout> layout) {
    this.clock = clock;
    this.layout = layout;
  }

  StationLog log(String station) {
    return state(station).log;
  }

  /** Takes a fresh report, and tells if data is missing before it just where shaking rose. */
  Optional<BreakOff> report(Shaking shaking) {
    State state = state(shaking.station());
    if (shaking.at().isBefore(state.log.lastReport())) {
      return Optional.empty();
    }
    Optional<BreakOff> gap =
        state.log.isContinuedBy(shaking) ? Optional.empty() : lose(shaking.station());
    state.log.report(shaking);
    notePace(state);
    state.faulty = false;
    state.overdue = false;
    noteStrength(state, shaking);
    noteRise(state, shaking);
    return gap;
  }

  /** A late report is no sign of life, but shows for how long shaking has lasted. */
  void reportLate(Shaking shaking) {
    noteStrength(state(shaking.station()), shaking);
  }

  /** Shaking is strong from the usual limit, or from any segment's that is lower. */
  double strongGal() {
    return Math.min(layout.get().lowestLimitGal(), layout.get().get(RailwaySettings.LIMIT_GAL));
  }

  /** Notes that a station's data cannot be trusted, and tells if its shaking was rising. */
  Optional<BreakOff> fault(String station) {
    state(station).log.fault();
    state(station).faulty = true;
    return lose(station);
  }

  void judged(Detection detection) {
    State state = state(detection.station());
    if (detection.verdict() == Detection.Verdict.EARTHQUAKE) {
      state.log.saw(detection);
      state.earthquakeMs = clock.steadyMs();
    } else {
      state.noiseMs = clock.steadyMs();
    }
  }

  /** The stations that have just been missed while their shaking rose. */
  List<BreakOff> missed() {
    List<BreakOff> missed = new ArrayList<>();
    for (Map.Entry<String, State> entry : List.copyOf(rising.entrySet())) {
      State state = entry.getValue();
      if (!works(entry.getKey())) {
        lose(entry.getKey()).ifPresent(missed::add);
      } else if (!state.overdue
          && !within(state.heardMs, Math.max(state.paceS, state.earlierPaceS) + OVERDUE_S)) {
        state.overdue = true;
        missed.add(new BreakOff(Objects.requireNonNull(state.peak), false));
      }
    }
    return missed;
  }

  /** Whether fresh and sound data comes from a station. */
  boolean works(String station) {
    State state = states.get(station);
    return state != null
        && !state.faulty
        && within(state.heardMs, layout.get().get(ControlSettings.SILENCE_S));
  }

  /**
   * Whether a station's strong shaking is the ground's, as far as the station itself tells: it saw
   * an earthquake, or the shaking lasts and it did not take it for a machine's.
   */
  boolean feelsAnEarthquake(String station) {
    State state = state(station);
    double lastedS = Seconds.between(state.strongFrom, state.strongUntil);
    return within(state.earthquakeMs, VERDICT_MEMORY_S)
        || (lastedS >= SUSTAINED_S && !within(state.noiseMs, lastedS + VERDICT_MEMORY_S));
  }

  private void noteStrength(State state, Shaking shaking) {
    if (shaking.gal() >= strongGal() && shaking.at().isAfter(state.strongUntil)) {
      if (Seconds.between(state.strongUntil, shaking.at()) > LONGEST_PAUSE_S) {
        state.strongFrom = shaking.at();
      }
      state.strongUntil = shaking.at();
    }
  }

  private void notePace(State state) {
    if (clock.secondsSince(state.paceFromMs) > PACE_MEMORY_S) {
      state.paceFromMs = clock.steadyMs();
      state.earlierPaceS = state.paceS;
      state.paceS = 1;
    }
    Long heardMs = state.heardMs;
    if (heardMs != null && within(heardMs, layout.get().get(ControlSettings.SILENCE_S))) {
      state.paceS = Math.max(state.paceS, clock.secondsSince(heardMs));
    }
    state.heardMs = clock.steadyMs();
  }

  private void noteRise(State state, Shaking shaking) {
    double leastGal =
        within(state.earthquakeMs, S_WAVE_DUE_S)
            ? layout.get().get(DetectionSettings.REPORT_GAL)
            : RISING_SHARE * layout.get().lowestLimitGal();
    if (state.log.risingToGal() < leastGal) {
      rising.remove(shaking.station());
    } else if (rising.put(shaking.station(), state) == null
        || shaking.gal() > Objects.requireNonNull(state.peak).gal()) {
      state.peak = shaking;
    }
  }

  private Optional<BreakOff> lose(String station) {
    return Optional.ofNullable(rising.remove(station))
        .map(state -> new BreakOff(Objects.requireNonNull(state.peak), true));
  }

  private boolean within(@Nullable Long steadyMs, double seconds) {
    return steadyMs != null && clock.secondsSince(steadyMs) <= seconds;
  }

  private State state(String station) {
    return states.computeIfAbsent(station, id -> new State());
  }
}
