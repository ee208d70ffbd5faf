/** Reads station lists: CSV and StationXML. */
package org.quakebrake.formats.station;
