package org.quakebrake.core.railway;

import java.util.List;
import java.util.Optional;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.RailwaySettings;

/** What every segment must be like, whether it comes from a file or from a form. */
public final class SegmentRules {
  private static final int ID_CHARACTERS = 200;
  private static final double FARTHEST_POST_KM = 20_000;

  /** No track runs straight for so long, so one of the stroke's ends is probably mistyped. */
  private static final double SUSPECT_STROKE_KM = 200;

  private SegmentRules() {}

  /** Names the first stroke of a path that no railway could have. */
  public static Optional<Phrase> doubt(Phrase source, List<Position> path) {
    for (int point = 1; point < path.size(); point++) {
      double km = path.get(point - 1).distanceKm(path.get(point));
      if (km > SUSPECT_STROKE_KM) {
        return Optional.of(Phrase.of("segment.leap", source, Math.round(km), point, point + 1));
      }
    }
    return Optional.empty();
  }

  /** Gives the segment back, or refuses it; {@code source} names it in the error. */
  public static Segment checked(Phrase source, Segment segment) {
    String id = segment.id();
    if (id.isBlank() || id.length() > ID_CHARACTERS || !id.equals(Text.oneLine(id).strip())) {
      throw new BadInputException(source, Phrase.of("segment.id", ID_CHARACTERS));
    }
    if (segment.path().isEmpty()
        || !segment.path().stream()
            .allMatch(
                point -> Math.abs(point.latitude()) <= 90 && Math.abs(point.longitude()) <= 180)) {
      throw new BadInputException(source, Phrase.of("segment.path"));
    }
    if (segment.path().stream().distinct().count() < 2) {
      throw new BadInputException(source, Phrase.of("segment.onePoint"));
    }
    Double limit = segment.limitGal();
    if (limit != null
        && RailwaySettings.LIMIT_GAL.parser().apply(Decimals.plain(limit)).isEmpty()) {
      throw new BadInputException(
          source, Phrase.of("segment.limit", limit, RailwaySettings.LIMIT_GAL.accepts()));
    }
    Segment.Posts posts = segment.posts();
    if (posts != null && !fit(posts, new Polyline(segment.path()).lengthKm())) {
      throw new BadInputException(source, Phrase.of("segment.posts", posts.kmFrom(), posts.kmTo()));
    }
    return segment;
  }

  /** A drawing may cut corners, but posts in metres or of another segment are far off. */
  private static boolean fit(Segment.Posts posts, double drawnKm) {
    double km = Math.abs(posts.kmTo() - posts.kmFrom());
    return Math.abs(posts.kmFrom()) <= FARTHEST_POST_KM && km > 0 && km <= 10 * drawnKm + 10;
  }
}
