package org.quakebrake.ejb.notification;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.core.inspection.InspectionTask;

/** Compares the situation with what was last announced, and says when the difference is news. */
final class Announcer {
  private static final String STOPPED = "stopped";
  private static final String FULL_SPEED = "";

  private final Gathering stops = new Gathering(Duration.ofSeconds(10), Duration.ofSeconds(60));
  private final Gathering work = new Gathering(Duration.ofSeconds(5), Duration.ofSeconds(60));
  private final Gathering restarts = new Gathering(Duration.ofSeconds(3), Duration.ofSeconds(20));
  private final Gathering outages = new Gathering(Duration.ofSeconds(20), Duration.ofSeconds(60));

  private final Map<String, String> segments;
  private Set<AnnouncedStatus.Task> tasks;
  private Set<String> blind;

  /** Kept, so that a stop is told even if it is over before its message is written. */
  private final Map<String, Hold> untoldStops = new LinkedHashMap<>();

  private final Map<String, Alert> theirAlerts = new LinkedHashMap<>();

  Announcer(AnnouncedStatus announced) {
    segments = new HashMap<>(announced.segments());
    tasks = announced.tasks();
    blind = announced.blind();
  }

  /** With all that {@link #review} has given. */
  AnnouncedStatus announced() {
    return new AnnouncedStatus(segments, tasks, blind);
  }

  /** What is to be told now, in the order of telling. */
  List<Announcement> review(Situation situation, long nowNs) {
    noteStops(situation);
    Optional<Announcement> ofTasks = tasks(situation, nowNs);
    List<Announcement> news = new ArrayList<>();
    if (stops.ends(untoldStops.keySet(), nowNs)
        || (ofTasks.isPresent() && !untoldStops.isEmpty())) {
      news.add(
          new Announcement.OfStops(
              List.copyOf(untoldStops.values()), List.copyOf(theirAlerts.values())));
      untoldStops.keySet().forEach(segment -> segments.put(segment, STOPPED));
      untoldStops.clear();
      theirAlerts.clear();
    }
    ofTasks.ifPresent(news::add);
    restart(situation, nowNs).ifPresent(news::add);
    protection(situation, nowNs).ifPresent(news::add);
    return news;
  }

  private void noteStops(Situation situation) {
    for (Situation.SegmentState state : situation.segments()) {
      if (!state.holds().isEmpty() && !STOPPED.equals(segments.get(state.segment()))) {
        untoldStops.put(state.segment(), state.holds().get(0));
      }
    }
    for (Alert alert : situation.alerts()) {
      if (untoldStops.values().stream().anyMatch(hold -> alert.id().equals(hold.alert()))) {
        theirAlerts.put(alert.id(), alert);
      }
    }
  }

  private Optional<Announcement> tasks(Situation situation, long nowNs) {
    List<InspectionTask> blocking =
        situation.segments().stream()
            .flatMap(state -> state.restart().tasks().stream())
            .filter(InspectionTask::blocks)
            .toList();
    Set<String> ids = blocking.stream().map(InspectionTask::id).collect(Collectors.toSet());
    // A task that has passed is forgotten, so that it is news again if it is reopened.
    tasks = tasks.stream().filter(task -> ids.contains(task.id())).collect(Collectors.toSet());
    Set<AnnouncedStatus.Task> present =
        blocking.stream().map(AnnouncedStatus.Task::of).collect(Collectors.toSet());
    List<AnnouncedStatus.Task> changed = new ArrayList<>(without(present, tasks));
    changed.addAll(without(tasks, present));
    if (!work.ends(changed, nowNs)) {
      return Optional.empty();
    }
    tasks = present;
    return Optional.of(
        new Announcement.OfTasks(
            blocking.stream().sorted(InspectionTask.MOST_URGENT_FIRST).toList(), changed));
  }

  /**
   * It tells only of what is true at this moment: a release that a stop has overtaken is no news.
   */
  private Optional<Announcement> restart(Situation situation, long nowNs) {
    Map<String, List<SpeedRestriction>> running = new TreeMap<>();
    segments.keySet().forEach(segment -> running.put(segment, List.of()));
    List<String> standing = new ArrayList<>();
    for (Situation.SegmentState state : situation.segments()) {
      if (!state.holds().isEmpty() || (state.stopped() && !state.restricted())) {
        running.remove(state.segment());
        standing.add(state.segment());
      } else {
        running.put(state.segment(), state.restart().inForce());
      }
    }
    running.keySet().removeAll(untoldStops.keySet());
    running
        .entrySet()
        .removeIf(
            one -> speed(one.getValue()).equals(segments.getOrDefault(one.getKey(), FULL_SPEED)));
    if (!restarts.ends(running.keySet(), nowNs)) {
      return Optional.empty();
    }
    running.forEach((segment, limits) -> segments.put(segment, speed(limits)));
    segments.values().removeIf(FULL_SPEED::equals);
    return Optional.of(new Announcement.OfRestart(running, standing));
  }

  private Optional<Announcement> protection(Situation situation, long nowNs) {
    Set<String> present = new LinkedHashSet<>(situation.unprotected());
    List<String> lost = without(present, blind);
    List<String> regained = without(blind, present);
    if (!outages.ends(Stream.concat(lost.stream(), regained.stream()).toList(), nowNs)) {
      return Optional.empty();
    }
    blind = present;
    return Optional.of(
        new Announcement.OfProtection(lost, regained, without(present, Set.copyOf(lost))));
  }

  private static String speed(List<SpeedRestriction> limits) {
    return limits.stream()
        .map(limit -> limit.kmFrom() + " " + limit.kmTo() + " " + limit.limitKmH())
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private static <T> List<T> without(Set<T> all, Set<T> others) {
    return all.stream().filter(one -> !others.contains(one)).toList();
  }
}
