/** What an instructor asks of a drill, and the frames that the stations then send. */
package org.quakebrake.analysis.drill;
