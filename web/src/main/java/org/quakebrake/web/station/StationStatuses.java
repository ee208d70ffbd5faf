package org.quakebrake.web.station;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.station.Station;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.stream.StationHealths;

/** Every station with its health, from memory. */
@ApplicationScoped
public class StationStatuses {
  @Inject ReferenceData reference;
  @Inject StationHealths healths;

  public List<StationStatus> rows() {
    Map<String, Station> listed =
        reference.stations().stream().collect(Collectors.toMap(Station::id, station -> station));
    return healths.all().stream()
        .flatMap(
            health ->
                Stream.ofNullable(listed.get(health.station()))
                    .map(station -> new StationStatus(station, health)))
        .toList();
  }

  /** The stations that should be working, and are not. */
  public List<Station> troubled() {
    return rows().stream().filter(StationStatus::troubled).map(StationStatus::station).toList();
  }
}
