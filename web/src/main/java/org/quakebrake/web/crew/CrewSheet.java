package org.quakebrake.web.crew;

import java.util.List;

/**
 * What one crew member's phone shows, in their language; {@code crew.js} draws it.
 *
 * @param team its name, or what stands for it
 * @param known whether the deciding node vouches for these lists
 * @param tasks those not yet passed, most urgent first
 * @param dangers one for each segment where the team is out
 */
record CrewSheet(
    String user,
    String team,
    boolean exercise,
    boolean known,
    List<Card> tasks,
    List<Danger> dangers) {
  /** A task; {@code place} is its latitude and longitude. */
  record Card(
      String id,
      long version,
      String title,
      List<Badge> badges,
      List<String> details,
      String place) {}

  /** A word that stands out; {@code level} is its style. */
  record Badge(String level, String text) {}

  /**
   * A segment's newest threat.
   *
   * @param atMs when it came, in milliseconds since 1970; 0 if none is known
   * @param lasts whether the ground shakes, or a wave is on its way
   */
  record Danger(String id, String name, long atMs, boolean lasts) {}
}
