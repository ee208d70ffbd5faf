package org.quakebrake.ejb.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.comparison.ComparedEarthquake;
import org.quakebrake.analysis.comparison.ComparedStop;
import org.quakebrake.analysis.comparison.SettingsTrial;
import org.quakebrake.analysis.comparison.TrialEarthquake;
import org.quakebrake.analysis.comparison.TrialReport;
import org.quakebrake.analysis.drill.Drill;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.ejb.alert.AlertFilter;
import org.quakebrake.ejb.alert.Alerts;
import org.quakebrake.ejb.control.Holds;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.drill.DrillLog;
import org.quakebrake.ejb.drill.StoredEarthquake;
import org.quakebrake.ejb.drill.StoredEarthquakes;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.railway.ReferenceData;

/**
 * Compares settings on the stored alerts. One trial runs at a time, on one thread that gives way to
 * all others, with one station's samples in memory.
 */
@ApplicationScoped
public class StoredTrials {
  /**
   * Alerts that open this close together share their stations' waveforms, and are played as one.
   */
  private static final Duration TOGETHER = Duration.ofMinutes(2);

  private static final Duration LONGEST_GROUP = Duration.ofMinutes(10);
  private static final Duration LEAD_IN = Duration.ofSeconds(20);

  /** After the last waveform, the time in which the release rules' waits run out. */
  private static final Duration WAIT = Duration.ofSeconds(90);

  /** Each station reports once a second. So many reports take about 80 MB, for both sides. */
  private static final long MOST_STATION_SECONDS = 400_000;

  /** For this long after an actual alert opens, the machine is the engine's alone. */
  private static final Duration LIVE = Duration.ofMinutes(2);

  /** What a station at rest reports. */
  private static final double REST_GAL = 0.02;

  private static final double REST_INTENSITY = -2.5;

  private static final class OutOfTime extends RuntimeException {}

  @Inject private Alerts alerts;
  @Inject private Holds holds;
  @Inject private StoredEarthquakes stored;
  @Inject private DrillLog drills;
  @Inject private ReferenceData reference;
  @Inject private Situations situations;
  @Inject private Workers workers;
  @Inject private Clock clock;
  @Inject private MonotonicClock monotonic;

  private final Semaphore turn = new Semaphore(1);

  /**
   * The alerts that held a segment come first, newest first, for as long as the time lasts.
   *
   * @throws TrialRefusedException during another trial, or an actual earthquake
   */
  public TrialReport compare(Settings base, Settings other, TrialScope scope) {
    if (!turn.tryAcquire()) {
      throw new TrialRefusedException(Phrase.of("trial.busy"));
    }
    try {
      RailwayConfiguration railway = reference.configuration().withSettings(base);
      List<ComparedEarthquake> compared = new ArrayList<>();
      long beganNanos = monotonic.nanos();
      Runnable pace = () -> pace(beganNanos, scope.time());
      workers.givingWay(() -> play(railway, other, scope, pace, compared));
      compared.sort(Comparator.comparing(ComparedEarthquake::at));
      long played =
          compared.stream()
              .mapToLong(each -> Objects.requireNonNull(each.stored()).alerts().size())
              .sum();
      return new TrialReport(
          SettingsTrial.differences(base, other),
          reference.zone().getId(),
          compared,
          Math.max(0, alerts.count(holding(null)) - played));
    } finally {
      turn.release();
    }
  }

  private void play(
      RailwayConfiguration railway,
      Settings other,
      TrialScope scope,
      Runnable pace,
      List<ComparedEarthquake> compared) {
    List<Alert> chosen = chosen(scope, railway);
    if (chosen.isEmpty()) {
      return;
    }
    Set<String> held =
        alerts.search(holding(railway.segments()), 0, TrialScope.MOST_ALERTS).stream()
            .map(Alert::id)
            .collect(Collectors.toSet());
    List<List<Alert>> groups = grouped(chosen);
    Collections.reverse(groups);
    groups.sort(
        Comparator.comparing(group -> group.stream().map(Alert::id).noneMatch(held::contains)));
    SettingsTrial trial = new SettingsTrial(railway, other, pace);
    try {
      for (List<Alert> group : groups) {
        pace.run();
        play(trial, railway, group).ifPresent(compared::add);
      }
    } catch (OutOfTime expected) {
      // The report says how many alerts were left out.
    }
  }

  private Optional<ComparedEarthquake> play(
      SettingsTrial trial, RailwayConfiguration railway, List<Alert> group) {
    StoredEarthquake earthquake = stored.of(group, railway);
    List<Warning> telegrams = group.stream().map(Alert::warning).filter(Objects::nonNull).toList();
    Instant from =
        Seconds.earlier(earthquake.firstOnset(), group.get(0).opened())
            .minus(LEAD_IN)
            .truncatedTo(ChronoUnit.SECONDS);
    long seconds = Duration.between(from, earthquake.lastPiece().plus(WAIT)).toSeconds();
    if ((earthquake.triggers().isEmpty() && telegrams.isEmpty())
        || seconds * railway.stations().size() > MOST_STATION_SECONDS) {
      return Optional.empty();
    }
    Optional<Drill> drill = drills.at(group.get(0).opened());
    return trial
        .run(
            new TrialEarthquake(
                station ->
                    stored.record(earthquake, station.id()).stream()
                        .flatMap(record -> record.between(from, from.plusSeconds(seconds)).stream())
                        .toList(),
                atRest(earthquake.calm(), from, seconds),
                telegrams,
                drill.map(Drill::timetableOffset).orElse(Duration.ZERO)))
        .map(result -> withSource(result, group, earthquake, drill.isPresent()));
  }

  private ComparedEarthquake withSource(
      ComparedEarthquake result, List<Alert> group, StoredEarthquake earthquake, boolean drill) {
    Set<String> held =
        holds.byAlert(group).values().stream()
            .flatMap(List::stream)
            .map(Hold::segment)
            .collect(Collectors.toSet());
    long again =
        result.stops().stream()
            .filter(stop -> stop.base() != null)
            .map(ComparedStop::segment)
            .distinct()
            .filter(held::contains)
            .count();
    return result.from(
        new ComparedEarthquake.Stored(
            group.stream().map(Alert::id).toList(),
            drill,
            earthquake.triggers().size(),
            earthquake.calm().size(),
            held.size(),
            (int) again));
  }

  /** Oldest first. */
  private List<Alert> chosen(TrialScope scope, RailwayConfiguration railway) {
    String id = scope.alert();
    if (id != null) {
      return List.of(
          alerts
              .find(id)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          Phrase.of("drill.alert", Text.quote(id)), Phrase.of("drill.noAlert"))));
    }
    int count = Objects.requireNonNullElse(scope.last(), TrialScope.USUAL_ALERTS);
    Map<String, Alert> byId = new HashMap<>();
    alerts.search(holding(null), 0, count).forEach(alert -> byId.put(alert.id(), alert));
    if (scope.last() == null) {
      alerts
          .search(holding(railway.segments()), 0, count)
          .forEach(alert -> byId.put(alert.id(), alert));
    }
    return byId.values().stream().sorted(Comparator.comparing(Alert::opened)).toList();
  }

  private List<List<Alert>> grouped(List<Alert> oldestFirst) {
    List<List<Alert>> groups = new ArrayList<>();
    List<Alert> group = new ArrayList<>();
    for (Alert alert : oldestFirst) {
      if (group.isEmpty()
          || alert.opened().isAfter(group.get(group.size() - 1).opened().plus(TOGETHER))
          || alert.opened().isAfter(group.get(0).opened().plus(LONGEST_GROUP))
          || !drills.at(alert.opened()).equals(drills.at(group.get(0).opened()))) {
        group = new ArrayList<>();
        groups.add(group);
      }
      group.add(alert);
    }
    return groups;
  }

  private void pace(long beganNanos, Duration allowed) {
    Situation live = situations.current();
    Instant lately = clock.instant().minus(LIVE);
    if (live.status() == Status.ACTUAL
        && live.alerts().stream().anyMatch(alert -> alert.opened().isAfter(lately))) {
      throw new TrialRefusedException(Phrase.of("trial.earthquake"));
    }
    if (workers.closed() || monotonic.since(beganNanos).compareTo(allowed) > 0) {
      throw new OutOfTime();
    }
  }

  private static List<Observation> atRest(Set<String> stations, Instant from, long seconds) {
    List<Observation> reports = new ArrayList<>();
    for (long second = 1; second <= seconds; second++) {
      Instant at = from.plusSeconds(second);
      stations.forEach(id -> reports.add(new Shaking(id, at, REST_GAL, REST_INTENSITY, 0, false)));
    }
    return reports;
  }

  /** The alerts that held one of these segments; with null, all. */
  private static AlertFilter holding(@Nullable Segments segments) {
    List<String> ids = segments == null ? null : segments.all().stream().map(Segment::id).toList();
    return new AlertFilter(null, null, ids, null, null);
  }
}
