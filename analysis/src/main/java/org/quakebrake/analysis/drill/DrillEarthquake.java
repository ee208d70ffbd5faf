package org.quakebrake.analysis.drill;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.analysis.scenario.ScenarioRecords;
import org.quakebrake.analysis.scenario.ScenarioVariation;
import org.quakebrake.analysis.simulation.PaddedRecord;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;

/** A drill's main earthquake: a made-up one, or one that the stations once recorded. */
public sealed interface DrillEarthquake {
  /** Its size and place. */
  Scenario source();

  /** What the stations record if it begins at {@code origin}. */
  Played beginningAt(Instant origin, RailwayConfiguration railway);

  /** A station's samples from one time up to another, unless it has none then. */
  @FunctionalInterface
  interface Sampler {
    Optional<Frame> between(Station station, Instant from, Instant to);
  }

  /** Its samples, which go on as noise after its {@code end}. */
  record Played(Sampler samples, Instant end) {}

  /** A scenario, with the seed of its scatter. */
  record MadeUp(Scenario source, long seed) implements DrillEarthquake {
    @Override
    public Played beginningAt(Instant origin, RailwayConfiguration railway) {
      ScenarioRecords records =
          new ScenarioRecords(
              source,
              ScenarioVariation.USUAL.withSeed(seed),
              origin,
              railway.stations(),
              railway.settings(),
              railway.sites());
      return new Played(
          (station, from, to) -> records.frame(station, from, Seconds.between(from, to)),
          records.end());
    }
  }

  /**
   * Stored waveforms.
   *
   * @param began the origin on the waveforms' own clock
   * @param calm the stations with no waveform that were at rest; any other sends nothing
   */
  record Recorded(
      Scenario source, Instant began, Map<String, PaddedRecord> records, Set<String> calm)
      implements DrillEarthquake {
    private static final Duration WAIT = Duration.ofSeconds(60);

    @Override
    public Played beginningAt(Instant origin, RailwayConfiguration railway) {
      Duration later = Duration.between(began, origin);
      Instant last =
          records.values().stream().map(PaddedRecord::storedUntil).reduce(began, Seconds::later);
      return new Played(
          (station, from, to) ->
              asRecorded(station, from.minus(later), to.minus(later))
                  .map(frame -> frame.startingAt(frame.start().plus(later))),
          last.plus(later).plus(WAIT));
    }

    private Optional<Frame> asRecorded(Station station, Instant from, Instant to) {
      PaddedRecord record = records.get(station.id());
      if (record != null) {
        return record.between(from, to);
      }
      return calm.contains(station.id())
          ? Optional.of(new Ground(0).frame(station, from, Seconds.between(from, to)))
          : Optional.empty();
    }
  }
}
