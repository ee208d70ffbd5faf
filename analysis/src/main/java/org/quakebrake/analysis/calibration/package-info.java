/**
 * Fits the coefficients and thresholds to records of known earthquakes and to recordings of noise.
 * {@link org.quakebrake.analysis.calibration.Calibration} is the way in.
 */
package org.quakebrake.analysis.calibration;
