package org.quakebrake.core.release;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.settings.Settings;

/** Some stations, as witnesses of one earthquake at one segment. */
public final class ObservingStations {
  private final Map<String, StationLog> logs;
  private final Instant began;
  private final Instant sArrival;
  private final Instant now;
  private final Settings settings;

  /**
   * Calls the stations to witness.
   *
   * @param began when the earthquake was first seen anywhere
   * @param sArrival a station that came on after this may have missed the shaking
   */
  public ObservingStations(
      Map<String, StationLog> logs,
      Instant began,
      Instant sArrival,
      Instant now,
      Settings settings) {
    this.logs = logs;
    this.began = began;
    this.sArrival = sArrival;
    this.now = now;
    this.settings = settings;
  }

  boolean isEmpty() {
    return logs.isEmpty();
  }

  /**
   * A station that fell silent during the earthquake. One that was out of service before it is not
   * meant.
   */
  Optional<String> silent() {
    return logs.entrySet().stream()
        .filter(
            log -> log.getValue().fellSilent(began, now, settings.get(ControlSettings.SILENCE_S)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  boolean anyWorking() {
    return working().findAny().isPresent();
  }

  double peakGal() {
    return logs.values().stream().mapToDouble(log -> log.peakGalSince(began)).max().orElse(0);
  }

  Optional<Evidence> unheardSince(Instant time) {
    return working()
        .filter(log -> !log.getValue().lastReport().isAfter(time))
        .findFirst()
        .map(log -> Evidence.of("wait.unheard").with("station", log.getKey()));
  }

  /**
   * Why these stations do not show that the shaking passed below the limit by {@code end}, if they
   * do not.
   */
  Optional<Evidence> doubt(Instant end, double limitGal) {
    return silent()
        .map(station -> Evidence.of("wait.silent").with("station", station))
        .or(
            () ->
                isEmpty() || anyWorking()
                    ? Optional.empty()
                    : Optional.of(Evidence.of("wait.no_witness")))
        .or(
            () ->
                working()
                    .map(
                        log ->
                            doubt(log.getValue(), end, limitGal)
                                .map(doubt -> doubt.with("station", log.getKey())))
                    .flatMap(Optional::stream)
                    .findFirst());
  }

  private Optional<Evidence> doubt(StationLog log, Instant end, double limitGal) {
    double peakGal = log.peakGalSince(began);
    if (Double.isInfinite(peakGal)) {
      return Optional.of(Evidence.of("wait.unbounded"));
    }
    if (peakGal >= limitGal) {
      return Optional.of(Evidence.of("wait.strong").with("limit", limitGal));
    }
    if (log.lastReport().isBefore(end)) {
      return Optional.of(Evidence.of("wait.unreported"));
    }
    // The newest P wave may be another earthquake's, whose S wave this alert's wait knows nothing
    // of.
    double longestLagS =
        settings.get(ControlSettings.UNSEEN_SOURCE_KM) / settings.get(DetectionSettings.SP_KM_S);
    if (Seconds.between(log.latestS(longestLagS), log.lastReport())
        < settings.get(ControlSettings.WAIT_S)) {
      return Optional.of(Evidence.of("wait.new_onset"));
    }
    boolean settled =
        log.hasSettled(
            began,
            settings.get(ControlSettings.SETTLE_S),
            settings.get(ControlSettings.SETTLE_SHARE),
            settings.get(ControlSettings.REST_GAL));
    return settled ? Optional.empty() : Optional.of(Evidence.of("wait.growing"));
  }

  private Stream<Map.Entry<String, StationLog>> working() {
    return logs.entrySet().stream()
        .filter(
            log ->
                log.getValue().keptSending(sArrival, now, settings.get(ControlSettings.SILENCE_S)));
  }
}
