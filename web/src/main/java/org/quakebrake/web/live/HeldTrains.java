package org.quakebrake.web.live;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.engine.Standstills;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.ejb.railway.ReferenceData;

/**
 * The trains that were in each stopped segment when it was stopped. They stay until its release.
 */
@ApplicationScoped
public class HeldTrains {
  @Inject ReferenceData reference;

  private Map<String, List<Train>> byStopOrder = Map.of();

  /** By segment. */
  synchronized Map<String, List<Train>> of(Situation situation) {
    Map<String, List<Train>> stillHeld = new HashMap<>();
    Map<String, List<Train>> bySegment = new HashMap<>();
    for (Situation.SegmentState state : situation.segments()) {
      Delivery delivery = state.order();
      if (state.stopped()
          && !state.restricted()
          && delivery != null
          && delivery.order().kind() == Order.Kind.STOP) {
        Order stop = delivery.order();
        List<Train> trains =
            Objects.requireNonNullElseGet(
                byStopOrder.get(stop.id()), () -> caughtBy(stop, situation));
        stillHeld.put(stop.id(), trains);
        bySegment.put(stop.segment(), trains);
      }
    }
    byStopOrder = stillHeld;
    return bySegment;
  }

  /** The trains, as the stops that stand have left them. */
  Traffic traffic(Situation situation) {
    return reference.traffic().heldBy(Standstills.in(situation));
  }

  private List<Train> caughtBy(Order stop, Situation situation) {
    return traffic(situation).trainsAt(stop.issued()).stream()
        .filter(train -> stop.segment().equals(train.segment()))
        .toList();
  }
}
