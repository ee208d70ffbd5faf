package org.quakebrake.ejb.engine;

import org.quakebrake.ejb.node.QuietLog;

/** A defect that one input runs into must not cost the next one its stop. */
final class Defects {
  private static final QuietLog LOG = new QuietLog(Defects.class);

  private Defects() {}

  /** Runs {@code step}, and returns whether it came to its end. */
  static boolean contained(Runnable step) {
    try {
      step.run();
      return true;
    } catch (RuntimeException e) {
      report("one input", e);
      return false;
    }
  }

  static void report(String what, RuntimeException cause) {
    LOG.failed("The engine failed on " + what + ", and carries on", cause);
  }
}
