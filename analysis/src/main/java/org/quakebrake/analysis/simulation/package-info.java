/** Runs records through the engine with no server, on the records' own time. */
package org.quakebrake.analysis.simulation;
