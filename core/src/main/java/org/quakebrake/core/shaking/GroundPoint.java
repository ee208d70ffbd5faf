package org.quakebrake.core.shaking;

import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.UnitVector;

/** A stretch's or a station's place, with its ground's gain and the scatter that is its own. */
record GroundPoint(UnitVector place, double gain, double scatter) {
  GroundPoint(Position position, SiteAmplification.Gain ground) {
    this(UnitVector.of(position), ground.mean(), ground.scatter());
  }
}
