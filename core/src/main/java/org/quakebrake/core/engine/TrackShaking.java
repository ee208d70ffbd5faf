package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.protection.Threat;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.shaking.ShakingField;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.shaking.TrackGrid;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;

/** Keeps each alert's estimate of the shaking along the track, and stops what it threatens. */
final class TrackShaking {
  /** An estimate is redone this often, and at once for a first station or a larger magnitude. */
  private static final double UPDATE_S = 0.1;

  private static final double MAGNITUDE_STEP = 0.1;

  /** A station first tells of an onset this long after it. */
  private static final double FIRST_WORD_S = 0.5;

  /** A map is journalled at most once a second, and more rarely the longer the railway is. */
  private static final double STRETCHES_JOURNALLED_A_SECOND = 1000;

  /** An earthquake teaches its stations' amplification once nothing has changed for this long. */
  private static final double SETTLED_S = 30;

  private final Supplier<ProtectionLayout> layout;
  private final EngineClock clock;
  private final Outputs outputs;
  private final LiveAlerts alerts;
  private final AlertJournaller journaller;
  private final HoldPlacer placer;
  private final Map<LiveAlert, Followed> followed = new LinkedHashMap<>();
  private SiteAmplification sites = SiteAmplification.UNKNOWN;
  private @Nullable Prepared prepared;

  private record Prepared(ProtectionLayout layout, TrackGrid grid) {}

  /** One alert's turn-keeping. It stays with the amplification that was known when it opened. */
  private static final class Followed {
    Prepared track;
    final Map<String, Threat> placed = new HashMap<>();
    Map<String, Double> departures = Map.of();
    String source = "";
    double magnitude;
    long updatedMs;
    long changedMs;
    long toldMs;
    boolean told;
    boolean untold;
    boolean learnt;

    Followed(Prepared track) {
      this.track = track;
    }
  }

  TrackShaking(
      Supplier<ProtectionLayout> layout,
      EngineClock clock,
      Outputs outputs,
      LiveAlerts alerts,
      AlertJournaller journaller,
      HoldPlacer placer) {
    this.layout = layout;
    this.clock = clock;
    this.outputs = outputs;
    this.alerts = alerts;
    this.journaller = journaller;
    this.placer = placer;
  }

  void setSites(SiteAmplification known) {
    sites = known;
    prepared = null;
  }

  /** Acts on a detection that has changed an alert, unless that can wait for the next tick. */
  void changed(LiveAlert alert, Detection cause) {
    Followed state = followed.get(alert);
    if (state == null
        || clock.secondsSince(state.updatedMs) >= UPDATE_S
        || alert
            .estimate()
            .filter(
                source ->
                    !LiveAlert.isLocated(source)
                        || source.magnitude() >= state.magnitude + MAGNITUDE_STEP)
            .isPresent()) {
      update(alert, cause);
    }
  }

  /** What one onset would threaten if it were an earthquake of its own (rule 10). */
  List<Threat> threatsAlone(Detection detection, SourceEstimate estimate, String source) {
    ShakingField field = new ShakingField(detection.onset());
    field.foretell(detection);
    field.update(prepare().grid(), estimate);
    Instant now = Seconds.later(clock.now(), detection.at());
    return new ChanceRule(layout.get(), field, Seconds.after(detection.onset(), FIRST_WORD_S), now)
        .threats(source, Threat.AnsweredBy.WAYSIDE, Set.of());
  }

  /**
   * Gives a report to each earthquake that has reached its station. Only a larger earthquake that
   * shakes the station harder keeps it from one, so a smaller one never hides anything.
   */
  void measure(Shaking shaking) {
    double hidingGal = 0;
    for (LiveAlert alert : followed.size() < 2 ? followed.keySet() : largestFirst()) {
      ShakingField field = alert.shaking();
      if (alerts.isFollowed(alert, clock.now())
          && field.hasReached(shaking.station(), shaking.at())) {
        double gal = followed.size() < 2 ? 0 : field.expectedGal(shaking.station());
        if (gal >= hidingGal) {
          field.measure(shaking);
          hidingGal = gal;
        }
      }
    }
  }

  /** Brings every estimate up to date. The grid is made here, so that no stop waits for it. */
  void update() {
    prepare();
    followed.keySet().removeIf(alert -> alerts.find(alert.id()).isEmpty());
    for (LiveAlert alert : List.copyOf(alerts.all())) {
      if (alerts.isFollowed(alert, clock.now()) && alert.hasNews()) {
        update(alert, null);
      }
    }
  }

  /** Journals the maps whose turn has come, and learns from the earthquakes that are over. */
  void journal() {
    followed.forEach(
        (alert, state) -> {
          if (!state.learnt && clock.secondsSince(state.changedMs) >= SETTLED_S) {
            learn(alert, state);
          }
          double pauseS =
              Math.max(1, state.track.grid().stretchCount() / STRETCHES_JOURNALLED_A_SECOND);
          if (state.untold && (!state.told || clock.secondsSince(state.toldMs) >= pauseS)) {
            map(alert, state)
                .ifPresent(
                    map -> {
                      alert.setMap(map);
                      state.told = true;
                      state.untold = false;
                      state.toldMs = clock.steadyMs();
                      outputs.journal(new Entry.OfShaking(map));
                    });
          }
        });
  }

  /** The newest maps of the alerts that are still open. */
  List<ShakingMap> maps() {
    List<ShakingMap> maps = new ArrayList<>();
    followed.forEach((alert, state) -> map(alert, state).ifPresent(maps::add));
    return maps;
  }

  /** A map made after a restart lacks the peaks from before it, so the stored one stays. */
  private Optional<ShakingMap> map(LiveAlert alert, Followed state) {
    return journaller.knows(alert) && !alert.wasShakingBeforeRestore()
        ? alert
            .shaking()
            .map(alert.id(), clock.now(), state.departures)
            .map(map -> layout.get().planner().classify(map, layout.get()::limitGal))
        : Optional.empty();
  }

  private void learn(LiveAlert alert, Followed state) {
    state.learnt = true;
    if (alert.stationsEstimate().filter(LiveAlert::isLocated).isPresent()) {
      state.departures = alert.shaking().departures();
    }
    if (!state.departures.isEmpty()) {
      state.untold = true;
      setSites(sites.learning(state.departures));
    }
  }

  private void update(LiveAlert alert, @Nullable Detection cause) {
    Followed state = followed.computeIfAbsent(alert, opened -> new Followed(prepare()));
    if (!state.track.layout().equals(layout.get())) {
      state.track = prepare();
    }
    state.updatedMs = clock.steadyMs();
    if (alert.shaking().update(state.track.grid(), alert.standingSource().orElse(null))) {
      state.changedMs = clock.steadyMs();
      state.untold = true;
      state.magnitude = alert.estimate().map(SourceEstimate::magnitude).orElse(0.0);
    }
    if (ShakingSettings.stopsByChance(layout.get().settings())
        && alert.mayStopTrains(layout.get())) {
      threaten(alert, state, cause);
    }
  }

  /** Hands on the threats that are new, worse or longer, and withdraws those that have gone. */
  private void threaten(LiveAlert alert, Followed state, @Nullable Detection cause) {
    Instant now = Seconds.later(clock.now(), alert.shaking().newest());
    String source = alert.shaking().source().map(alert::estimateName).orElse(state.source);
    List<Threat> threats =
        new ChanceRule(layout.get(), alert.shaking(), alert.opened(), now)
            .threats(source, Threat.AnsweredBy.RULE, state.placed.keySet());
    if (!source.equals(state.source)) {
      placer.revise(state.source, List.of());
      state.placed.clear();
      state.source = source;
    }
    List<Threat> news =
        threats.stream()
            .filter(threat -> ChanceRule.isNews(threat, state.placed.get(threat.segment().id())))
            .toList();
    news.forEach(threat -> state.placed.put(threat.segment().id(), threat));
    if (state.placed.size() > threats.size()) {
      state.placed.keySet().retainAll(threats.stream().map(each -> each.segment().id()).toList());
      placer.revise(source, threats);
    }
    placer.place(news, cause, () -> alert);
  }

  private List<LiveAlert> largestFirst() {
    List<Map.Entry<LiveAlert, Followed>> entries = new ArrayList<>(followed.entrySet());
    entries.sort(
        (one, other) -> Double.compare(other.getValue().magnitude, one.getValue().magnitude));
    return entries.stream().map(Map.Entry::getKey).toList();
  }

  private Prepared prepare() {
    ProtectionLayout railway = layout.get();
    if (prepared == null || !prepared.layout().equals(railway)) {
      prepared =
          new Prepared(
              railway,
              new TrackGrid(railway.settings(), railway.stations(), railway.segments(), sites));
    }
    return prepared;
  }
}
