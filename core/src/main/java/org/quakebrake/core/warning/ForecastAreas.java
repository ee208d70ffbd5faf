package org.quakebrake.core.warning;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;

/**
 * The outlines of the 188 areas for which JMA forecasts an intensity, by their codes. Immutable.
 */
public final class ForecastAreas {
  /** Covers what simplifying moved an outline by, and the way between two steps along a track. */
  private static final double MARGIN_KM = 2.5;

  private static final double STEP_KM = 1;
  private static final ForecastAreas JMA = load("jma-forecast-areas.txt");

  /** One closed piece of an area, which lies wholly within {@code radiusKm} of {@code centre}. */
  private record Outline(Polyline edge, Position centre, double radiusKm) {
    static Outline of(List<Position> points) {
      Position centre =
          new Position(
              points.stream().mapToDouble(Position::latitude).average().orElseThrow(),
              points.stream().mapToDouble(Position::longitude).average().orElseThrow());
      double radiusKm = points.stream().mapToDouble(centre::distanceKm).max().orElseThrow();
      return new Outline(new Polyline(points), centre, radiusKm);
    }

    boolean touches(Polyline track) {
      return mayLieWithin(track.start(), track.lengthKm() + MARGIN_KM)
          && track
              .steps(STEP_KM)
              .anyMatch(km -> liesWithin(track.at(km), MARGIN_KM + track.slackKm(km)));
    }

    private boolean mayLieWithin(Position place, double km) {
      return centre.distanceKm(place) <= radiusKm + km;
    }

    private boolean liesWithin(Position place, double km) {
      return mayLieWithin(place, km) && (surrounds(place) || edge.nearest(place).offsetKm() <= km);
    }

    /** A ray from inside crosses the edge an odd number of times. This one runs east. */
    private boolean surrounds(Position place) {
      boolean inside = false;
      Position from = edge.start();
      for (Position to : edge.points()) {
        if ((from.latitude() > place.latitude()) != (to.latitude() > place.latitude())) {
          double share = (place.latitude() - from.latitude()) / (to.latitude() - from.latitude());
          inside ^=
              from.longitude() + share * (to.longitude() - from.longitude()) > place.longitude();
        }
        from = to;
      }
      return inside;
    }
  }

  private final Map<String, List<Outline>> outlines;

  private ForecastAreas(Map<String, List<Outline>> outlines) {
    this.outlines = outlines;
  }

  /** The first call loads the outlines, so make it before a stop depends on them. */
  public static ForecastAreas jma() {
    return JMA;
  }

  public boolean knows(String code) {
    return outlines.containsKey(code);
  }

  /**
   * Whether a track may run through the area: as drawn it comes within 2.5 km, or within what a
   * real track can stray from a long straight stroke. An unknown area touches nothing.
   */
  public boolean touches(String code, Polyline track) {
    return outlines.getOrDefault(code, List.of()).stream().anyMatch(piece -> piece.touches(track));
  }

  private static ForecastAreas load(String name) {
    Map<String, List<Outline>> outlines = new HashMap<>();
    try (InputStream in = Objects.requireNonNull(ForecastAreas.class.getResourceAsStream(name))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" ", -1))
          .forEach(
              words ->
                  outlines
                      .computeIfAbsent(words[0], code -> new ArrayList<>())
                      .add(outline(words)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ForecastAreas(outlines);
  }

  private static Outline outline(String[] words) {
    List<Position> points = new ArrayList<>();
    for (int i = 1; i < words.length; i += 2) {
      points.add(new Position(Double.parseDouble(words[i]), Double.parseDouble(words[i + 1])));
    }
    return Outline.of(points);
  }
}
