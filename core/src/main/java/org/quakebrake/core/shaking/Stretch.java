package org.quakebrake.core.shaking;

import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.Segment;

/** At most one kilometre of a segment, between two kilometre posts; {@code kmFrom} is the lower. */
public record Stretch(Segment segment, double kmFrom, double kmTo, Position centre) {}
