package org.quakebrake.core.alert;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.input.WireName;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.warning.Warning;

/**
 * One earthquake, as far as it is known at {@code updated}.
 *
 * @param damageRadiusKm how far from the epicentre segments are stopped, uncertainty included
 * @param picks each station's newest detection
 * @param warning JMA's newest telegram about it
 * @param trains the trains in its segments when those were stopped
 * @param reason why it was cancelled
 * @param mergedInto the alert that it turned out to be part of
 * @param heldMagnitude the largest magnitude on which one of its holds rests, if above the estimate
 */
public record Alert(
    String id,
    Instant opened,
    Instant updated,
    State state,
    @Nullable SourceEstimate estimate,
    double damageRadiusKm,
    List<Detection> picks,
    @Nullable Warning warning,
    List<AffectedTrain> trains,
    @Nullable ReleaseReason reason,
    @Nullable String mergedInto,
    @Nullable Double heldMagnitude) {

  /** How far an alert has got. */
  public enum State implements WireName {
    /** Shaking may still come, or one of its holds stands. */
    ACTIVE,
    /** It was noise, or the rules lifted all its holds as needless. */
    CANCELLED,
    /** It is over: it stopped nothing, or a dispatcher released its last segments. */
    CLOSED
  }
}
