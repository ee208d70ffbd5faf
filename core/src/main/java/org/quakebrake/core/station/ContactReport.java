package org.quakebrake.core.station;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the program beside a sensor says of itself, every second.
 *
 * @param sent the time by its own clock
 * @param reason why its contact is open; null while it is closed
 * @param needsReset whether only a reset can close the contact
 * @param backlogBytes how much it has kept through an outage, and has yet to send
 */
public record ContactReport(
    String station, Instant sent, @Nullable String reason, boolean needsReset, long backlogBytes) {}
