package org.quakebrake.web.shaking;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;

/**
 * A train, and the time that it has or had before the S wave.
 *
 * @param held whether it is in a stopped segment
 * @param arrivalMs when the wave reaches it, for a countdown; missing once the earthquake is over
 * @param secondsToS from now during a countdown, else from the stop order
 */
public record TrainWarning(
    String name,
    String segment,
    Position position,
    boolean held,
    @Nullable Long arrivalMs,
    double secondsToS) {}
