package org.quakebrake.analysis.comparison;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quakebrake.analysis.simulation.EarthquakeRecords;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.warning.Warning;

/**
 * What both sides of a trial are given.
 *
 * @param frames one station's, in order; asked once for each, so that they need not all be in
 *     memory
 * @param presumed what is taken to have been reported by stations that have no frames
 * @param timetableOffset how far the timetable ran ahead of the clock, as it does in a drill
 */
public record TrialEarthquake(
    Function<Station, List<Frame>> frames,
    List<Observation> presumed,
    List<Warning> warnings,
    Duration timetableOffset) {

  public static TrialEarthquake of(EarthquakeRecords records) {
    Map<String, List<Frame>> byStation =
        records.frames().stream().collect(Collectors.groupingBy(Frame::station));
    return new TrialEarthquake(
        station -> byStation.getOrDefault(station.id(), List.of()),
        List.of(),
        records.warnings(),
        Duration.ZERO);
  }
}
