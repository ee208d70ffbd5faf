package org.quakebrake.analysis.planning;

import java.util.List;
import java.util.stream.IntStream;
import org.quakebrake.analysis.scenario.GroundScatter;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;

/** Prepares places for the trials: the ground there, and its scatter in each pattern of scatter. */
final class PlanPlaces {
  /** Pattern {@code n} is that of a scenario with the seed {@code n}. */
  static final int PATTERNS = 128;

  /**
   * A place on the track, a station's or a candidate's.
   *
   * @param logGain log10 of its amplification, where a table gives one
   */
  record Place(Position position, UnitVector vector, double logGain, float[] scatter) {}

  private final RailwayConfiguration railway;
  private final List<GroundScatter> patterns;

  PlanPlaces(RailwayConfiguration railway) {
    this.railway = railway;
    patterns =
        IntStream.range(0, PATTERNS)
            .mapToObj(seed -> new GroundScatter(seed, seed, railway.settings()))
            .toList();
  }

  Place at(Position position) {
    float[] scatter = new float[PATTERNS];
    for (int pattern = 0; pattern < PATTERNS; pattern++) {
      scatter[pattern] = (float) patterns.get(pattern).at(position);
    }
    return new Place(
        position,
        UnitVector.of(position),
        Math.log10(railway.sites().factorAt(position, railway.settings())),
        scatter);
  }
}
