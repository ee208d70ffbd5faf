/**
 * Measures detection, estimates, stops and releases on labelled records, cross-validated by
 * earthquake.
 */
package org.quakebrake.analysis.evaluation;
