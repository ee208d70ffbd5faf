package org.quakebrake.core.shaking;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.SpatialIndex;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.station.Station;

/**
 * How much harder than usual ground each place shakes: from a table, else from a station's own past
 * records, else not known. Immutable.
 */
public final class SiteAmplification {
  public static final SiteAmplification UNKNOWN = new SiteAmplification(List.of(), Map.of());

  /** The share of a place's own variance that comes back in every earthquake. */
  private static final double REPEATED_SHARE = 0.7;

  /** One row of the table: the alarm acceleration there is {@code factor} times the usual. */
  public record Surveyed(Position position, double factor) {}

  /** A station's departures from what its neighbours led one to expect, over some earthquakes. */
  public record Learnt(double meanDeparture, long earthquakes) {
    Learnt and(Learnt more) {
      long all = earthquakes + more.earthquakes;
      double share = (double) more.earthquakes / (double) all;
      return new Learnt(meanDeparture + share * (more.meanDeparture - meanDeparture), all);
    }
  }

  /** What is expected of one place, and the standard deviation that is left. */
  record Gain(double mean, double scatter) {}

  private final SpatialIndex<Surveyed> table;
  private final int tableSize;
  private final Map<String, Learnt> learnt;

  public SiteAmplification(List<Surveyed> table, Map<String, Learnt> learnt) {
    this(SpatialIndex.ofPoints(table, Surveyed::position), table.size(), learnt);
  }

  private SiteAmplification(
      SpatialIndex<Surveyed> table, int tableSize, Map<String, Learnt> learnt) {
    this.tableSize = tableSize;
    this.table = table;
    this.learnt = Map.copyOf(learnt);
  }

  /** The same, with one more earthquake's departures by station. */
  public SiteAmplification learning(Map<String, Double> departures) {
    Map<String, Learnt> more = new HashMap<>(learnt);
    departures.forEach((station, value) -> more.merge(station, new Learnt(value, 1), Learnt::and));
    return new SiteAmplification(table, tableSize, more);
  }

  public int tableSize() {
    return tableSize;
  }

  /** How many times the usual shaking is expected at a place. */
  public double factorAt(Position place, Settings settings) {
    return Math.pow(10, at(place, settings).mean());
  }

  Gain at(Position place, Settings settings) {
    return surveyed(place, settings)
        .orElseGet(() -> new Gain(0, settings.get(ShakingSettings.SITE_SCATTER)));
  }

  /** A few records count for less than many: the mean is drawn towards usual ground. */
  Gain at(Station station, Settings settings) {
    Learnt past = learnt.getOrDefault(station.id(), new Learnt(0, 0));
    double weight = REPEATED_SHARE * (double) past.earthquakes();
    double trust = weight / (weight + 1 - REPEATED_SHARE);
    return surveyed(station.position(), settings)
        .orElseGet(() -> known(past.meanDeparture(), trust, settings));
  }

  private Optional<Gain> surveyed(Position place, Settings settings) {
    Function<Surveyed, Double> km = row -> row.position().distanceKm(place);
    return table.near(place, settings.get(ShakingSettings.SITE_MATCH_KM)).stream()
        .min(Comparator.comparing(km))
        .map(row -> known(Math.log10(row.factor()), 1, settings));
  }

  private static Gain known(double gain, double trust, Settings settings) {
    return new Gain(
        trust * gain,
        settings.get(ShakingSettings.SITE_SCATTER) * Math.sqrt(1 - trust * REPEATED_SHARE));
  }
}
