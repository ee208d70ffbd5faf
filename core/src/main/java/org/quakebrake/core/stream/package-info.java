/**
 * Turns a station's frames into gapless samples for detection. It puts them in order, finds faults,
 * and keeps the station's health and each trigger's waveform.
 */
package org.quakebrake.core.stream;
