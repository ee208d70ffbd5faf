package org.quakebrake.analysis.plot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quakebrake.core.geo.Position;

/**
 * The world's land, simplified from Natural Earth: to about a kilometre around Japan, and to about
 * ten elsewhere. Lakes count as land, and small islands are missing. Immutable.
 */
public final class Coastline {
  private static final double BAND_DEG = 0.25;
  private static final Coastline WORLD = load();

  private record Edge(Position from, Position to) {}

  private final List<List<Position>> rings;
  private final Map<Integer, List<Edge>> byBand = new HashMap<>();

  private Coastline(List<List<Position>> rings) {
    this.rings = rings;
    for (List<Position> ring : rings) {
      Position from = ring.get(ring.size() - 1);
      for (Position to : ring) {
        Edge edge = new Edge(from, to);
        int last = Math.max(band(from), band(to));
        for (int band = Math.min(band(from), band(to)); band <= last; band++) {
          byBand.computeIfAbsent(band, key -> new ArrayList<>()).add(edge);
        }
        from = to;
      }
    }
  }

  public static Coastline world() {
    return WORLD;
  }

  /** The outline of each piece of land. Its last point joins its first. */
  public List<List<Position>> rings() {
    return rings;
  }

  /** Whether the coast is drawn finely at a place, as it is around Japan. */
  public static boolean isFineAt(Position place) {
    return Math.abs(place.latitude() - 35) <= 11 && Math.abs(place.longitude() - 135) <= 12;
  }

  /** A ray from land crosses the coast an odd number of times. */
  public boolean isLand(Position place) {
    boolean inside = false;
    for (Edge edge : byBand.getOrDefault(band(place), List.of())) {
      Position from = edge.from();
      Position to = edge.to();
      if ((from.latitude() > place.latitude()) != (to.latitude() > place.latitude())) {
        double share = (place.latitude() - from.latitude()) / (to.latitude() - from.latitude());
        inside ^=
            from.longitude() + share * (to.longitude() - from.longitude()) > place.longitude();
      }
    }
    return inside;
  }

  private static int band(Position place) {
    return (int) Math.floor(place.latitude() / BAND_DEG);
  }

  private static Coastline load() {
    try (InputStream in =
        Objects.requireNonNull(Coastline.class.getResourceAsStream("coast.json"))) {
      JsonNode coast = new ObjectMapper().readTree(in);
      double stepsPerDegree = coast.path("steps_per_degree").asDouble();
      List<List<Position>> rings = new ArrayList<>();
      for (JsonNode steps : coast.path("rings")) {
        List<Position> ring = new ArrayList<>();
        long north = 0;
        long east = 0;
        for (int i = 0; i < steps.size(); i += 2) {
          north += steps.get(i).asLong();
          east += steps.get(i + 1).asLong();
          ring.add(new Position((double) north / stepsPerDegree, (double) east / stepsPerDegree));
        }
        rings.add(List.copyOf(ring));
      }
      return new Coastline(List.copyOf(rings));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
