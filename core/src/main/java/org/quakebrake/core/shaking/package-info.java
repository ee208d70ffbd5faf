/**
 * The shaking on every kilometre of track: a source's prediction, corrected by the ground's
 * amplification and by what the stations measure. All amplitudes in here are base-10 logarithms of
 * gal, unless their names give a unit.
 */
package org.quakebrake.core.shaking;
