package org.quakebrake.core.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.SequenceCounter;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.inspection.InspectionNeed;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskRevision;
import org.quakebrake.core.protection.LiveHold;
import org.quakebrake.core.protection.OwedInspections;
import org.quakebrake.core.protection.SegmentProtection;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.timetable.Train;

/**
 * Gives each segment its inspection tasks, once its shaking has passed and the release rules have
 * had their turn. A segment that runs gets them only where it owes an inspection, or where the
 * table asks for more than a slow run.
 */
final class TaskScheduler {
  /** The rules wait {@code release.wait_s} after the ground is calm, and get this much more. */
  private static final double MARGIN_S = 2;

  private final Supplier<ProtectionLayout> layout;
  private final EngineClock clock;
  private final SequenceCounter counter;
  private final LiveAlerts alerts;
  private final TrainControl control;
  private final SegmentStretches stretches;
  private final Supplier<List<Train>> trains;
  private final Map<String, MapNeeds> maps = new LinkedHashMap<>();

  /** Since when each segment that waits for its tasks has been calm, on the monotonic clock. */
  private final Map<String, Long> calmSinceMs = new HashMap<>();

  /** The holds that were looked at, and that no earthquake is known to stand behind. */
  private final Set<String> unexplained = new HashSet<>();

  TaskScheduler(
      Supplier<ProtectionLayout> layout,
      EngineClock clock,
      SequenceCounter counter,
      LiveAlerts alerts,
      TrainControl control,
      SegmentStretches stretches,
      Supplier<List<Train>> trains) {
    this.layout = layout;
    this.clock = clock;
    this.counter = counter;
    this.alerts = alerts;
    this.control = control;
    this.stretches = stretches;
    this.trains = trains;
  }

  /** Plans for the segments whose time has come. {@code shakes} says where the ground may move. */
  void review(Predicate<SegmentProtection> shakes) {
    updateMaps();
    Set<String> waiting = new TreeSet<>();
    for (MapNeeds map : maps.values()) {
      for (String segment : List.copyOf(map.unread())) {
        if (concerns(map, segment)) {
          waiting.add(segment);
        } else if (control.find(segment).filter(SegmentProtection::isHeld).isEmpty()) {
          map.skip(segment);
        }
      }
    }
    control.all().stream()
        .filter(this::awaitsPlan)
        .forEach(segment -> waiting.add(segment.segment()));
    calmSinceMs.keySet().retainAll(waiting);
    unexplained.removeIf(
        id ->
            control.held().stream()
                .flatMap(segment -> segment.holds().stream())
                .noneMatch(hold -> hold.id().equals(id)));
    for (String id : waiting) {
      SegmentProtection segment = control.of(id);
      if (shakes.test(segment) || wavesAreDue(segment)) {
        calmSinceMs.remove(id);
      } else if (clock.secondsSince(calmSinceMs.computeIfAbsent(id, calm -> clock.steadyMs()))
              >= layout.get().get(ControlSettings.WAIT_S) + MARGIN_S
          && segment.holds().stream().allMatch(LiveHold::isCheckOver)) {
        plan(segment);
      }
    }
  }

  /** Whether shaking has stopped a segment that has not been put to the table yet. */
  boolean awaitsPlan(SegmentProtection segment) {
    return unassessed(segment)
        .anyMatch(
            hold ->
                (hold.alert() != null || hold.reachedLimit()) && !unexplained.contains(hold.id()));
  }

  /** Whether an estimate calls for a crew on a segment, and has not been put to the table yet. */
  boolean awaitsCrewTasks(SegmentProtection segment) {
    String id = segment.segment();
    return concerning(id).stream()
        .anyMatch(map -> map.unread().contains(id) && map.callsForACrew(id));
  }

  /** Sets a segment's tasks by what is known now. With nothing new, it changes nothing. */
  void plan(SegmentProtection segment) {
    String id = segment.segment();
    calmSinceMs.remove(id);
    List<MapNeeds> concerned = concerning(id);
    List<InspectionNeed> needs = new ArrayList<>();
    boolean crewsOut = segment.inspections().anyBlocks();
    concerned.forEach(map -> needs.addAll(map.take(id, layout.get(), crewsOut)));
    List<LiveHold> assessed = new ArrayList<>();
    for (LiveHold hold : unassessed(segment).toList()) {
      if (assess(hold, needs) || (hold.reason() == StopReason.DISPATCHER && !concerned.isEmpty())) {
        assessed.add(hold);
      } else {
        unexplained.add(hold.id());
      }
    }
    List<LiveHold> debts = segment.inspections().debts();
    if (!debts.isEmpty()
        && !crewsOut
        && needs.stream().allMatch(need -> need.due().method() == Measured.Inspection.NONE)) {
      needs.addAll(new HoldNeeds(layout.get(), stretches).owed(debts.get(0)));
    }
    setTasks(segment, needs);
    // The tasks are journalled first, so that a crash cannot leave an assessed hold without them.
    assessed.forEach(hold -> hold.setAssessed(true));
    assessed.forEach(control::journalIfChanged);
  }

  /** An overrule has answered what the estimates say of a segment so far. */
  void overruled(SegmentProtection segment) {
    concerning(segment.segment()).forEach(map -> map.take(segment.segment(), layout.get(), false));
  }

  private List<MapNeeds> concerning(String segment) {
    updateMaps();
    return maps.values().stream().filter(map -> concerns(map, segment)).toList();
  }

  /**
   * Adds what a hold calls for beside the maps, and says whether its shaking is now accounted for.
   */
  private boolean assess(LiveHold hold, List<InspectionNeed> needs) {
    HoldNeeds own = new HoldNeeds(layout.get(), stretches);
    Optional<LiveAlert> alert = alerts.find(hold.alert());
    boolean located =
        alert
            .map(known -> maps.get(known.id()))
            .filter(map -> map.isLocated(hold.segment()))
            .isPresent();
    boolean mapped = needs.stream().anyMatch(need -> Objects.equals(need.alert(), hold.alert()));
    if (stretches.of(hold.segment()).isEmpty()) {
      return false;
    }
    if (hold.reachedLimit()) {
      needs.addAll(own.measured(hold, located));
      return true;
    }
    if (hold.stands()
        && (hold.reason() == StopReason.INSPECTION_DUE
            || alert.filter(LiveAlert::isConfirmed).isEmpty())) {
      return false;
    }
    if (!located && !mapped) {
      needs.addAll(own.predicted(hold, alert.flatMap(LiveAlert::estimate)));
    }
    return true;
  }

  private void setTasks(SegmentProtection segment, List<InspectionNeed> needs) {
    if (needs.isEmpty()) {
      return;
    }
    OwedInspections owed = segment.inspections();
    boolean measured = segment.holds().stream().anyMatch(LiveHold::reachedLimit);
    List<InspectionSite> trainsAt =
        trains.get().stream()
            .filter(train -> segment.segment().equals(train.segment()))
            .flatMap(train -> stretches.nearest(segment.segment(), train.position()).stream())
            .toList();
    TaskRevision revision = new TaskRevision(owed.tasks(), needs);
    Consumer<InspectionTask> set = wereForeseen(segment, needs) ? owed::itemise : owed::put;
    revision
        .shakenAgain()
        .forEach(
            (task, need) ->
                set.accept(
                    task.shakenAgain(
                        need, measured, stranded(task.site(), trainsAt), counter.next())));
    for (InspectionNeed need : revision.additions()) {
      set.accept(
          InspectionTask.of(
              need,
              measured,
              stranded(need.site(), trainsAt),
              layout.get().planner().ownTeam(need.site()).orElse(null),
              clock.now(),
              counter.next()));
    }
    control.journalTasks(segment);
  }

  /** Whether all come from holds which had said that an inspection would be due. */
  private boolean wereForeseen(SegmentProtection segment, List<InspectionNeed> needs) {
    double limitGal = layout.get().limitGal(segment.segment());
    List<LiveHold> foreseeing =
        unassessed(segment)
            .filter(
                hold -> hold.reachedLimit() || hold.predictedGal() >= limitGal || !hold.stands())
            .toList();
    return needs.stream()
        .allMatch(
            need ->
                foreseeing.stream().anyMatch(hold -> Objects.equals(hold.alert(), need.alert())));
  }

  private static InspectionTask.Stranded stranded(
      InspectionSite site, List<InspectionSite> trainsAt) {
    if (trainsAt.stream()
        .anyMatch(train -> train.kmFrom() < site.kmTo() && site.kmFrom() < train.kmTo())) {
      return InspectionTask.Stranded.ON_SITE;
    }
    return trainsAt.isEmpty() ? InspectionTask.Stranded.NONE : InspectionTask.Stranded.IN_SEGMENT;
  }

  /**
   * Whether an earthquake stopped a segment, shook it while it stood, or calls for a crew there.
   */
  private boolean concerns(MapNeeds map, String segment) {
    SegmentProtection known = control.find(segment).orElse(null);
    if (known == null || !map.covers(segment)) {
      return map.callsForACrew(segment);
    }
    String alert = map.alert().id();
    return map.callsForACrew(segment)
        || holdsAndDebts(known).anyMatch(hold -> alert.equals(hold.alert()))
        || (known.isHeld()
            && map.isLocated(segment)
            && shakingEnds(map.alert(), segment).isAfter(known.stoppedSince()));
  }

  /** A segment that runs has no hold to say when the waves have passed. */
  private boolean wavesAreDue(SegmentProtection segment) {
    return !segment.isHeld()
        && maps.values().stream()
            .anyMatch(
                map ->
                    concerns(map, segment.segment())
                        && shakingEnds(map.alert(), segment.segment()).isAfter(clock.now()));
  }

  private Instant shakingEnds(LiveAlert alert, String segment) {
    return layout
        .get()
        .segments()
        .find(segment)
        .flatMap(
            known ->
                alert.shaking().source().map(source -> layout.get().shakingEnds(source, known)))
        .orElse(Instant.MIN);
  }

  private void updateMaps() {
    alerts
        .all()
        .forEach(alert -> maps.computeIfAbsent(alert.id(), id -> new MapNeeds(alert)).update());
    for (MapNeeds map : List.copyOf(maps.values())) {
      if (alerts.find(map.alert().id()).isEmpty()) {
        maps.remove(map.alert().id());
        Optional.ofNullable(maps.get(map.alert().survivor().id()))
            .ifPresent(survivor -> survivor.absorb(map));
      }
    }
  }

  private static Stream<LiveHold> unassessed(SegmentProtection segment) {
    return holdsAndDebts(segment).filter(hold -> !hold.isAssessed());
  }

  private static Stream<LiveHold> holdsAndDebts(SegmentProtection segment) {
    return Stream.concat(segment.holds().stream(), segment.inspections().debts().stream());
  }
}
