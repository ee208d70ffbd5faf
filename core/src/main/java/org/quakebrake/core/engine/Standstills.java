package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.timetable.Standstill;

/** Says which segments stand or have stood in a published situation. A restricted one runs. */
public final class Standstills {
  private Standstills() {}

  public static List<Standstill> in(Situation situation) {
    List<Standstill> stops = new ArrayList<>(situation.endedStandstills());
    for (Situation.SegmentState state : situation.segments()) {
      Stream<Instant> ordered =
          Stream.ofNullable(state.order())
              .map(Delivery::order)
              .filter(order -> order.kind() == Order.Kind.STOP)
              .map(Order::issued);
      Stream.concat(ordered, state.holds().stream().map(Hold::began))
          .min(Instant::compareTo)
          .filter(since -> state.stopped() && !state.restricted())
          .ifPresent(since -> stops.add(new Standstill(state.segment(), since, null)));
    }
    return stops;
  }
}
