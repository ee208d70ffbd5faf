package org.quakebrake.ejb.notification;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.inspection.InspectionTask;

/** Notices each new threat to a segment where crews are out, although it already stands. */
final class CrewWatch {
  /** One earthquake threatens a segment through each of its stations in turn. */
  private static final Duration SAME_EARTHQUAKE = Duration.ofSeconds(30);

  /** Segments that are threatened this soon after a warning share the next one. */
  private static final Duration BETWEEN_WARNINGS = Duration.ofSeconds(1);

  private record Warned(long atNs, Set<String> alerts) {}

  private final Map<String, Instant> threats = new HashMap<>();
  private final Map<String, Warned> warned = new HashMap<>();
  private final Map<String, Announcement.Threatened> untold = new LinkedHashMap<>();
  private Set<String> running = Set.of();
  private @Nullable Long lastWarningNs;

  Optional<Announcement> review(Situation situation, long nowNs) {
    warned.values().removeIf(last -> nowNs - last.atNs() >= SAME_EARTHQUAKE.toNanos());
    situation.segments().forEach(state -> review(state, nowNs));
    running =
        situation.segments().stream()
            .filter(Situation.SegmentState::restricted)
            .map(Situation.SegmentState::segment)
            .collect(Collectors.toSet());
    if (untold.isEmpty()
        || (lastWarningNs != null && nowNs - lastWarningNs < BETWEEN_WARNINGS.toNanos())) {
      return Optional.empty();
    }
    lastWarningNs = nowNs;
    List<Announcement.Threatened> segments = List.copyOf(untold.values());
    untold.clear();
    return Optional.of(new Announcement.ToCrews(segments, situation.alerts()));
  }

  private void review(Situation.SegmentState state, long nowNs) {
    String segment = state.segment();
    Instant threatened = state.restart().threatened();
    if (threatened == null
        || state.holds().isEmpty()
        || threatened.equals(threats.put(segment, threatened))) {
      return;
    }
    List<InspectionTask> manned =
        state.restart().tasks().stream().filter(task -> hasCrew(task, segment)).toList();
    Set<String> alerts =
        state.holds().stream()
            .map(Hold::alert)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    Warned last = warned.get(segment);
    if (!manned.isEmpty() && (last == null || !last.alerts().containsAll(alerts))) {
      warned.put(segment, new Warned(nowNs, alerts));
      Hold newest = state.holds().get(state.holds().size() - 1);
      untold.put(segment, new Announcement.Threatened(newest, threatened, manned));
    }
  }

  /** A crew that has passed its task may still be on the track, until trains run there. */
  private boolean hasCrew(InspectionTask task, String segment) {
    return (task.team() != null || task.result() != null)
        && (task.blocks() || !running.contains(segment));
  }
}
