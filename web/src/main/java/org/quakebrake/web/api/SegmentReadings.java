package org.quakebrake.web.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.engine.Situation;

/**
 * Remembers which version of a segment each login was shown with its holds. A release that names
 * only those holds is then as safe as one that names the version (rule 11).
 */
@ApplicationScoped
public class SegmentReadings {
  private static final int REMEMBERED = 20_000;

  /** Below every version. */
  private static final long OUTDATED = -1;

  private record Reader(String login, String segment) {}

  private record Reading(Set<String> holds, long version) {}

  @Inject Clock clock;

  private final Map<Reader, Reading> readings = new LinkedHashMap<>();
  private Instant since = Instant.EPOCH;

  void begin(@Observes @Initialized(ApplicationScoped.class) Object application) {
    since = clock.instant();
  }

  /** Notes the held segments of which {@code shown} says that the login now sees the holds. */
  synchronized void served(
      String login, Situation situation, Predicate<Situation.SegmentState> shown) {
    for (Situation.SegmentState state : situation.segments()) {
      if (!state.holds().isEmpty() && shown.test(state)) {
        Reader reader = new Reader(login, state.segment());
        readings.remove(reader);
        readings.put(
            reader,
            new Reading(
                state.holds().stream().map(Hold::id).collect(Collectors.toSet()),
                situation.versions().of(state.segment())));
      }
    }
    while (readings.size() > REMEMBERED) {
      readings.remove(readings.keySet().iterator().next());
    }
  }

  /**
   * The version that a release by these holds answers. Holds from before this node began may have
   * been read before it did.
   */
  synchronized long versionSeen(String login, String segment, List<String> holds, Situation now) {
    Reading reading = readings.get(new Reader(login, segment));
    if (reading != null && holds.containsAll(reading.holds())) {
      boolean sawNewer =
          now.segments().stream()
              .filter(state -> state.segment().equals(segment))
              .flatMap(state -> state.holds().stream())
              .anyMatch(hold -> holds.contains(hold.id()) && !reading.holds().contains(hold.id()));
      return sawNewer ? now.versions().of(segment) : reading.version();
    }
    boolean older =
        now.segments().stream()
            .flatMap(state -> state.holds().stream())
            .anyMatch(hold -> holds.contains(hold.id()) && hold.began().isBefore(since));
    return older ? OUTDATED : now.versions().of(segment);
  }

  /** After a refusal, which shows the segment as it is. */
  synchronized void forget(String login, String segment) {
    readings.remove(new Reader(login, segment));
  }
}
