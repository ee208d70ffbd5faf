package org.quakebrake.core.verification.world;

import java.util.List;

/**
 * Everything that decides one history.
 *
 * @param seed draws what the network does to each message
 * @param smaller the name of an earthquake that must not weaken the protection from the others, or
 *     empty
 */
public record Storyline(long seed, RailwayPlan railway, List<Episode> episodes, String smaller) {
  public <T extends Episode> List<T> all(Class<T> kind) {
    return episodes.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Whether every part works throughout, and nobody steps in. */
  public boolean isCalm() {
    return episodes.stream().noneMatch(Episode::isTrouble);
  }

  public Storyline with(List<Episode> otherEpisodes) {
    return new Storyline(seed, railway, otherEpisodes, smaller);
  }

  public Storyline with(RailwayPlan otherRailway) {
    return new Storyline(seed, otherRailway, episodes, smaller);
  }
}
