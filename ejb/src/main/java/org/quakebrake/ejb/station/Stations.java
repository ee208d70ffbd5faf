package org.quakebrake.ejb.station;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.Channel;
import org.quakebrake.core.station.Station;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.railway.Outdated;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;
import org.quakebrake.formats.imports.Changes;

/** The stored stations. An import adds to them and corrects them, and never removes one. */
@ApplicationScoped
public class Stations {
  @PersistenceContext private EntityManager entities;
  @Inject private Revisions revisions;
  @Inject private ReferenceData reference;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  /** Adds a station, or corrects the one with its id, which keeps its channels and maintenance. */
  public void save(String who, Station station) {
    check(station);
    revisions.change(
        ReferencePart.STATIONS,
        () -> {
          Station before = find(station.id()).map(StationRow::station).orElse(null);
          Station after = before == null ? station : corrected(before, station, before.channels());
          audit.record(
              who,
              before == null ? "station.add" : "station.correct",
              station.id(),
              (before == null ? "" : describe(before) + " → ") + describe(after));
          entities.merge(new StationRow(after));
        });
  }

  public void withdraw(String who, String id) {
    revisions.change(
        ReferencePart.STATIONS,
        () -> {
          StationRow row = existing(id);
          audit.record(who, "station.withdraw", id, describe(row.station()));
          entities.remove(row);
        });
  }

  /** Puts a station in maintenance until a time, or with null ends its maintenance. */
  public void maintain(String who, String id, @Nullable Instant until) {
    if (until != null && !until.isAfter(clock.instant())) {
      throw refusal(id, "its maintenance must end in the future");
    }
    revisions.change(
        ReferencePart.STATIONS,
        () -> {
          existing(id).maintain(until);
          audit.record(who, "station.maintain", id, until == null ? "ended" : "until " + until);
        });
  }

  /** What {@link #store} would change. */
  public Changes preview(List<Station> listed, boolean withRoles) {
    Map<String, Station> stored = stored();
    return Changes.of(stored, merged(stored, listed, withRoles), List.of());
  }

  /**
   * Stores a list, within a change of {@link ReferencePart#STATIONS}.
   *
   * @param withRoles false for StationXML, which says nothing of a station's role or S-P speed
   */
  public Changes store(List<Station> listed, boolean withRoles) {
    Map<String, Station> stored = stored();
    Map<String, Station> merged = merged(stored, listed, withRoles);
    merged.forEach(
        (id, station) -> {
          if (stored.containsKey(id)) {
            entities.merge(new StationRow(station));
          } else {
            entities.persist(new StationRow(station));
          }
        });
    return Changes.of(stored, merged, List.of());
  }

  void reload(@Observes Outdated outdated) {
    if (outdated.part() == ReferencePart.STATIONS) {
      reference.setStations(List.copyOf(stored().values()));
    }
  }

  private static Map<String, Station> merged(
      Map<String, Station> stored, List<Station> listed, boolean withRoles) {
    Map<String, Station> merged = new LinkedHashMap<>();
    for (Station given : listed) {
      Station before = stored.get(given.id());
      if (before == null) {
        merged.put(given.id(), given);
      } else if (withRoles) {
        // A scale in the list takes the place of the channels that StationXML gave.
        merged.put(
            given.id(),
            corrected(before, given, given.galPerCount() == null ? before.channels() : List.of()));
      } else {
        Station described =
            new Station(
                given.id(),
                given.name(),
                given.position(),
                before.role(),
                before.spKmS(),
                before.galPerCount(),
                null);
        merged.put(
            given.id(),
            corrected(
                before,
                described,
                given.channels().isEmpty() ? before.channels() : given.channels()));
      }
    }
    return merged;
  }

  private static Station corrected(Station before, Station given, List<Channel> channels) {
    return new Station(
        given.id(),
        given.name(),
        given.position(),
        given.role(),
        given.spKmS(),
        given.galPerCount(),
        before.maintenanceUntil(),
        channels);
  }

  private Map<String, Station> stored() {
    Map<String, Station> stored = new TreeMap<>();
    entities.createQuery("select s from StationRow s", StationRow.class).getResultList().stream()
        .map(StationRow::station)
        .forEach(station -> stored.put(station.id(), station));
    return stored;
  }

  private Optional<StationRow> find(String id) {
    return Optional.ofNullable(entities.find(StationRow.class, id));
  }

  private StationRow existing(String id) {
    return find(id).orElseThrow(() -> refusal(id, "there is no such station"));
  }

  private static void check(Station station) {
    Phrase problem = Station.problemWithId(station.id());
    if (problem != null) {
      throw new BadInputException(Phrase.of("station.named", Text.quote(station.id())), problem);
    }
    if (!(Math.abs(station.position().latitude()) <= 90
        && Math.abs(station.position().longitude()) <= 180)) {
      throw refusal(station.id(), "its latitude must be within 90°, and its longitude within 180°");
    }
    if ((station.spKmS() != null && !(station.spKmS() > 0))
        || (station.galPerCount() != null && !(Math.abs(station.galPerCount()) > 0))) {
      throw refusal(station.id(), "its S-P speed must be above 0, and its scale cannot be 0");
    }
  }

  private static BadInputException refusal(String id, String cause) {
    return new BadInputException("station " + Text.quote(id), cause);
  }

  private static String describe(Station station) {
    return String.join(
            ", ",
            station.name(),
            station.role().wireName(),
            station.position().latitude() + " " + station.position().longitude())
        + (station.spKmS() == null ? "" : ", " + station.spKmS() + " km/s")
        + (station.galPerCount() == null ? "" : ", " + station.galPerCount() + " gal a count");
  }
}
