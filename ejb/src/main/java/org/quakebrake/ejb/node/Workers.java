package org.quakebrake.ejb.node;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedThreadFactory;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Background jobs. Each has a thread of its own, so one that hangs holds up no other. */
@ApplicationScoped
public class Workers {
  private static final Logger LOG = Logger.getLogger(Workers.class.getName());

  /** One round of a job. It may wait for work. */
  @FunctionalInterface
  public interface Job {
    void run() throws InterruptedException;
  }

  @Resource private ManagedThreadFactory factory;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final ExecutorService yielding = Executors.newCachedThreadPool(this::yieldingThread);
  private volatile boolean closed;

  /** Runs {@code job} now, and again after each {@code pause}, also if it has failed. */
  public void every(String name, Duration pause, Job job) {
    start(name, () -> repeat(name, pause, job));
  }

  /** Runs {@code job} once, in the background. */
  public void once(String name, Job job) {
    start(name, job);
  }

  /**
   * Runs {@code work} on a thread that gives way to all others, and waits for it. A thread may
   * lower its priority with the operating system, but not raise it again, so the caller's will not
   * do.
   */
  public void givingWay(Runnable work) {
    try {
      yielding.submit(work).get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The node is ending", e);
    }
  }

  public boolean closed() {
    return closed;
  }

  /** Ends every job. */
  @PreDestroy
  public void close() {
    closed = true;
    threads.forEach(Thread::interrupt);
    // An interrupt would close H2's file.
    yielding.shutdown();
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
  private Thread yieldingThread(Runnable work) {
    Thread thread = factory.newThread(work);
    thread.setName("quakebrake-giving-way");
    thread.setPriority(Thread.MIN_PRIORITY);
    return thread;
  }

  private void start(String name, Job job) {
    Thread thread =
        factory.newThread(
            () -> {
              try {
                job.run();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              } catch (RuntimeException e) {
                LOG.log(Level.SEVERE, "The job '" + name + "' failed", e);
              } finally {
                threads.remove(Thread.currentThread());
              }
            });
    thread.setName("quakebrake-" + name);
    threads.add(thread);
    thread.start();
  }

  private void repeat(String name, Duration pause, Job job) throws InterruptedException {
    boolean failing = false;
    while (!closed) {
      try {
        job.run();
        failing = false;
      } catch (RuntimeException e) {
        if (!failing && !closed) {
          LOG.log(Level.WARNING, "The job '" + name + "' failed, and will be tried again", e);
        }
        failing = true;
      }
      Thread.sleep(Math.max(pause.toMillis(), failing ? 200 : 0));
    }
  }
}
