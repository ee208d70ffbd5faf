/** Plays the stored alerts again with other settings, in an engine of its own. */
package org.quakebrake.ejb.comparison;
