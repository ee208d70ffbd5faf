/**
 * The program beside a sensor. The thread that reads the sensor also decides; the relay, the disk,
 * the broker and the output each have a thread of their own, so that none can delay a stop.
 */
package org.quakebrake.cli.station;
