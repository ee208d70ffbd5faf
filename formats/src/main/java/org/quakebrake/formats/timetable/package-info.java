/** Reads GTFS and GTFS-Realtime feeds. */
package org.quakebrake.formats.timetable;
