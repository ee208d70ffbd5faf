/** Reads the early-warning telegrams of the Japan Meteorological Agency. */
package org.quakebrake.formats.warning;
