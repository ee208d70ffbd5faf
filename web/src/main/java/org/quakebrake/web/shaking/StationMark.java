package org.quakebrake.web.shaking;

import org.quakebrake.core.geo.Position;

/**
 * A station, and the peak that it measured.
 *
 * @param passed whether the shaking has passed it; until then the peak is a lower bound
 * @param reading the peak as it is written, with its unit
 */
public record StationMark(
    String name, Position position, double peakGal, boolean passed, String reading) {}
