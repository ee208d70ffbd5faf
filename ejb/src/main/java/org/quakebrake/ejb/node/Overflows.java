package org.quakebrake.ejb.node;

import io.micrometer.core.instrument.Counter;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.quakebrake.core.input.WireName;

/** Knows which of this node's queues have lately reached their bounds. */
@ApplicationScoped
public class Overflows {
  private static final Duration REMEMBERED = Duration.ofMinutes(1);

  /** The queues in memory that can fill. Each says what it does at its bound. */
  public enum Queue implements WireName {
    FRAMES,
    OBSERVATIONS,
    INPUTS,
    JOURNAL,
    WAVEFORMS
  }

  @Inject private Meters meters;
  @Inject private MonotonicClock monotonic;

  private final Map<Queue, Long> reachedNanos = new ConcurrentHashMap<>();

  @PostConstruct
  void startAtZero() {
    Stream.of(Queue.values()).forEach(this::counter);
  }

  public void reached(Queue queue) {
    reachedNanos.put(queue, monotonic.nanos());
    counter(queue).increment();
  }

  /** Those that reached their bound within the last minute. */
  public List<Queue> recent() {
    return reachedNanos.entrySet().stream()
        .filter(entry -> monotonic.since(entry.getValue()).compareTo(REMEMBERED) < 0)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private Counter counter(Queue queue) {
    return Counter.builder("quakebrake.queue.overflows")
        .tag("queue", queue.wireName())
        .description("Times that a queue in memory was at its bound")
        .register(meters.registry());
  }
}
