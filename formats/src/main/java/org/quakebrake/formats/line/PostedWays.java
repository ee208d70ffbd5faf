package org.quakebrake.formats.line;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.SpatialIndex;
import org.quakebrake.core.railway.Segment;

/** Hands the kilometre posts of features on to the segments that are joined or cut from them. */
final class PostedWays {
  /** The end of a piece lies on its feature, but for rounding. */
  private static final double ON_THE_WAY_KM = 0.05;

  private record Posted(String line, Polyline way, Segment.Posts posts) {
    double kmAt(Position place) {
      double share = way.lengthKm() == 0 ? 0 : way.nearest(place).alongKm() / way.lengthKm();
      return Math.rint(1000 * (posts.kmFrom() + share * (posts.kmTo() - posts.kmFrom()))) / 1000;
    }
  }

  private final SpatialIndex<Posted> ways;

  PostedWays(List<Feature> features) {
    ways =
        SpatialIndex.ofWays(
            features.stream()
                .filter(feature -> feature.posts() != null)
                .map(
                    feature ->
                        new Posted(
                            feature.traits().line(),
                            new Polyline(
                                feature.parts().stream()
                                    .flatMap(part -> part.points().stream())
                                    .toList()),
                            Objects.requireNonNull(feature.posts())))
                .toList(),
            Posted::way);
  }

  /** The segment with posts, if both its ends lie on features of its line that have them. */
  Segment posted(Segment segment) {
    Polyline way = new Polyline(segment.path());
    double inwardKm = Math.min(2 * ON_THE_WAY_KM, way.lengthKm() / 2);
    Optional<Posted> first = under(segment, way.at(inwardKm));
    Optional<Posted> last = under(segment, way.at(way.lengthKm() - inwardKm));
    return first.isEmpty() || last.isEmpty()
        ? segment
        : segment.withPosts(
            new Segment.Posts(first.get().kmAt(way.start()), last.get().kmAt(way.end())));
  }

  private Optional<Posted> under(Segment segment, Position place) {
    return ways.near(place, ON_THE_WAY_KM).stream()
        .filter(posted -> posted.line().isEmpty() || posted.line().equals(segment.line()))
        .filter(posted -> posted.way().nearest(place).offsetKm() <= ON_THE_WAY_KM)
        .min(Comparator.comparingDouble(posted -> posted.way().nearest(place).offsetKm()));
  }
}
