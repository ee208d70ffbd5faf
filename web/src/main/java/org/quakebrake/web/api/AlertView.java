package org.quakebrake.web.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.AffectedTrain;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.ejb.trigger.Trigger;

/** An alert as the API lists it. */
record AlertView(
    String id,
    Instant opened,
    Instant updated,
    Alert.State state,
    @Nullable ReleaseReason reason,
    @Nullable String mergedInto,
    @Nullable EstimateView estimate,
    @Nullable Double heldMagnitude,
    double damageRadiusKm,
    @Nullable Warning warning,
    List<AffectedTrain> trains,
    List<HoldView> holds) {
  /** One alert with its whole story. */
  record Whole(
      @JsonUnwrapped AlertView alert,
      List<EstimateView> estimates,
      List<OrderView> orders,
      List<Trigger> triggers) {}

  static AlertView of(Alert alert, List<Hold> holds) {
    return new AlertView(
        alert.id(),
        alert.opened(),
        alert.updated(),
        alert.state(),
        alert.reason(),
        alert.mergedInto(),
        alert.estimate() == null ? null : EstimateView.of(alert.estimate()),
        alert.heldMagnitude(),
        alert.damageRadiusKm(),
        alert.warning(),
        alert.trains(),
        holds.stream().map(HoldView::of).toList());
  }
}
