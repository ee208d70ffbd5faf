/** The alerts' stored shaking along the track, and the amplification of the ground. */
package org.quakebrake.ejb.shaking;
