package org.quakebrake.web.restart;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Kilometrage;
import org.quakebrake.core.timetable.Train;

/**
 * A train that a stop holds, at its kilometre.
 *
 * @param structure what it stands in or on; missing on plain track
 */
public record StrandedTrain(String name, double km, @Nullable Structure structure) {
  static StrandedTrain of(Train train, Kilometrage.Covered segment, RailwayAssets assets) {
    double km = postOf(train.position(), segment);
    return new StrandedTrain(
        train.name(),
        km,
        assets.structuresOn(segment.segment().line(), km, km).stream()
            .max(Comparator.comparing(StrandedTrain::isHardToLeave))
            .orElse(null));
  }

  /** The kilometre at which a segment passes a place. */
  static double postOf(Position place, Kilometrage.Covered segment) {
    double lengthKm = segment.rising().lengthKm();
    double share = lengthKm == 0 ? 0 : segment.rising().nearest(place).alongKm() / lengthKm;
    return segment.kmFrom() + share * (segment.kmTo() - segment.kmFrom());
  }

  /** Whether its passengers cannot simply step down: in a tunnel, or on a viaduct or a bridge. */
  public boolean exposed() {
    return structure != null && isHardToLeave(structure);
  }

  private static boolean isHardToLeave(Structure structure) {
    return structure.kind() == StructureKind.TUNNEL
        || structure.kind() == StructureKind.VIADUCT
        || structure.kind() == StructureKind.BRIDGE;
  }
}
