package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.inspection.InspectionPlanner;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.release.Reach;
import org.quakebrake.core.release.Wait;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.source.ShakingModel;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Station;

/**
 * The settings, stations, segments and assets in force, and which stations guard which segments.
 * Immutable.
 */
final class ProtectionLayout {
  private final Settings settings;
  private final ShakingModel model;
  private final Segments segments;
  private final RailwayAssets assets;
  private final InspectionPlanner planner;
  private final Map<String, Station> stations = new LinkedHashMap<>();
  private final Map<String, List<Segment>> guardedByStation = new HashMap<>();
  private final Map<String, List<String>> waysideBySegment = new HashMap<>();
  private final Map<String, List<String>> nearBySegment = new HashMap<>();
  private final double lowestLimitGal;
  private final List<String> systems;

  ProtectionLayout(
      Settings settings, Collection<Station> stations, Segments segments, RailwayAssets assets) {
    this.assets = assets;
    this.planner = new InspectionPlanner(assets, settings);
    this.settings = settings;
    this.model = new ShakingModel(settings);
    this.segments = segments;
    this.systems = ControlSettings.systems(settings);
    this.lowestLimitGal =
        segments.all().stream()
            .mapToDouble(this::limitGal)
            .min()
            .orElse(settings.get(RailwaySettings.LIMIT_GAL));
    stations.forEach(station -> this.stations.put(station.id(), station));
    for (Segment segment : segments.all()) {
      segment.wayside().stream()
          .map(this::station)
          .flatMap(Optional::stream)
          .filter(station -> station.role() != Station.Role.HOME)
          .forEach(station -> guard(station, segment));
    }
    // A segment whose named stations are all gone falls back on those near it.
    Set<String> named = Set.copyOf(waysideBySegment.keySet());
    for (Station station : stations) {
      if (station.role() == Station.Role.WAYSIDE) {
        segments.within(station.position(), settings.get(RailwaySettings.WAYSIDE_KM)).stream()
            .map(Segments.Near::segment)
            .filter(segment -> !named.contains(segment.id()))
            .forEach(segment -> guard(station, segment));
      }
      if (station.role() != Station.Role.HOME) {
        for (Segments.Near near :
            segments.within(
                station.position(), settings.get(ControlSettings.PROTECTION_REACH_KM))) {
          nearBySegment
              .computeIfAbsent(near.segment().id(), id -> new ArrayList<>())
              .add(station.id());
        }
      }
    }
  }

  private void guard(Station station, Segment segment) {
    guardedByStation.computeIfAbsent(station.id(), id -> new ArrayList<>()).add(segment);
    waysideBySegment.computeIfAbsent(segment.id(), id -> new ArrayList<>()).add(station.id());
  }

  Settings settings() {
    return settings;
  }

  <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  ShakingModel model() {
    return model;
  }

  Segments segments() {
    return segments;
  }

  /** The train-control systems that must each acknowledge an order. */
  List<String> systems() {
    return systems;
  }

  List<String> feedingSections(String segment) {
    return segments.find(segment).map(Segment::feedingSections).orElse(List.of());
  }

  RailwayAssets assets() {
    return assets;
  }

  InspectionPlanner planner() {
    return planner;
  }

  Collection<Station> stations() {
    return stations.values();
  }

  Optional<Station> station(String id) {
    return Optional.ofNullable(stations.get(id));
  }

  List<Segment> guardedBy(String station) {
    return guardedByStation.getOrDefault(station, List.of());
  }

  List<String> waysideOf(String segment) {
    return waysideBySegment.getOrDefault(segment, List.of());
  }

  /** The stations of which one must work for a segment to be protected. */
  List<String> protectorsOf(String segment) {
    return waysideBySegment.getOrDefault(segment, nearBySegment.getOrDefault(segment, List.of()));
  }

  double limitGal(Segment segment) {
    return Objects.requireNonNullElse(segment.limitGal(), settings.get(RailwaySettings.LIMIT_GAL));
  }

  /** Also for a segment that was withdrawn while it stood. */
  double limitGal(String segment) {
    return segments.find(segment).map(this::limitGal).orElse(get(RailwaySettings.LIMIT_GAL));
  }

  double lowestLimitGal() {
    return lowestLimitGal;
  }

  double spKmS(Station station) {
    return Objects.requireNonNullElse(station.spKmS(), settings.get(DetectionSettings.SP_KM_S));
  }

  double distanceKm(Segment segment, Position place) {
    return segments.distanceKm(segment.id(), place);
  }

  /** The distance to the segment's far end, where a wave arrives last. */
  double farEndKm(Segment segment, Position place) {
    List<Position> path = segment.path();
    return IntStream.of(0, path.size() / 2, path.size() - 1)
        .mapToDouble(point -> place.distanceKm(path.get(point)))
        .max()
        .orElseThrow();
  }

  /** When an estimate's S wave reaches the segment's nearest point. */
  Instant sArrival(SourceEstimate source, Segment segment) {
    return model.sArrival(source, distanceKm(segment, source.epicentre()));
  }

  /** When an estimate's shaking will have passed the whole segment, even if its S wave is slow. */
  Instant shakingEnds(SourceEstimate source, Segment segment) {
    return Seconds.after(
        model.latestSArrival(source, farEndKm(segment, source.epicentre())),
        Wait.ruptureS(source.magnitude()));
  }

  Reach reach(SourceEstimate estimate, Segment segment) {
    return reach(estimate, segment, distanceKm(segment, estimate.epicentre()));
  }

  Reach reach(SourceEstimate estimate, Segment segment, double distanceKm) {
    return new Reach(
        estimate.magnitude(),
        distanceKm,
        model.damageRadiusKm(estimate, limitGal(segment)),
        model.peakGal(estimate, distanceKm));
  }
}
