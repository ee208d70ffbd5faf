package org.quakebrake.web.station;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.lang.management.ManagementFactory;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Coverage;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.stream.StationHealths;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.plot.Seismogram;

/** The Stations page. */
@Named
@RequestScoped
public class StationBoard {
  @Inject StationStatuses roster;
  @Inject StationHealths healths;
  @Inject ReferenceData reference;
  @Inject CurrentSettings settings;
  @Inject StationChoice choice;
  @Inject Format format;
  @Inject private Clock clock;

  private List<StationStatus> all;
  private @Nullable List<Coverage.Gap> gaps;
  private @Nullable StationTrace trace;
  private @Nullable Seismogram seismogram;

  @PostConstruct
  void look() {
    all =
        roster.rows().stream()
            .sorted(
                Comparator.comparing((StationStatus row) -> !row.troubled() && !row.contactStops())
                    .thenComparing(row -> row.station().id()))
            .toList();
  }

  /** Those that match the search, the troubled ones first. */
  public List<StationStatus> getRows() {
    return all.stream()
        .filter(row -> choice.matches(row.station()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Whether any station reports a contact of its own. */
  public boolean isWithContacts() {
    return all.stream().anyMatch(row -> row.health().contact() != null);
  }

  public StationHealth.State[] getStates() {
    return StationHealth.State.values();
  }

  public long count(StationHealth.State state) {
    return all.stream().filter(row -> row.health().state() == state).count();
  }

  /** Those whose stations have failed come before those that have none. */
  public List<Coverage.Gap> getGaps() {
    if (gaps == null) {
      Set<String> working =
          all.stream()
              .map(StationStatus::health)
              .filter(StationHealth::working)
              .map(StationHealth::station)
              .collect(Collectors.toSet());
      gaps =
          new ArrayList<>(
              new Coverage(settings.get(), reference.stations(), reference.segments())
                  .gaps(working));
      gaps.sort(Comparator.comparing(gap -> gap.wayside().isEmpty()));
    }
    return gaps;
  }

  /** The station whose trace is shown: the chosen one, or else the first that works. */
  public @Nullable StationStatus getTraced() {
    String chosen = choice.getStation();
    return all.stream()
        .filter(row -> chosen == null ? row.health().working() : row.station().id().equals(chosen))
        .findFirst()
        .orElse(null);
  }

  /** Its last seconds, counted back from now if they are live, or else from their end. */
  public @Nullable Seismogram getTrace() {
    if (seismogram == null) {
      seismogram = trace().map(StationTrace::seismogram).orElse(null);
    }
    return seismogram;
  }

  public boolean isTraceLive() {
    return trace().filter(StationTrace::live).isPresent();
  }

  /** Why the trace is missing or is not live. */
  public List<String> getTraceWarnings() {
    return trace()
        .map(shown -> shown.warnings(format.words(), format::recent, getListeningSince()))
        .orElse(List.of());
  }

  /** What a station sent before the server started is not known. */
  public Instant getListeningSince() {
    return Instant.ofEpochMilli(ManagementFactory.getRuntimeMXBean().getStartTime());
  }

  private Optional<StationTrace> trace() {
    StationStatus row = getTraced();
    if (trace == null && row != null) {
      trace =
          new StationTrace(
              row.health(), healths.recent(row.station().id()).orElse(null), clock.instant());
    }
    return Optional.ofNullable(trace);
  }
}
