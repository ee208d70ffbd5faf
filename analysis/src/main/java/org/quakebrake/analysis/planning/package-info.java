/**
 * How well a network of stations protects a railway over the years, and where more should go.
 * {@code HistorySources} gives the earthquakes and their rates, {@code QuickEngine} stands in for
 * the engine on tens of thousands of them, and {@code NetworkPlanner} puts the plan together.
 */
package org.quakebrake.analysis.planning;
