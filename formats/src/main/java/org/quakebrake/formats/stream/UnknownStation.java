package org.quakebrake.formats.stream;

import java.time.Instant;

/** A sender that is not in the station list, and whose frames were therefore ignored. */
public record UnknownStation(String station, Instant lastHeard, long frames) {}
