/** Reads seismic records from files, archives and folders. */
package org.quakebrake.formats.recording;
