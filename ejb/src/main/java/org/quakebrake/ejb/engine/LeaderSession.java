package org.quakebrake.ejb.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.core.station.Observation;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.node.QuietLog;

/** One unbroken spell as the deciding node, with an engine of its own. */
final class LeaderSession {
  private static final Logger LOG = Logger.getLogger(LeaderSession.class.getName());
  private static final QuietLog FAILURES = new QuietLog(LeaderSession.class);

  private final Engine engine;
  private final Runnable sendStops;
  private final List<Input> early = new ArrayList<>();
  private @Nullable Recovery recovery;
  private Instant patientUntil;

  /**
   * Until {@code patientUntil}, observations wait for the recovery, as long as the database is up.
   */
  LeaderSession(Engine engine, Recovery recovery, Runnable sendStops, Instant patientUntil) {
    this.sendStops = sendStops;
    this.patientUntil = patientUntil;
    this.engine = engine;
    this.recovery = recovery;
  }

  Engine engine() {
    return engine;
  }

  /** Tells the engine anything but a dispatcher's action, which needs an answer. */
  void tell(Input input, Instant now) {
    if (input instanceof Input.Observed && now.isBefore(patientUntil)) {
      early.add(input);
    } else if (input instanceof Input.Observed observed) {
      for (Observation observation : observed.observations()) {
        guarded(() -> engine.observe(observation, now));
        sendStops.run();
      }
    } else if (input instanceof Input.Warned warned) {
      guarded(() -> engine.warn(warned.warning(), now));
    } else if (input instanceof Input.Acknowledged acknowledged) {
      guarded(() -> engine.acknowledge(acknowledged.order(), now));
    } else if (input instanceof Input.Stored stored) {
      stored.releases().forEach(release -> guarded(() -> engine.stored(release, now)));
      if (recovery != null) {
        recovery.stored(stored.marks());
      }
    }
  }

  void tick(Instant now, boolean databaseUp) {
    engine.setStorageUp(databaseUp);
    Recovered found = recovery == null ? null : recovery.poll(now, databaseUp).orElse(null);
    if (found != null) {
      engine.recover(found, now);
      recovery = null;
      LOG.info(
          "Recovered "
              + found.alerts().size()
              + " active alerts and "
              + found.holds().size()
              + " holds");
    }
    if (recovery == null || !databaseUp || !now.isBefore(patientUntil)) {
      patientUntil = Instant.MIN;
      early.forEach(input -> tell(input, now));
      early.clear();
    }
    engine.tick(now);
  }

  /** A defect that one observation runs into must not cost the next one its stop. */
  static void guarded(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      FAILURES.failed("The engine failed on one input, and carries on with the next", e);
    }
  }
}
