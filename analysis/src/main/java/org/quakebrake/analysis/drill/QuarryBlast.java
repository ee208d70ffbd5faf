package org.quakebrake.analysis.drill;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.quakebrake.analysis.simulation.Simulation;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Disturbance;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.core.timetable.Traffic;

/** A drill's false alarm: the sharp P wave of a nearby earthquake, with no S wave after it. */
final class QuarryBlast {
  /** The seed of the ground that a blast is added to, on which its waveform depends. */
  static final long SEED = -1;

  private static final int TRIES = 12;
  private static final double LEAST_MAGNITUDE = 4.5;
  private static final double MAGNITUDE_STEP = 0.07;
  private static final double LEAST_KM = 6;
  private static final double KM_STEP = 0.5;
  private static final double P_GAIN = 3;
  private static final int LEAD_IN_S = 5;
  private static final int HEARD_S = 8;

  private QuarryBlast() {}

  /**
   * The noise tests reject many a blast, so this gives the smallest of a few for which the station
   * would stop a segment. If there is none, as far from the track, it gives the largest.
   */
  static Disturbance misleading(Station station, Instant at, RailwayConfiguration railway) {
    RailwayConfiguration alone = railway.withStations(List.of(station));
    return IntStream.range(0, TRIES - 1)
        .mapToObj(size -> blast(station, at, size))
        .filter(blast -> stopsASegment(blast, station, at, alone))
        .findFirst()
        .orElseGet(() -> blast(station, at, TRIES - 1));
  }

  private static Disturbance blast(Station station, Instant at, int size) {
    Position quarry = station.position().moved(250, LEAST_KM + size * KM_STEP);
    return new Quake(at, quarry, 1, LEAST_MAGNITUDE + size * MAGNITUDE_STEP).radiating(P_GAIN, 0);
  }

  private static boolean stopsASegment(
      Disturbance blast, Station station, Instant at, RailwayConfiguration railway) {
    Frame record =
        new Ground(SEED)
            .with(blast)
            .frame(station, at.minusSeconds(LEAD_IN_S), LEAD_IN_S + HEARD_S);
    return Simulation.of(railway, Traffic.UNKNOWN).run(List.of(record)).orders().stream()
        .anyMatch(order -> order.issued().isBefore(record.end()));
  }
}
