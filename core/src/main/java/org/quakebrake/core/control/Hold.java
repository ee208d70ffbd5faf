package org.quakebrake.core.control;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reason for one segment to stand.
 *
 * @param alert missing in a dispatcher's hold, and where late data showed the shaking
 * @param evidence why it began
 * @param sArrival when the S wave is expected at the segment
 * @param predictedGal the shaking that is expected there
 * @param manual whether only a dispatcher can lift it now
 * @param reviews what each release rule last found
 * @param lift missing while the hold stands
 * @param assessed whether its shaking has been put to the inspection table, so that its segment's
 *     tasks are all that it calls for
 */
public record Hold(
    String id,
    String segment,
    @Nullable String alert,
    StopReason reason,
    Instant began,
    Evidence evidence,
    @Nullable Instant sArrival,
    @Nullable Double predictedGal,
    @Nullable Measured measured,
    boolean manual,
    List<Review> reviews,
    @Nullable Lift lift,
    boolean assessed) {
  /** One that has not been assessed. */
  public Hold(
      String id,
      String segment,
      @Nullable String alert,
      StopReason reason,
      Instant began,
      Evidence evidence,
      @Nullable Instant sArrival,
      @Nullable Double predictedGal,
      @Nullable Measured measured,
      boolean manual,
      List<Review> reviews,
      @Nullable Lift lift) {
    this(
        id,
        segment,
        alert,
        reason,
        began,
        evidence,
        sArrival,
        predictedGal,
        measured,
        manual,
        reviews,
        lift,
        false);
  }

  public boolean stands() {
    return lift == null;
  }
}
