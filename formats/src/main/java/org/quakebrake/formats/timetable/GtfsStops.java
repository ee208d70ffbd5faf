package org.quakebrake.formats.timetable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.timetable.Stop;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Row;

/** Reads stops.txt, and joins each station's platforms into one stop. */
final class GtfsStops {
  private static final Column ID = Column.required("stop_id");
  private static final Column NAME = Column.optional("stop_name");
  private static final Column LATITUDE = Column.required("stop_lat");
  private static final Column LONGITUDE = Column.required("stop_lon");
  private static final Column PARENT = Column.optional("parent_station");

  /** Feeds without parent stations list each platform under the station's name, this close. */
  private static final double SAME_STATION_KM = 0.3;

  private final Map<String, Row> rows = new HashMap<>();
  private final Map<String, Stop> stations = new HashMap<>();
  private final Map<String, List<Stop>> byName = new HashMap<>();

  GtfsStops(GtfsFiles files) {
    List<Row> inOrder = new ArrayList<>();
    for (Row row : files.required("stops.txt", ID, NAME, LATITUDE, LONGITUDE, PARENT)) {
      GtfsFiles.putOnce(rows, row, ID, row);
      inOrder.add(row);
    }
    inOrder.stream().filter(row -> !hasParent(row) && isPlaced(row)).forEach(this::addStation);
  }

  /** The station that a row of stop_times.txt calls at. */
  Stop station(Row call, Column stopId) {
    Stop known = stations.get(call.text(stopId));
    if (known != null) {
      return known;
    }
    Row platform = GtfsFiles.lookUp(rows, call, stopId, "stops.txt");
    Row parent = rows.getOrDefault(platform.text(PARENT), platform);
    Stop station = stations.get(parent.text(ID));
    if (station == null) {
      if (!isPlaced(platform)) {
        throw platform.problem(Phrase.of("gtfs.unplacedStop", Text.quote(platform.text(ID))));
      }
      station = stop(parent, platform);
      stations.put(parent.text(ID), station);
    }
    stations.put(platform.text(ID), station);
    return station;
  }

  /** Of the given stations, each under its own id and under those of its platforms in use. */
  Map<String, Stop> byStopId(Set<Stop> used) {
    Map<String, Stop> found = new HashMap<>(stations);
    found.values().retainAll(used);
    return found;
  }

  private void addStation(Row row) {
    Stop own = stop(row, row);
    List<Stop> namesakes = byName.computeIfAbsent(own.name(), name -> new ArrayList<>());
    Optional<Stop> same =
        namesakes.stream().filter(other -> other.straightKm(own) <= SAME_STATION_KM).findFirst();
    if (same.isEmpty()) {
      namesakes.add(own);
    }
    stations.put(own.id(), same.orElse(own));
  }

  private boolean hasParent(Row row) {
    return rows.containsKey(row.text(PARENT));
  }

  /** Exports write 0, 0 for a position that nobody entered. */
  private static boolean isPlaced(Row row) {
    return !row.isBlank(LATITUDE)
        && !row.isBlank(LONGITUDE)
        && (row.number(LATITUDE) != 0 || row.number(LONGITUDE) != 0);
  }

  private static Stop stop(Row named, Row placed) {
    return new Stop(
        named.text(ID),
        named.text(named.isBlank(NAME) ? ID : NAME),
        GtfsFiles.position(placed, LATITUDE, LONGITUDE));
  }
}
