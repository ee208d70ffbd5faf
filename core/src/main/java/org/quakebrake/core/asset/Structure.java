package org.quakebrake.core.asset;

import org.jspecify.annotations.Nullable;

/**
 * A viaduct, bridge, tunnel, slope or station, between two kilometre posts of a line.
 *
 * @param kmFrom never above {@code kmTo}; the two are equal for a structure given as a point
 * @param team the id of the team that inspects it, if it has its own
 */
public record Structure(
    String id,
    String name,
    StructureKind kind,
    String line,
    double kmFrom,
    double kmTo,
    @Nullable String team,
    OwnBounds bounds) {

  /**
   * The shaking from which this structure gets a spot check or a walk. Where a method has a bound
   * here, the table's bounds for that method do not count.
   */
  public record OwnBounds(
      @Nullable Double spotCheckKine,
      @Nullable Double fullLineKine,
      @Nullable Double spotCheckGal,
      @Nullable Double fullLineGal) {
    public static final OwnBounds NONE = new OwnBounds(null, null, null, null);
  }

  public Structure(
      String id, String name, StructureKind kind, String line, double kmFrom, double kmTo) {
    this(id, name, kind, line, kmFrom, kmTo, null, OwnBounds.NONE);
  }

  /** Whether it shares track with a range. Touching ends count only where either is a point. */
  public boolean overlaps(String otherLine, double from, double to) {
    boolean point = kmFrom == kmTo || from == to;
    return line.equals(otherLine)
        && (point ? kmFrom <= to && from <= kmTo : kmFrom < to && from < kmTo);
  }
}
