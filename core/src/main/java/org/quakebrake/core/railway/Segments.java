package org.quakebrake.core.railway;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.SpatialIndex;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;

/** The railway's segments, indexed by id and by place. Immutable. */
public final class Segments {
  public static final Segments NONE = new Segments(List.of());

  /** A segment, and how far its nearest point is. */
  public record Near(Segment segment, double distanceKm) {}

  private record Laid(Segment segment, Polyline way) {}

  private final List<Segment> all;
  private final Map<String, Laid> byId = new LinkedHashMap<>();
  private final SpatialIndex<Laid> index;
  private final Map<String, Segment.Posts> surveyed;

  private Segments(Segments drawn, Map<String, Segment.Posts> surveyed) {
    all = drawn.all;
    byId.putAll(drawn.byId);
    index = drawn.index;
    this.surveyed = surveyed;
  }

  public Segments(List<Segment> segments) {
    surveyed = Map.of();
    all = List.copyOf(segments);
    for (Segment segment : all) {
      if (byId.put(segment.id(), new Laid(segment, new Polyline(segment.path()))) != null) {
        throw new IllegalArgumentException("two segments have the id " + segment.id());
      }
    }
    index = SpatialIndex.ofWays(List.copyOf(byId.values()), Laid::way);
  }

  /** The same segments, counted by these posts where they give no kilometres of their own. */
  public Segments withPosts(List<KilometrePost> posts) {
    return posts.isEmpty() && surveyed.isEmpty()
        ? this
        : new Segments(this, new PostSurvey(this, posts).ends());
  }

  /** The kilometres at a segment's ends, if it gives them or its line has surveyed posts. */
  Segment.@Nullable Posts postsOf(Segment segment) {
    return segment.posts() == null ? surveyed.get(segment.id()) : segment.posts();
  }

  /** In the order given, which for imported segments is their order along each line. */
  public List<Segment> all() {
    return all;
  }

  public Optional<Segment> find(String id) {
    return Optional.ofNullable(byId.get(id)).map(Laid::segment);
  }

  /** The segments that come within {@code km} of a place, the nearest first. */
  public List<Near> within(Position place, double km) {
    return index.near(place, km).stream()
        .map(laid -> new Near(laid.segment(), laid.way().nearest(place).offsetKm()))
        .filter(near -> near.distanceKm() <= km)
        .sorted(
            Comparator.comparingDouble(Near::distanceKm).thenComparing(near -> near.segment().id()))
        .toList();
  }

  /**
   * The role of a station whose list leaves it open. With no segments yet, it may come to guard
   * one.
   */
  public Station.Role roleAt(Position place, Settings settings) {
    return all.isEmpty() || !within(place, settings.get(RailwaySettings.WAYSIDE_KM)).isEmpty()
        ? Station.Role.WAYSIDE
        : Station.Role.REMOTE;
  }

  /** From a place to a segment's nearest point; infinite if there is no such segment. */
  public double distanceKm(String id, Position place) {
    return way(id).map(way -> way.nearest(place).offsetKm()).orElse(Double.POSITIVE_INFINITY);
  }

  /** A segment's path, measured. */
  public Optional<Polyline> way(String id) {
    return Optional.ofNullable(byId.get(id)).map(Laid::way);
  }
}
