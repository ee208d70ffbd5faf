package org.quakebrake.analysis.simulation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.warning.Warning;

/** The records and telegrams of one earthquake, with whatever follows it without a pause. */
public record EarthquakeRecords(List<Frame> frames, List<Warning> warnings) {
  private record Covered(Instant from, Instant to, List<Frame> frames, List<Warning> warnings) {}

  /**
   * Parts the data wherever there is none for five minutes, earliest first. The telegrams about one
   * earthquake stay together, however late its cancellation comes.
   */
  public static List<EarthquakeRecords> apart(
      Collection<Frame> frames, Collection<Warning> warnings) {
    List<Covered> spans =
        Stream.concat(
                frames.stream()
                    .map(
                        frame ->
                            new Covered(frame.start(), frame.end(), List.of(frame), List.of())),
                warnings.stream().collect(Collectors.groupingBy(Warning::event)).values().stream()
                    .map(EarthquakeRecords::covered))
            .sorted(Comparator.comparing(Covered::from))
            .toList();
    List<EarthquakeRecords> earthquakes = new ArrayList<>();
    Instant end = Instant.MIN;
    for (Covered span : spans) {
      if (span.from().isAfter(end.plus(Simulation.IDLE))) {
        earthquakes.add(new EarthquakeRecords(new ArrayList<>(), new ArrayList<>()));
      }
      EarthquakeRecords current = earthquakes.get(earthquakes.size() - 1);
      current.frames().addAll(span.frames());
      current.warnings().addAll(span.warnings());
      end = Seconds.later(end, span.to());
    }
    return earthquakes;
  }

  private static Covered covered(List<Warning> telegrams) {
    List<Instant> times = telegrams.stream().map(Warning::issued).sorted().toList();
    return new Covered(times.get(0), times.get(times.size() - 1), List.of(), telegrams);
  }
}
