package org.quakebrake.core.protection;

import java.util.List;

/**
 * What the stations show of the ground at one segment.
 *
 * @param doubts why they do not show that the shaking has passed harmlessly
 * @param measuredCalm whether its wayside stations watched the shaking pass below the limit
 */
public record GroundState(double limitGal, List<Objection> doubts, boolean measuredCalm) {}
