package org.quakebrake.ejb.engine;

import static org.quakebrake.ejb.engine.Defects.contained;

import java.time.Instant;
import java.util.UUID;
import java.util.logging.Logger;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.core.station.Observation;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.node.HighWaterMark;

/** One unbroken spell as the deciding node, with an engine of its own. No input waits here. */
final class LeaderSession {
  private static final Logger LOG = Logger.getLogger(LeaderSession.class.getName());

  private final String id = UUID.randomUUID().toString();
  private final Engine engine;
  private final Recovery recovery;
  private final Runnable sendStops;

  /** Until recovery the railway may be an old copy, so what was judged on it is judged again. */
  private final WaitingInputs judgedEarly;

  private boolean railwayChanged;

  LeaderSession(Engine engine, Recovery recovery, WaitingInputs judgedEarly, Runnable sendStops) {
    this.engine = engine;
    this.recovery = recovery;
    this.judgedEarly = judgedEarly;
    this.sendStops = sendStops;
  }

  String id() {
    return id;
  }

  Engine engine() {
    return engine;
  }

  void railwayChanged() {
    railwayChanged = true;
  }

  /** Tells the engine anything but a dispatcher's action, which needs an answer. */
  void tell(Input input, Instant now) {
    if (input instanceof Input.Observed observed) {
      for (Observation observation : observed.observations()) {
        contained(() -> engine.observe(observation, now));
        sendStops.run();
      }
      keepUntilRecovery(input);
    } else if (input instanceof Input.Warned warned) {
      contained(() -> engine.warn(warned.warning(), now));
      keepUntilRecovery(input);
    } else if (input instanceof Input.Acknowledged acknowledged) {
      contained(() -> acknowledge(acknowledged, now));
    } else if (input instanceof Input.Stored stored) {
      stored.releases().forEach(release -> contained(() -> engine.stored(release, now)));
      recovery.stored(stored.marks());
    }
  }

  void tick(Instant now, boolean databaseUp) {
    engine.setStorageUp(databaseUp);
    if (railwayChanged) {
      railwayChanged = false;
      judgedEarly.drain().forEach(input -> tell(input, now));
    }
    contained(() -> recovery.poll(databaseUp, found -> contained(() -> recover(found, now))));
    contained(() -> engine.tick(now));
  }

  private void acknowledge(Input.Acknowledged answer, Instant now) {
    String system = answer.system();
    if (system == null) {
      engine.acknowledge(answer.order(), now);
    } else {
      engine.acknowledge(answer.order(), system, now);
    }
  }

  private void keepUntilRecovery(Input input) {
    if (!recovery.holdsAreBack()) {
      judgedEarly.add(input);
    }
  }

  private void recover(Recovered found, Instant now) {
    if (found.fromBackup()) {
      engine.continueAfter(HighWaterMark.afterALostServer(now));
    }
    engine.recover(found, now);
    judgedEarly.drain();
    LOG.info(
        "Recovered " + found.alerts().size() + " alerts and " + found.holds().size() + " holds");
    if (found.fromBackup()) {
      LOG.warning("The database came from a backup: every segment stands until it is released");
    }
  }
}
