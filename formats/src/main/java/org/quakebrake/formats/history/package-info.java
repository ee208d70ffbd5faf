/** Reads catalogues of past earthquakes. */
package org.quakebrake.formats.history;
