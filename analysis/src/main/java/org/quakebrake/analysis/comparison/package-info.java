/**
 * Runs the same earthquakes through the engine with two sets of settings, and tells the difference.
 */
package org.quakebrake.analysis.comparison;
