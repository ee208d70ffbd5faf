package org.quakebrake.web.planning;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.planning.NetworkPlan;
import org.quakebrake.analysis.planning.NetworkPlanner;
import org.quakebrake.analysis.planning.PlanRequest;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/** One plan, while it is worked out in the background and afterwards. Thread-safe. */
final class PlanJob {
  private static final Logger LOG = Logger.getLogger(PlanJob.class.getName());

  /** The work rests for as long as it has run, so it takes half a core at most. */
  private static final Duration TURN = Duration.ofMillis(20);

  final RailwayConfiguration railway;
  final PlanRequest request;
  private volatile double share;
  private volatile @Nullable NetworkPlan plan;
  private volatile @Nullable Phrase refusal;
  private volatile boolean ended;
  private long turnBeganNanos = System.nanoTime();

  PlanJob(RailwayConfiguration railway, PlanRequest request) {
    this.railway = railway;
    this.request = request;
  }

  /** Gives up once the node is {@code closing}. */
  void run(BooleanSupplier closing) {
    try {
      plan = NetworkPlanner.plan(railway, request, done -> advance(done, closing));
    } catch (BadInputException e) {
      refusal = e.phrase();
    } catch (RuntimeException e) {
      LOG.log(closing.getAsBoolean() ? Level.FINE : Level.WARNING, "A plan failed", e);
    } finally {
      ended = true;
    }
  }

  private void advance(double done, BooleanSupplier closing) {
    share = done;
    if (closing.getAsBoolean()) {
      throw new CancellationException("The node is ending");
    }
    if (System.nanoTime() - turnBeganNanos >= TURN.toNanos()) {
      LockSupport.parkNanos(TURN.toNanos());
      turnBeganNanos = System.nanoTime();
    }
  }

  int percent() {
    return (int) (100 * share);
  }

  boolean hasEnded() {
    return ended;
  }

  boolean hasFailed() {
    return ended && plan == null && refusal == null;
  }

  Optional<NetworkPlan> plan() {
    return Optional.ofNullable(plan);
  }

  Optional<Phrase> refusal() {
    return Optional.ofNullable(refusal);
  }
}
