package org.quakebrake.ejb.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import org.quakebrake.ejb.engine.EngineHost;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;

/**
 * Whether this node gets anything done: its engine can be reached, and its time does not all go to
 * collecting garbage. It tells the launcher by a file's time, which needs neither room on the disk
 * nor a free HTTP thread.
 */
@ApplicationScoped
public class Liveness {
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration STALLED = Duration.ofSeconds(10);
  private static final double MOST_COLLECTING = 0.8;

  @Inject private EngineHost engine;
  @Inject private Nodes nodes;
  @Inject private Node node;
  @Inject private Workers workers;
  @Inject private Clock clock;
  @Inject private MonotonicClock monotonic;
  @Inject private Stopwatch engineAnswered;
  @Inject private Stopwatch progressed;

  private long lookedNanos;
  private long collectedMs;

  public void start() {
    lookedNanos = monotonic.nanos();
    collectedMs = collectingMs();
    progressed.restart();
    workers.every(
        "engine-probe",
        PAUSE,
        () -> {
          engine.deciding();
          engineAnswered.restart();
        });
    workers.every("liveness", PAUSE, this::look);
  }

  public boolean live() {
    return !progressed.past(STALLED);
  }

  private void look() {
    long collected = collectingMs();
    boolean thrashing =
        collected - collectedMs > MOST_COLLECTING * monotonic.since(lookedNanos).toMillis();
    collectedMs = collected;
    lookedNanos = monotonic.nanos();
    // An engine may wait for a broker that has hung, which no restart of this node would mend.
    if (thrashing || !(engineAnswered.within(PAUSE.multipliedBy(3)) || !nodes.brokerUp())) {
      return;
    }
    progressed.restart();
    Path sign = node.home().resolve("run/progress");
    try {
      if (Files.exists(sign)) {
        Files.setLastModifiedTime(sign, FileTime.from(clock.instant()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The pauses alone: a collector's cycles run beside the application. */
  private static long collectingMs() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .filter(collector -> !collector.getName().endsWith("Cycles"))
        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
        .sum();
  }
}
