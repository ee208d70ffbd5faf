package org.quakebrake.core.asset;

import org.quakebrake.core.input.Phrase;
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
  STATION;

  public Phrase phrase() {
    return switch (this) {
      case TRACK -> Phrase.of("kind.track");
      case VIADUCT -> Phrase.of("kind.viaduct");
      case BRIDGE -> Phrase.of("kind.bridge");
      case TUNNEL -> Phrase.of("kind.tunnel");
      case SLOPE -> Phrase.of("kind.slope");
      case STATION -> Phrase.of("kind.station");
    };
  }
}
