/** miniSEED 2 and 3 records, the format in which seismic networks send and keep their data. */
package org.quakebrake.formats.miniseed;
