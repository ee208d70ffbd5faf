package org.quakebrake.web.restart;

import java.util.List;

/** The part of one line that does not run at full speed, drawn straight by kilometre. */
public record LineStrip(String line, List<Lane> lanes) {
  /** The kinds of row, from the top. */
  public enum Kind {
    TRAINS,
    SEGMENTS,
    LIMITS,
    STRUCTURES,
    TASKS,
    TEAMS,
    POSTS
  }

  /** One row. A kind has several where its labels would otherwise cover each other. */
  public record Lane(Kind kind, boolean first, List<Mark> marks) {}

  /**
   * A range or a point.
   *
   * @param left with {@code width}, in per cent of the strip
   * @param title all that is known of it, of which {@code label} is what there is room for
   */
  public record Mark(double left, double width, String style, String label, String title) {}
}
