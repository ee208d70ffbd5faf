package org.quakebrake.core.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Seconds;

/**
 * Works out how far stops have held a train back. It stands where a stop finds it, or waits just
 * short of a stopped segment, and after the release it runs on, late by the time that it stood.
 */
final class StopDelays {
  /** How long before its time at a stopped segment a train comes to wait. */
  private static final double SHORT_OF_S = 1;

  /**
   * How far a train has got.
   *
   * @param reached the time at which its run has it there
   * @param standing whether a stop holds it there
   */
  record Progress(Instant reached, boolean standing) {}

  /** A standstill, with the times at which a run enters its segment and gets to the far end. */
  private record Block(Standstill stop, Instant enters, Instant ends) {}

  private final Occupancy occupancy;
  private final List<Standstill> stops;
  private final Map<Course, Map<Standstill, List<Occupancy.Extent>>> onCourse =
      new ConcurrentHashMap<>();

  StopDelays(Occupancy occupancy, List<Standstill> stops) {
    this.occupancy = occupancy;
    this.stops = List.copyOf(stops);
  }

  List<Standstill> stops() {
    return stops;
  }

  /** Where a train is at {@code time}, if it was {@code lateS} late before any stop since then. */
  Progress progress(TrainRun run, double lateS, Instant since, Instant time) {
    List<Block> blocks = blocks(run);
    NavigableSet<Instant> changes = new TreeSet<>(List.of(time));
    blocks.stream()
        .flatMap(
            block ->
                Stream.concat(
                    Stream.of(block.stop().from()), Stream.ofNullable(block.stop().until())))
        .map(change -> Seconds.later(change, since))
        .filter(time::isAfter)
        .forEach(changes::add);
    Instant before = changes.first();
    Progress progress = new Progress(Seconds.after(before, -lateS), false);
    for (Instant next : changes.tailSet(before, false)) {
      progress = runOn(progress.reached(), blocks, before, next);
      before = next;
    }
    return progress;
  }

  /** Moves a train through a time in which no segment is stopped or released. */
  private static Progress runOn(Instant reached, List<Block> blocks, Instant from, Instant to) {
    Progress progress = new Progress(reached.plus(Duration.between(from, to)), false);
    for (Block block : blocks) {
      if (block.stop().stoodUpTo(to) && reached.isBefore(block.ends())) {
        Instant limit = Seconds.later(reached, Seconds.after(block.enters(), -SHORT_OF_S));
        if (limit.isBefore(progress.reached())) {
          progress = new Progress(limit, true);
        }
      }
    }
    return progress;
  }

  private List<Block> blocks(TrainRun run) {
    List<Block> blocks = new ArrayList<>();
    onCourse
        .computeIfAbsent(run.timing().course(), this::extentsOn)
        .forEach(
            (stop, extents) ->
                extents.forEach(
                    extent ->
                        blocks.add(
                            new Block(
                                stop,
                                Seconds.later(run.departs(), run.reaches(extent.fromKm())),
                                run.reaches(extent.toKm())))));
    return blocks;
  }

  private Map<Standstill, List<Occupancy.Extent>> extentsOn(Course course) {
    Map<Standstill, List<Occupancy.Extent>> found = new HashMap<>();
    stops.forEach(stop -> found.put(stop, occupancy.extents(course, stop.segment())));
    found.values().removeIf(List::isEmpty);
    return found;
  }
}
