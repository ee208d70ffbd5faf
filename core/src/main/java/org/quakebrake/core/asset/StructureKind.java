package org.quakebrake.core.asset;

import org.quakebrake.core.input.WireName;

/** What carries or surrounds the track, as the inspection table tells it apart. */
public enum StructureKind implements WireName {
  /** Plain track, and any listed structure of no other kind. */
  TRACK,
  VIADUCT,
  BRIDGE,
  TUNNEL,
  /** An embankment or a cutting. */
  SLOPE,
  STATION
}
