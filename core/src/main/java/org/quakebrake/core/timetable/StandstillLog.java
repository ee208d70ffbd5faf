package org.quakebrake.core.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The segments that stand, and those whose trains may still be late from having stood. */
public final class StandstillLog {
  /** Longer than a released train needs to end its run. */
  private static final Duration KEPT = Duration.ofHours(12);

  private static final int MOST_ENDED = 5000;

  private final Map<String, Standstill> standing = new LinkedHashMap<>();
  private final Deque<Standstill> ended = new ArrayDeque<>();

  /** Notes a stop. A segment that stands already keeps its first time. */
  public void stopped(String segment, Instant since) {
    standing.putIfAbsent(segment, new Standstill(segment, since, null));
  }

  /** Notes that every segment but these runs from {@code now} on. */
  public void releasedAllBut(Collection<String> stillStopped, Instant now) {
    for (Standstill stop : List.copyOf(standing.values())) {
      if (!stillStopped.contains(stop.segment())) {
        standing.remove(stop.segment());
        ended.add(new Standstill(stop.segment(), stop.from(), now));
      }
    }
    while (ended.size() > MOST_ENDED || oldestEndedBefore(now.minus(KEPT))) {
      ended.remove();
    }
  }

  public List<Standstill> all() {
    return Stream.concat(ended.stream(), standing.values().stream()).toList();
  }

  private boolean oldestEndedBefore(Instant time) {
    Instant until = ended.isEmpty() ? null : ended.element().until();
    return until != null && until.isBefore(time);
  }
}
