package org.quakebrake.core.shaking;

import java.time.Instant;
import org.quakebrake.core.control.Evidence;

/**
 * The stretch of a segment that is most likely to reach its limit.
 *
 * @param gal the median estimate there
 * @param sArrival when S is expected at the segment's nearest stretch
 */
public record SegmentRisk(
    Stretch stretch, double chance, double gal, double limitGal, Instant sArrival) {

  /** Adds the facts that name the stretch and the chance. */
  public Evidence describe(Evidence evidence) {
    return evidence
        // Outwards to tenths, so that a stretch of a few metres still reads as one.
        .with("km_from", Math.floor(10 * stretch.kmFrom() + 1e-6) / 10)
        .with("km_to", Math.ceil(10 * stretch.kmTo() - 1e-6) / 10)
        .with("chance", Math.min(99, 100 * chance))
        .with("gal", gal)
        .with("limit", limitGal);
  }
}
