/**
 * Reads a railway's segments from GeoJSON, joining and cutting its lines where they are not
 * segments yet.
 */
package org.quakebrake.formats.line;
