package org.quakebrake.ejb.station;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.station.Station;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.edit.HandEditStore;
import org.quakebrake.ejb.edit.HandEdits;
import org.quakebrake.ejb.edit.ItemVersion;
import org.quakebrake.ejb.edit.Plausible;
import org.quakebrake.ejb.railway.ChangeReview;
import org.quakebrake.ejb.railway.Outdated;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.ReferencePart;
import org.quakebrake.ejb.railway.Revisions;

/** The stored stations. An edit is refused if the station has changed since its editor saw it. */
@ApplicationScoped
public class Stations {
  @PersistenceContext private EntityManager entities;
  @Inject private Revisions revisions;
  @Inject private ReferenceData reference;
  @Inject private HandEditStore handEdits;
  @Inject private ChangeReview review;
  @Inject private AuditLog audit;
  @Inject private Clock clock;

  /** Adds a station, or restores a withdrawn one with these values and its channels. */
  public void add(Editor editor, @Plausible Station station) {
    revisions.change(
        ReferencePart.STATIONS,
        () -> {
          if (entities.find(StationRow.class, station.id()) != null) {
            throw new BadInputException(named(station), Phrase.of("edit.idTaken"));
          }
          HandEdits<Station> edits = handEdits.read(Station.class);
          store(
              editor,
              StationPlan.completed(
                  station,
                  null,
                  edits.shelved(station.id()).map(Station::channels).orElse(List.of())));
          audit.record(editor.name(), "station.add", station.id(), describe(station));
          edits.edited(
              station.id(),
              new Station(
                  station.id(),
                  station.name(),
                  station.position(),
                  station.role(),
                  null,
                  null,
                  null));
          handEdits.write(edits);
        });
  }

  /** Corrects a station, which keeps its channels and maintenance. */
  public void correct(Editor editor, Station seen, @Plausible Station station) {
    revisions.change(
        ReferencePart.STATIONS,
        () -> {
          Station before = unchanged(seen);
          store(
              editor, StationPlan.completed(station, before.maintenanceUntil(), before.channels()));
          audit.record(
              editor.name(),
              "station.correct",
              seen.id(),
              describe(before) + " → " + describe(station));
          HandEdits<Station> edits = handEdits.read(Station.class);
          edits.edited(seen.id(), before);
          handEdits.write(edits);
        });
  }

  /** Takes a station out, and keeps imports from bringing it back. */
  public void withdraw(Editor editor, Station seen) {
    revisions.change(
        ReferencePart.STATIONS,
        () -> {
          Station before = unchanged(seen);
          review.approve(
              editor, seen.id(), railway -> railway.withStations(others(railway, seen).toList()));
          audit.record(editor.name(), "station.withdraw", seen.id(), describe(before));
          entities.remove(entities.find(StationRow.class, seen.id()));
          HandEdits<Station> edits = handEdits.read(Station.class);
          edits.withdrawn(seen.id(), before);
          handEdits.write(edits);
        });
  }

  /** Puts a station in maintenance until a time, or with null ends its maintenance. */
  public void maintain(Editor editor, Station seen, @Nullable Instant until) {
    if (until != null && !until.isAfter(clock.instant())) {
      throw new BadInputException(named(seen), Phrase.of("station.maintenancePast"));
    }
    revisions.change(
        ReferencePart.STATIONS,
        () -> {
          Station before = unchanged(seen);
          store(editor, StationPlan.completed(before, until, before.channels()));
          audit.record(
              editor.name(),
              "station.maintain",
              seen.id(),
              until == null ? "ended" : "until " + until);
        });
  }

  /** The withdrawn stations, as they last stood. */
  public List<Station> withdrawn() {
    return revisions.read(() -> handEdits.read(Station.class).withdrawals());
  }

  /**
   * What storing a list would do.
   *
   * @param withRoles false for StationXML, which says nothing of a station's role or S-P speed
   */
  public StationPlan plan(List<@Plausible Station> listed, boolean withRoles, boolean overwriting) {
    return new StationPlan(stored(), handEdits.read(Station.class), listed, withRoles, overwriting);
  }

  /** Writes a plan that was made in the same change of {@link ReferencePart#STATIONS}. */
  public void carryOut(StationPlan plan) {
    for (Station station : plan.given()) {
      if (plan.isNew(station)) {
        entities.persist(new StationRow(station));
      } else {
        entities.merge(new StationRow(station));
      }
    }
    handEdits.write(plan.edits());
  }

  void reload(@Observes Outdated outdated) {
    if (outdated.part() == ReferencePart.STATIONS) {
      reference.setStations(List.copyOf(stored().values()));
    }
  }

  private void store(Editor editor, Station station) {
    review.approve(
        editor,
        station.id(),
        railway ->
            railway.withStations(
                Stream.concat(others(railway, station), Stream.of(station)).toList()));
    entities.merge(new StationRow(station));
  }

  private Map<String, Station> stored() {
    Map<String, Station> stored = new TreeMap<>();
    entities.createQuery("select s from StationRow s", StationRow.class).getResultList().stream()
        .map(StationRow::station)
        .forEach(station -> stored.put(station.id(), station));
    return stored;
  }

  private Station unchanged(Station seen) {
    StationRow row = entities.find(StationRow.class, seen.id());
    return ItemVersion.requireUnchanged(seen, row == null ? null : row.station(), this::version);
  }

  private ItemVersion version(Station station) {
    Instant until = station.maintenanceUntil();
    return new ItemVersion(named(station))
        .with(Phrase.of("field.name"), station.name())
        .with(Phrase.of("hypocentre.latitude"), station.position().latitude())
        .with(Phrase.of("hypocentre.longitude"), station.position().longitude())
        .with(Phrase.of("field.role"), station.role().wireName())
        .with(Phrase.of("field.spKmS"), station.spKmS())
        .with(Phrase.of("field.galPerCount"), station.galPerCount())
        .with(
            Phrase.of("field.maintenance"),
            until == null ? null : LocalDateTime.ofInstant(until, reference.zone()));
  }

  private static Stream<Station> others(RailwayConfiguration railway, Station station) {
    return railway.stations().stream().filter(other -> !other.id().equals(station.id()));
  }

  private static Phrase named(Station station) {
    return Phrase.of("station.named", Text.quote(station.id()));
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
