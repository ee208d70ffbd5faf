package org.quakebrake.core.station;

import java.time.Instant;

/**
 * What one station saw. It depends on the samples alone, never on how they were cut into frames.
 */
public sealed interface Observation permits Detection, Shaking, Fault {
  String station();

  /** The time of the newest sample that was used. */
  Instant at();
}
