package org.quakebrake.core.change;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quakebrake.core.engine.Coverage;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;

/** Which stations guard each segment, as the engine has it, and which guard nothing. Immutable. */
public final class Guards {
  private final Settings settings;
  private final Segments segments;
  private final Map<String, Station> stations = new LinkedHashMap<>();
  private final Map<String, List<String>> bySegment = new HashMap<>();
  private final Map<String, Integer> segmentCounts = new HashMap<>();

  public Guards(Settings settings, Collection<Station> stations, Segments segments) {
    this.settings = settings;
    this.segments = segments;
    stations.forEach(station -> this.stations.put(station.id(), station));
    for (Coverage.Gap gap : new Coverage(settings, stations, segments).gaps(Set.of())) {
      bySegment.put(gap.segment().id(), gap.wayside().stream().sorted().toList());
      gap.wayside().forEach(station -> segmentCounts.merge(station, 1, Integer::sum));
    }
  }

  /** The ids of a segment's guards, in order. */
  public List<String> of(Segment segment) {
    return bySegment.getOrDefault(segment.id(), List.of());
  }

  /** The stations that a segment names in vain: withdrawn, unknown, or home sensors. */
  public List<String> namedInVain(Segment segment) {
    return segment.wayside().stream().filter(id -> !of(segment).contains(id)).toList();
  }

  public int segmentCount(Station station) {
    return segmentCounts.getOrDefault(station.id(), 0);
  }

  /** Whether it is a wayside station that guards nothing, though there are segments. */
  public boolean isIdle(Station station) {
    return station.role() == Station.Role.WAYSIDE
        && segmentCount(station) == 0
        && !segments.all().isEmpty();
  }

  /** A warning for each wayside station that guards nothing. */
  public List<Phrase> cautions() {
    return stations.values().stream()
        .filter(this::isIdle)
        .map(station -> Phrase.of("change.of", whyIdle(station), station.id()))
        .toList();
  }

  Phrase whyIdle(Station station) {
    Position place = station.position();
    if (isNearTrack(place)) {
      return Phrase.of("change.idleUnnamed");
    }
    return Math.abs(place.longitude()) <= 90
            && isNearTrack(
                new Position(/* latitude= */ place.longitude(), /* longitude= */ place.latitude()))
        ? Phrase.of("change.idleSwapped")
        : Phrase.of("change.idleFar", settings.get(RailwaySettings.WAYSIDE_KM));
  }

  Optional<Station> station(String id) {
    return Optional.ofNullable(stations.get(id));
  }

  /** The guards that a segment names, though they are too far away to measure its ground. */
  List<String> distant(Segment segment) {
    return of(segment).stream()
        .filter(segment.wayside()::contains)
        .filter(
            id ->
                segments.distanceKm(segment.id(), station(id).orElseThrow().position())
                    > settings.get(RailwaySettings.WAYSIDE_KM))
        .toList();
  }

  private boolean isNearTrack(Position place) {
    return !segments.within(place, settings.get(RailwaySettings.WAYSIDE_KM)).isEmpty();
  }
}
