package org.quakebrake.ejb.node;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Holds messages back until the node has started. Payara delivers them while it is still creating
 * the start-up singletons, and a listener that touched one then could deadlock with the deployment.
 */
@ApplicationScoped
public class StartupGate {
  /** A deployment that fails never opens, and must not keep its listeners' threads for ever. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

  private final CountDownLatch opened = new CountDownLatch(1);

  public void open() {
    opened.countDown();
  }

  public void await() {
    try {
      if (!opened.await(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
        throw new IllegalStateException("The node has not started");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
