package org.quakebrake.ejb.stream;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.stream.ContactStatus;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.messaging.Notice;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.formats.stream.UnknownStation;

/**
 * How every station is doing, from memory. The broker spreads the stations over the nodes, so each
 * node tells the others about those that it hears.
 */
@ApplicationScoped
public class StationHealths {
  private static final String REPORT = "stations";
  private static final String TRACE_WANTED = "trace-wanted";
  private static final String TRACE = "trace";
  private static final Duration REPORT_PAUSE = Duration.ofSeconds(2);
  private static final Duration STALE_AFTER = Duration.ofSeconds(6);

  record Report(List<StationHealth> heard, List<UnknownStation> unknown) {}

  private record Received<T>(T value, long atNanos) {}

  @Inject private StationMonitors monitors;
  @Inject private Nodes nodes;
  @Inject private Workers workers;
  @Inject private Clock clock;
  @Inject private MonotonicClock monotonic;

  private final Map<String, Received<Report>> reports = new ConcurrentHashMap<>();
  private final Map<String, Received<Frame>> traces = new ConcurrentHashMap<>();

  public void start() {
    workers.every(
        "station-reports",
        REPORT_PAUSE,
        () -> {
          reports.values().removeIf(this::stale);
          traces.values().removeIf(this::stale);
          if (!nodes.alone()) {
            List<StationHealth> heard =
                monitors.registry().health(clock.instant()).stream()
                    .filter(health -> health.lastHeard() != null || health.contact() != null)
                    .toList();
            nodes.tell(REPORT, new Report(heard, monitors.registry().unknownStations()));
          }
        });
  }

  /** Every listed station, in the list's order, as the node that heard it last sees it. */
  public List<StationHealth> all() {
    Map<String, StationHealth> all = new LinkedHashMap<>();
    monitors
        .registry()
        .health(clock.instant())
        .forEach(health -> all.put(health.station(), health));
    others()
        .flatMap(report -> report.heard().stream())
        .forEach(
            other ->
                all.computeIfPresent(
                    other.station(),
                    (id, own) -> heardAt(other).isAfter(heardAt(own)) ? other : own));
    return List.copyOf(all.values());
  }

  /** Senders that are not in the station list, whose frames are ignored. */
  public List<UnknownStation> unknown() {
    Map<String, UnknownStation> all = new TreeMap<>();
    Stream.concat(
            monitors.registry().unknownStations().stream(),
            others().flatMap(report -> report.unknown().stream()))
        .forEach(
            sender ->
                all.merge(
                    sender.station(),
                    sender,
                    (one, other) ->
                        new UnknownStation(
                            one.station(),
                            Seconds.later(one.lastHeard(), other.lastHeard()),
                            one.frames() + other.frames())));
    return List.copyOf(all.values());
  }

  /** The station's last seconds. Where another node has them, they are here for the next call. */
  public Optional<Frame> recent(String station) {
    nodes.tell(TRACE_WANTED, station);
    return Stream.concat(
            Stream.ofNullable(monitors.registry().recent(station)),
            Stream.ofNullable(traces.get(station)).map(Received::value))
        .max(Comparator.comparing(Frame::end));
  }

  void heard(@Observes Notice notice) {
    Instant now = clock.instant();
    notice
        .about(REPORT, Report.class)
        .ifPresent(report -> reports.put(notice.node(), new Received<>(report, monotonic.nanos())));
    notice
        .about(TRACE, Frame.class)
        .ifPresent(frame -> traces.put(frame.station(), new Received<>(frame, monotonic.nanos())));
    notice
        .about(TRACE_WANTED, String.class)
        .map(monitors.registry()::recent)
        .filter(frame -> frame.end().plus(STALE_AFTER).isAfter(now))
        .ifPresent(frame -> nodes.tell(TRACE, frame));
  }

  private Stream<Report> others() {
    return reports.values().stream().filter(report -> !stale(report)).map(Received::value);
  }

  private boolean stale(Received<?> received) {
    return monotonic.since(received.atNanos()).compareTo(STALE_AFTER) > 0;
  }

  private static Instant heardAt(StationHealth health) {
    ContactStatus contact = health.contact();
    return Seconds.later(
        Objects.requireNonNullElse(health.lastHeard(), Instant.EPOCH),
        contact == null ? Instant.EPOCH : contact.reported());
  }
}
