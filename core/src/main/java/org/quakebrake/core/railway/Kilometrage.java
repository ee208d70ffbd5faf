package org.quakebrake.core.railway;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;

/**
 * Which kilometres of its line each segment covers. A segment without posts counts on from the one
 * before it on its line, and the line's first from 0. Immutable.
 */
public final class Kilometrage {
  /**
   * A segment between its posts.
   *
   * @param rising its path from {@code kmFrom} to the higher {@code kmTo}
   */
  public record Covered(Segment segment, double kmFrom, double kmTo, Polyline rising) {
    /** The place of a post, or the nearer end for one outside the segment. */
    public Position at(double km) {
      double share = kmTo == kmFrom ? 0 : (km - kmFrom) / (kmTo - kmFrom);
      return rising.at(Math.max(0, Math.min(1, share)) * rising.lengthKm());
    }

    /** How far outside the segment a post is. */
    public double kmOutside(double km) {
      return Math.max(0, Math.max(kmFrom - km, km - kmTo));
    }
  }

  private final List<Covered> all = new ArrayList<>();
  private final Map<String, List<Covered>> byLine = new LinkedHashMap<>();

  public Kilometrage(Segments segments) {
    for (Segment segment : segments.all()) {
      List<Covered> line = byLine.computeIfAbsent(segment.line(), name -> new ArrayList<>());
      Covered covered = covered(segments, segment, line);
      line.add(covered);
      all.add(covered);
    }
  }

  private static Covered covered(Segments segments, Segment segment, List<Covered> earlier) {
    Polyline way = segments.way(segment.id()).orElseThrow();
    Segment.Posts posts = segments.postsOf(segment);
    if (posts != null) {
      return posts.kmTo() < posts.kmFrom()
          ? new Covered(segment, posts.kmTo(), posts.kmFrom(), way.reversed())
          : new Covered(segment, posts.kmFrom(), posts.kmTo(), way);
    }
    if (earlier.isEmpty() || segment.line().isEmpty()) {
      return new Covered(segment, 0, way.lengthKm(), way);
    }
    Covered before = earlier.get(earlier.size() - 1);
    Position reached = before.rising().end();
    boolean backwards = reached.distanceKm(way.end()) < reached.distanceKm(way.start());
    return new Covered(
        segment, before.kmTo(), before.kmTo() + way.lengthKm(), backwards ? way.reversed() : way);
  }

  /** In the segments' order. */
  public List<Covered> all() {
    return List.copyOf(all);
  }

  public Set<String> lines() {
    return Collections.unmodifiableSet(byLine.keySet());
  }

  /** A line's segments, in their order; none for a line that does not exist. */
  public List<Covered> of(String line) {
    return List.copyOf(byLine.getOrDefault(line, List.of()));
  }

  /** Where a post is, or the line's nearest end for a post beyond it. */
  public Optional<Position> place(String line, double km) {
    return byLine.getOrDefault(line, List.of()).stream()
        .min(Comparator.comparingDouble(covered -> covered.kmOutside(km)))
        .map(covered -> covered.at(km));
  }
}
