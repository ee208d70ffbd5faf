package org.quakebrake.core.engine;

import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;

/** Where the engine's results go. It calls these on its own thread, so none may block for long. */
public interface Outputs {
  /** Sends an order to train control, for the first time or again. */
  void send(Order order);

  void send(Heartbeat heartbeat);

  /**
   * Stores entries in the order given. When an {@link Entry.OfOrder} with an unsent release is
   * safely stored, the engine must be told, and only then does it send the release.
   */
  void journal(Entry entry);

  /** Tells of a defect that the engine met, and went on after. */
  default void failed(String what, RuntimeException cause) {
    System.getLogger(Outputs.class.getName()).log(System.Logger.Level.ERROR, what, cause);
  }

  /** Runs a step whose failure must not cost the others their turn, and says whether it ended. */
  default boolean contain(String what, Runnable step) {
    try {
      step.run();
      return true;
    } catch (RuntimeException e) {
      failed(what, e);
      return false;
    }
  }
}
