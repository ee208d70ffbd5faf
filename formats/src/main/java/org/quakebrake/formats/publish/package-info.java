/** Alerts in the formats that others read: CAP, QuakeML and GTFS-Realtime. */
package org.quakebrake.formats.publish;
