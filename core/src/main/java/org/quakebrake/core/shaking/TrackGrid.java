package org.quakebrake.core.shaking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.settings.ShakingSettings;
import org.quakebrake.core.source.GroundMotion;
import org.quakebrake.core.source.TravelTimes;
import org.quakebrake.core.station.Station;

/**
 * All that can be worked out before an earthquake: the stretches, their ground, and the stations
 * near each. Home sensors are left out, as their amplitudes are a building's. Immutable.
 */
public final class TrackGrid {
  /** This many stretches in a row share their stations, and so one factorisation. */
  private static final int BLOCK_STRETCHES = 5;

  /** More are kept ready than are used, because some will have nothing to say. */
  private static final int CANDIDATES = 20;

  /** The distance over which two places stop standing on the same ground. */
  private static final double SAME_GROUND_KM = 1;

  /** A station, and the square of the map in which it stands. */
  record Seismometer(int index, String id, GroundPoint ground, int cell) {}

  /** Neighbouring stretches of one segment, and the stations near them, nearest first. */
  record Block(
      List<Stretch> stretches, List<GroundPoint> grounds, List<Seismometer> near, double limitGal) {
    Segment segment() {
      return stretches.get(0).segment();
    }
  }

  private final Settings settings;
  private final GroundMotion motion;
  private final TravelTimes times;
  private final double pathVariance;
  private final double correlationKm;
  private final Map<String, Seismometer> byId = new LinkedHashMap<>();
  private final List<Seismometer> seismometers;
  private final List<Block> blocks = new ArrayList<>();
  private final int cells;
  private final int stretchCount;

  public TrackGrid(
      Settings settings, Collection<Station> stations, Segments segments, SiteAmplification sites) {
    this.settings = settings;
    motion = new GroundMotion(settings);
    times = new TravelTimes(settings);
    pathVariance = Math.pow(settings.get(ShakingSettings.PATH_SCATTER), 2);
    correlationKm = settings.get(ShakingSettings.CORRELATION_KM);
    Map<List<Long>, Integer> cellNumbers = new HashMap<>();
    for (Station station : stations) {
      if (station.role() != Station.Role.HOME && !byId.containsKey(station.id())) {
        cellNumbers.putIfAbsent(cellOf(station.position()), cellNumbers.size());
        byId.put(
            station.id(),
            new Seismometer(
                byId.size(),
                station.id(),
                new GroundPoint(station.position(), sites.at(station, settings)),
                Objects.requireNonNull(cellNumbers.get(cellOf(station.position())))));
      }
    }
    seismometers = List.copyOf(byId.values());
    cells = cellNumbers.size();
    List<Stretch> all = Stretches.of(segments);
    stretchCount = all.size();
    int from = 0;
    for (int to = 1; to <= all.size(); to++) {
      if (to == all.size()
          || to - from == BLOCK_STRETCHES
          || !all.get(to).segment().id().equals(all.get(from).segment().id())) {
        blocks.add(block(all.subList(from, to), sites));
        from = to;
      }
    }
  }

  public int stretchCount() {
    return stretchCount;
  }

  Settings settings() {
    return settings;
  }

  GroundMotion motion() {
    return motion;
  }

  TravelTimes times() {
    return times;
  }

  List<Block> blocks() {
    return blocks;
  }

  List<Seismometer> seismometers() {
    return seismometers;
  }

  @Nullable Seismometer seismometer(String id) {
    return byId.get(id);
  }

  int cells() {
    return cells;
  }

  double pathVariance() {
    return pathVariance;
  }

  /** How two places' departures from an earthquake's trend go together. */
  double covariance(GroundPoint one, GroundPoint other) {
    double km = one.place().chordKm(other.place());
    double shared = pathVariance * Math.exp(-km / correlationKm);
    return km > 10 * SAME_GROUND_KM
        ? shared
        : shared + one.scatter() * other.scatter() * Math.exp(-km / SAME_GROUND_KM);
  }

  /** The stations nearest to a place, nearest first. */
  List<Seismometer> nearest(UnitVector place) {
    int count = Math.min(CANDIDATES, seismometers.size());
    Seismometer[] best = new Seismometer[count];
    double[] closeness = new double[count];
    Arrays.fill(closeness, Double.NEGATIVE_INFINITY);
    for (Seismometer seismometer : seismometers) {
      double cosine = seismometer.ground().place().dot(place);
      if (cosine > closeness[count - 1]) {
        int slot = count - 1;
        for (; slot > 0 && cosine > closeness[slot - 1]; slot--) {
          closeness[slot] = closeness[slot - 1];
          best[slot] = best[slot - 1];
        }
        closeness[slot] = cosine;
        best[slot] = seismometer;
      }
    }
    return Arrays.stream(best).filter(Objects::nonNull).toList();
  }

  private Block block(List<Stretch> stretches, SiteAmplification sites) {
    List<Seismometer> near = nearest(UnitVector.of(stretches.get(stretches.size() / 2).centre()));
    List<GroundPoint> grounds =
        stretches.stream().map(stretch -> ground(stretch.centre(), near, sites)).toList();
    return new Block(
        stretches,
        grounds,
        near,
        Objects.requireNonNullElse(
            stretches.get(0).segment().limitGal(), settings.get(RailwaySettings.LIMIT_GAL)));
  }

  /** A stretch that the table does not know takes after a station that stands on its ground. */
  private GroundPoint ground(Position centre, List<Seismometer> near, SiteAmplification sites) {
    GroundPoint own = new GroundPoint(centre, sites.at(centre, settings));
    if (own.scatter() < settings.get(ShakingSettings.SITE_SCATTER)) {
      return own;
    }
    GroundPoint beside = own;
    double share = 0;
    for (Seismometer station : near) {
      double same = Math.exp(-station.ground().place().chordKm(own.place()) / SAME_GROUND_KM);
      if (same > share) {
        share = same;
        beside = station.ground();
      }
    }
    return new GroundPoint(
        own.place(),
        share * beside.gain(),
        own.scatter() + share * (beside.scatter() - own.scatter()));
  }

  private List<Long> cellOf(Position position) {
    double cellsPerDegree = Math.toRadians(Position.EARTH_RADIUS_KM) / correlationKm;
    long row = Math.round(position.latitude() * cellsPerDegree);
    double narrowing = Math.cos(Math.toRadians((double) row / cellsPerDegree));
    return List.of(row, Math.round(position.longitude() * cellsPerDegree * narrowing));
  }
}
