/** The map and the profiles of the shaking along the track, on an alert's page. */
package org.quakebrake.web.shaking;
