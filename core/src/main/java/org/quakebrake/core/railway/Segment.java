package org.quakebrake.core.railway;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;

/**
 * The piece of line that is stopped as one.
 *
 * @param path at least one point
 * @param limitGal its own stop limit, if it has one
 * @param wayside the stations that guard it; if empty, the wayside stations near it do
 * @param posts its kilometre posts, if they were given
 * @param feedingSections the sections of the traction supply whose power its stop cuts
 */
public record Segment(
    String id,
    String name,
    String line,
    List<Position> path,
    @Nullable Double limitGal,
    List<String> wayside,
    @Nullable Posts posts,
    List<String> feedingSections) {

  /** The line's kilometre posts at the start and at the end of the path. They may fall. */
  public record Posts(double kmFrom, double kmTo) {}

  /** An older home's copy of a segment names no feeding sections. */
  public Segment {
    feedingSections = Objects.requireNonNullElse(feedingSections, List.of());
  }

  public Segment(
      String id,
      String name,
      String line,
      List<Position> path,
      @Nullable Double limitGal,
      List<String> wayside) {
    this(id, name, line, path, limitGal, wayside, null, List.of());
  }

  public Segment withPosts(@Nullable Posts other) {
    return new Segment(id, name, line, path, limitGal, wayside, other, feedingSections);
  }

  public Segment withFeedingSections(List<String> others) {
    return new Segment(id, name, line, path, limitGal, wayside, posts, others);
  }
}
