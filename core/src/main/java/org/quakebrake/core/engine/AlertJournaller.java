package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;

/**
 * Decides what the journal hears about alerts and triggers, so that a large earthquake does not
 * flood it.
 */
final class AlertJournaller {
  /** An alert's story is told at this pace while it is young, and more slowly afterwards. */
  private static final double YOUNG_S = 5;

  private static final double YOUNG_STEP_S = 0.25;
  private static final double STEP_S = 1;

  /** A trigger's estimate is stored at each whole second of the P wave up to this one. */
  private static final int LAST_WINDOW_S = 3;

  private static final double SETTLED_S = 60;
  private static final double WELL_LOCATED_KM = 30;

  private final Outputs outputs;
  private final Map<String, Told> alerts = new LinkedHashMap<>();
  private final Map<String, Stage> triggers = new HashMap<>();
  private final Set<String> inHistory = new HashSet<>();

  private record Told(Alert alert, Instant at) {}

  private record Stage(
      Instant onset,
      Detection.Verdict verdict,
      @Nullable Instant sArrival,
      int windowS,
      @Nullable String alert) {}

  AlertJournaller(Outputs outputs) {
    this.outputs = outputs;
  }

  boolean knows(LiveAlert liveAlert) {
    return alerts.containsKey(liveAlert.id());
  }

  /** Journals an alert at once, if it has changed. */
  void tell(LiveAlert liveAlert, ProtectionLayout layout, Instant now) {
    Alert alert = liveAlert.snapshot(layout);
    Told before = alerts.get(alert.id());
    if (before == null || !before.alert().equals(alert)) {
      alerts.put(alert.id(), new Told(alert, now));
      outputs.journal(new Entry.OfAlert(alert));
    }
  }

  /** Journals an alert that is already known, if its state has changed or its turn has come. */
  void update(LiveAlert liveAlert, ProtectionLayout layout, Instant now) {
    Told before = alerts.get(liveAlert.id());
    if (before == null) {
      return;
    }
    double stepS = Seconds.between(before.alert().opened(), now) < YOUNG_S ? YOUNG_STEP_S : STEP_S;
    if (Seconds.between(before.at(), now) >= stepS || liveAlert.state() != before.alert().state()) {
      tell(liveAlert, layout, now);
    }
    if (Seconds.between(liveAlert.firstSign(), now) >= SETTLED_S) {
      liveAlert
          .stationsEstimate()
          .filter(
              source ->
                  source.stations() >= layout.get(ControlSettings.CONFIRMING_STATIONS)
                      && source.uncertaintyKm() <= WELL_LOCATED_KM)
          .ifPresent(source -> confirm(liveAlert.id(), source));
    }
  }

  void restore(Alert alert, Instant now) {
    alerts.putIfAbsent(alert.id(), new Told(alert, now));
  }

  void trigger(Detection detection, @Nullable String alert) {
    if (detection.verdict() == Detection.Verdict.PENDING) {
      return;
    }
    int windowS =
        detection.estimate() == null
            ? 0
            : (int) Math.min(LAST_WINDOW_S, detection.estimate().windowS());
    Stage stage =
        new Stage(detection.onset(), detection.verdict(), detection.sArrival(), windowS, alert);
    if (!stage.equals(triggers.put(detection.station(), stage))) {
      outputs.journal(new Entry.OfTrigger(detection, alert));
    }
  }

  List<Alert> active() {
    return alerts.values().stream()
        .map(Told::alert)
        .filter(alert -> alert.state() == Alert.State.ACTIVE)
        .toList();
  }

  void keepOnly(Collection<LiveAlert> liveAlerts) {
    Set<String> ids = liveAlerts.stream().map(LiveAlert::id).collect(Collectors.toSet());
    alerts.keySet().retainAll(ids);
    inHistory.retainAll(ids);
  }

  private void confirm(String alert, SourceEstimate source) {
    if (inHistory.add(alert)) {
      outputs.journal(
          new Entry.OfHypocentre(
              alert,
              new Hypocentre(
                  source.origin(),
                  source.epicentre().latitude(),
                  source.epicentre().longitude(),
                  source.depthKm(),
                  source.magnitude())));
    }
  }
}
