package org.quakebrake.core.asset;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;

/**
 * A crew that inspects track.
 *
 * @param depot the name of the place that it sets out from; may be empty
 * @param position where that depot is
 * @param district the track that it looks after, if it has any of its own
 */
public record Team(
    String id, String name, String depot, Position position, @Nullable District district) {

  /** A line between two kilometre posts; {@code kmFrom} is the lower. */
  public record District(String line, double kmFrom, double kmTo) {
    public boolean holds(String otherLine, double km) {
      return line.equals(otherLine) && km >= kmFrom && km <= kmTo;
    }
  }
}
