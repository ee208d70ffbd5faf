package org.quakebrake.web.live;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Remembers each cause from when it appears until it is acknowledged, even if it ends in between. A
 * cause that lasts is not raised a second time.
 */
final class AlarmLatch<T> {
  /** A cause that awaits acknowledgement. Its time only rises, even if the clock is set back. */
  record Raised<T>(String key, Instant at, T cause) {}

  private final Map<String, Raised<T>> pending = new LinkedHashMap<>();
  private final int capacity;
  private Set<String> present = Set.of();
  private Instant newest = Instant.MIN;

  /** Past {@code capacity} causes that nobody acknowledged, the oldest are forgotten. */
  AlarmLatch(int capacity) {
    this.capacity = capacity;
  }

  synchronized void see(Map<String, T> causes, Instant now) {
    if (!present.containsAll(causes.keySet())) {
      newest = now.isAfter(newest) ? now : newest.plusMillis(1);
    }
    causes.forEach(
        (key, cause) -> {
          if (!present.contains(key)) {
            pending.remove(key);
            pending.put(key, new Raised<>(key, newest, cause));
          }
        });
    present = Set.copyOf(causes.keySet());
    while (pending.size() > capacity) {
      pending.remove(pending.keySet().iterator().next());
    }
  }

  /** Oldest first. */
  synchronized List<Raised<T>> pending() {
    return List.copyOf(pending.values());
  }

  /** Acknowledges what was raised up to {@code seen}, and no more; returns the keys. */
  synchronized List<String> acknowledgeUpTo(Instant seen) {
    List<String> keys =
        pending.values().stream()
            .filter(raised -> !raised.at().isAfter(seen))
            .map(Raised::key)
            .toList();
    acknowledge(keys);
    return keys;
  }

  synchronized void acknowledge(List<String> keys) {
    keys.forEach(pending::remove);
  }
}
