package org.quakebrake.analysis.simulation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.history.History;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.core.timetable.Traffic;

/**
 * A line of ten 30 km segments with a wayside station on each, and remote stations along a coast.
 */
public final class SyntheticLine {
  public static final Instant START = Instant.parse("2026-03-16T14:34:00Z");
  public static final Segments SEGMENTS =
      new Segments(
          IntStream.range(0, 10)
              .mapToObj(
                  index ->
                      new Segment(
                          "s" + index,
                          "s" + index,
                          "Line",
                          List.of(at(index * 30, 0), at(index * 30 + 30, 0)),
                          null,
                          List.of()))
              .toList());

  final List<Station> stations = new ArrayList<>();

  public SyntheticLine(int remoteStations) {
    for (int index = 0; index < 10; index++) {
      stations.add(Station.of("W" + index, at(index * 30 + 15, 2), Station.Role.WAYSIDE));
    }
    for (int index = 0; index < remoteStations; index++) {
      stations.add(
          Station.of(
              "R" + index,
              at(300.0 * index / remoteStations, 45 - index % 5 * 22),
              Station.Role.REMOTE));
    }
  }

  public static Position at(double northKm, double eastKm) {
    return new Position(37, 140).moved(0, northKm).moved(90, eastKm);
  }

  public static Quake quake(double magnitude, double atS, Position epicentre) {
    return new Quake(Seconds.after(START, atS), epicentre, 20, magnitude);
  }

  public List<Frame> record(double seconds, Quake... quakes) {
    Ground ground = new Ground(7).with(quakes);
    return stations.parallelStream().map(station -> ground.frame(station, START, seconds)).toList();
  }

  public RailwayConfiguration railway() {
    return new RailwayConfiguration(
        Settings.defaults(),
        stations,
        SEGMENTS,
        null,
        List.of(),
        List.of(),
        History.EMPTY,
        SiteAmplification.UNKNOWN);
  }

  Simulation simulation() {
    return new Simulation(Settings.defaults(), stations, SEGMENTS, Traffic.UNKNOWN, History.EMPTY);
  }

  public Transcript play(List<Frame> frames) {
    return simulation().run(frames);
  }

  Transcript play(double seconds, Quake... quakes) {
    return play(record(seconds, quakes));
  }
}
