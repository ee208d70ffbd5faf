package org.quakebrake.ejb.station;

import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.Channel;
import org.quakebrake.core.station.Station;
import org.quakebrake.ejb.edit.HandEdits;
import org.quakebrake.formats.imports.Changes;

/**
 * What an imported list does to the stored stations. It adds and corrects, removes none, and keeps
 * what was set or withdrawn by hand.
 */
public final class StationPlan {
  private final Map<String, Station> stored;
  private final HandEdits<Station> edits;
  private final Map<String, Station> given = new LinkedHashMap<>();

  StationPlan(
      Map<String, Station> stored,
      HandEdits<Station> edits,
      List<Station> listed,
      boolean withRoles,
      boolean overwriting) {
    this.stored = stored;
    this.edits = edits;
    for (Station station : listed) {
      if (overwriting) {
        edits.forget(station.id());
      }
      take(station, withRoles);
    }
  }

  public Changes changes() {
    return Changes.of(stored, given, List.of());
  }

  public List<Phrase> notes() {
    return edits.notes();
  }

  /** All the stations as they will be. */
  public Collection<Station> outcome() {
    Map<String, Station> all = new TreeMap<>(stored);
    all.putAll(given);
    return all.values();
  }

  Collection<Station> given() {
    return given.values();
  }

  boolean isNew(Station station) {
    return !stored.containsKey(station.id());
  }

  HandEdits<Station> edits() {
    return edits;
  }

  /** The values that a form sets, with these others. */
  static Station completed(
      Station station, @Nullable Instant maintenanceUntil, List<Channel> channels) {
    return new Station(
        station.id(),
        station.name(),
        station.position(),
        station.role(),
        station.spKmS(),
        station.galPerCount(),
        maintenanceUntil,
        channels);
  }

  private void take(Station listed, boolean withRoles) {
    Station before = stored.get(listed.id());
    Station said =
        before == null || withRoles ? listed : edits.asImported(listed.id()).orElse(before);
    Station values =
        new Station(
            listed.id(),
            listed.name(),
            listed.position(),
            said.role(),
            said.spKmS(),
            said.galPerCount(),
            null);
    // A scale in the list takes the place of the channels that StationXML gave.
    List<Channel> channels =
        before == null || listed.galPerCount() != null || !listed.channels().isEmpty()
            ? listed.channels()
            : before.channels();
    edits
        .importing(listed.id(), values, before, StationPlan::merged)
        .ifPresent(
            merged ->
                given.put(
                    listed.id(),
                    completed(
                        merged, before == null ? null : before.maintenanceUntil(), channels)));
  }

  private static Station merged(Station imported, Station edited, Station given) {
    return new Station(
        given.id(),
        HandEdits.kept(Station::name, imported, edited, given),
        HandEdits.kept(Station::position, imported, edited, given),
        HandEdits.kept(Station::role, imported, edited, given),
        (Objects.equals(imported.spKmS(), edited.spKmS()) ? given : edited).spKmS(),
        (Objects.equals(imported.galPerCount(), edited.galPerCount()) ? given : edited)
            .galPerCount(),
        null);
  }
}
