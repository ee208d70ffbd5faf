package org.quakebrake.ejb.drill;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quakebrake.ejb.trigger.Trigger;

/**
 * What is stored of one earthquake's waveforms, without their samples.
 *
 * @param triggers by station, earliest first; only of stations that are listed and have a waveform
 * @param calm the listed stations with no waveform that are taken to have been at rest
 * @param pieces how many pieces of waveform there are, of about four seconds each
 * @param lastPiece when the last of them begins
 */
public record StoredEarthquake(
    Map<String, List<Trigger>> triggers,
    Set<String> calm,
    long pieces,
    Instant firstOnset,
    Instant lastPiece) {}
