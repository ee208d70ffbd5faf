package org.quakebrake.ejb.drill;

/**
 * The CDI event, on every node, when a drill takes the stations over or gives them back, and before
 * a reset.
 */
public record DrillChanged() {}
