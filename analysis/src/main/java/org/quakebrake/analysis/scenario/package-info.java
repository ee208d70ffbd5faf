/**
 * Made-up earthquakes of any size and place, and what each station would record of them. The same
 * scenario and seed always give the same samples.
 */
package org.quakebrake.analysis.scenario;
