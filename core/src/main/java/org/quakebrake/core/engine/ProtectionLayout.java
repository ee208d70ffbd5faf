package org.quakebrake.core.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.release.Reach;
import org.quakebrake.core.settings.DetectionSettings;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.source.ShakingModel;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Station;

/**
 * The settings, stations and segments in force, and which stations guard which segments. Immutable.
 */
final class ProtectionLayout {
  private final Settings settings;
  private final ShakingModel model;
  private final Segments segments;
  private final Map<String, Station> stations = new LinkedHashMap<>();
  private final Map<String, List<Segment>> guardedByStation = new HashMap<>();
  private final Map<String, List<String>> waysideBySegment = new HashMap<>();
  private final double lowestLimitGal;

  ProtectionLayout(Settings settings, Collection<Station> stations, Segments segments) {
    this.settings = settings;
    this.model = new ShakingModel(settings);
    this.segments = segments;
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
    for (Station station : stations) {
      if (station.role() == Station.Role.WAYSIDE) {
        segments.within(station.position(), settings.get(RailwaySettings.WAYSIDE_KM)).stream()
            .map(Segments.Near::segment)
            .filter(segment -> segment.wayside().isEmpty())
            .forEach(segment -> guard(station, segment));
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

  double limitGal(Segment segment) {
    return Objects.requireNonNullElse(segment.limitGal(), settings.get(RailwaySettings.LIMIT_GAL));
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
