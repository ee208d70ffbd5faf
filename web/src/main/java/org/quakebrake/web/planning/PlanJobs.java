package org.quakebrake.web.planning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.quakebrake.analysis.planning.PlanRequest;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.ejb.node.Workers;

/**
 * Works out this node's plans one at a time, on a thread that gives way to the engine. Viewers who
 * ask the same share one.
 */
@ApplicationScoped
public class PlanJobs {
  private static final int KEPT = 4;

  @Inject private Workers workers;

  private final Deque<PlanJob> jobs = new ArrayDeque<>();
  private final Semaphore turn = new Semaphore(1, true);

  /** Empty while too many are unfinished. */
  synchronized Optional<PlanJob> start(RailwayConfiguration railway, PlanRequest request) {
    jobs.removeIf(job -> job.hasFailed() || (job.hasEnded() && !job.railway.equals(railway)));
    for (PlanJob job : jobs) {
      if (job.railway.equals(railway) && job.request.equals(request)) {
        return Optional.of(job);
      }
    }
    if (jobs.size() == KEPT) {
      if (!jobs.element().hasEnded()) {
        return Optional.empty();
      }
      jobs.remove();
    }
    PlanJob job = new PlanJob(railway, request);
    jobs.add(job);
    workers.once(
        "plan",
        () -> {
          turn.acquire();
          try {
            workers.givingWay(() -> job.run(workers::closed));
          } finally {
            turn.release();
          }
        });
    return Optional.of(job);
  }
}
