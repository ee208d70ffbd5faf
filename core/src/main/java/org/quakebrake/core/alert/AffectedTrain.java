package org.quakebrake.core.alert;

import org.quakebrake.core.geo.Position;

/**
 * A train in a stopped segment.
 *
 * @param secondsToS from the stop order to the S wave; 0 if the wave came first
 * @param speedAtSKmH its speed when the wave arrives, if it brakes at the set rate
 */
public record AffectedTrain(
    String trip,
    String name,
    String segment,
    Position position,
    double speedKmH,
    double secondsToS,
    double speedAtSKmH) {}
