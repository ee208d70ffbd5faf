package org.quakebrake.analysis.comparison;

import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;

/**
 * What other settings would have done.
 *
 * @param zone the railway's time zone
 * @param earthquakes earliest first
 * @param alertsLeftOut how many of a server's stored alerts were not compared
 */
public record TrialReport(
    List<Difference> settings,
    String zone,
    List<ComparedEarthquake> earthquakes,
    long alertsLeftOut) {

  /** A setting whose value differs between the two sides. */
  public record Difference(String key, String base, String other) {}

  public StopTotals totals() {
    return StopTotals.of(earthquakes.stream().flatMap(each -> each.stops().stream()).toList());
  }

  /** The sums over the earthquakes that came from a server's alerts. */
  public int sum(ToIntFunction<ComparedEarthquake.Stored> figure) {
    return earthquakes.stream()
        .map(ComparedEarthquake::stored)
        .filter(Objects::nonNull)
        .mapToInt(figure)
        .sum();
  }
}
