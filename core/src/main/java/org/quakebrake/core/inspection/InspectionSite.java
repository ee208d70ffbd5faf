package org.quakebrake.core.inspection;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.shaking.StretchShaking;

/**
 * A range of one segment: plain track, or part of one structure.
 *
 * @param position about its middle
 * @param structure the structure's id; missing on plain track
 */
public record InspectionSite(
    String segment,
    String line,
    double kmFrom,
    double kmTo,
    Position position,
    @Nullable String structure,
    StructureKind kind) {
  /** The plain track of a stretch. */
  public static InspectionSite of(StretchShaking stretch) {
    return new InspectionSite(
        stretch.segment(),
        stretch.line(),
        stretch.kmFrom(),
        stretch.kmTo(),
        new Position(stretch.latitude(), stretch.longitude()),
        null,
        StructureKind.TRACK);
  }

  public double lengthKm() {
    return kmTo - kmFrom;
  }

  /** Whether the other is all or part of this. */
  public boolean covers(InspectionSite other) {
    return Objects.equals(structure, other.structure)
        && kmFrom <= other.kmFrom
        && other.kmTo <= kmTo;
  }

  InspectionSite between(double from, double to) {
    return new InspectionSite(segment, line, from, to, position, structure, kind);
  }

  /** The part of a structure that lies here. */
  InspectionSite partOf(Structure built) {
    return new InspectionSite(
        segment,
        line,
        Math.max(kmFrom, built.kmFrom()),
        Math.min(kmTo, built.kmTo()),
        position,
        built.id(),
        built.kind());
  }
}
