/** The Plan page: how well the stations protect the server's own railway. */
package org.quakebrake.web.planning;
