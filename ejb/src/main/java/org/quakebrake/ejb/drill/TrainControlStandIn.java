package org.quakebrake.ejb.drill;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.messaging.Inbox;
import org.quakebrake.ejb.messaging.Input;

/** Acknowledges orders in a drill that has no train control of its own. */
@ApplicationScoped
public class TrainControlStandIn {
  @Inject private Situations situations;
  @Inject private Inbox inbox;

  void acknowledge() {
    for (Situation.SegmentState segment : situations.current().segments()) {
      Delivery delivery = segment.order();
      if (delivery != null && delivery.sent() != null && delivery.acknowledged() == null) {
        inbox.send(new Input.Acknowledged(delivery.order().id(), null));
      }
    }
  }
}
