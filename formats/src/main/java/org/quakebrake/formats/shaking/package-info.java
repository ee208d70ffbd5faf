/** The table of site amplification. */
package org.quakebrake.formats.shaking;
