package org.quakebrake.ejb.messaging;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;

/**
 * Observations that wait, in order. Nothing in it expires. At its bound it is cut to each station's
 * worst and newest, at most 14 a station, so whatever could stop a train is kept. Not thread-safe.
 */
public final class ObservationBuffer {
  public static final int LIMIT = 50_000;

  private static final int NEWEST_TRIGGERS = 3;

  private List<Observation> line = new ArrayList<>();
  private int limit = LIMIT;

  /** Returns whether the bound was reached. */
  public boolean add(Observation observation) {
    line.add(observation);
    if (line.size() < limit) {
      return false;
    }
    line = new ArrayList<>(worstAndNewest(line));
    limit = Math.max(LIMIT, 2 * line.size());
    return true;
  }

  public List<Observation> all() {
    return List.copyOf(line);
  }

  /** Gives all, and empties the buffer. */
  public List<Observation> drain() {
    List<Observation> all = all();
    line.clear();
    limit = LIMIT;
    return all;
  }

  /** What a decision needs of the observations, in their order. */
  public static List<Observation> worstAndNewest(List<Observation> all) {
    Map<String, List<Integer>> byStation = new HashMap<>();
    for (int index = 0; index < all.size(); index++) {
      byStation.computeIfAbsent(all.get(index).station(), id -> new ArrayList<>()).add(index);
    }
    BitSet kept = new BitSet();
    for (List<Integer> places : byStation.values()) {
      List<Observation> own = places.stream().map(all::get).toList();
      IntStream.concat(ofShaking(own), ofTriggers(own))
          .filter(index -> index >= 0)
          .map(places::get)
          .forEach(kept::set);
    }
    return kept.stream().mapToObj(all::get).toList();
  }

  /** The reports beside a peak tell whether the station failed while its shaking still rose. */
  private static IntStream ofShaking(List<Observation> own) {
    int peak = worst(own, one -> one instanceof Shaking shaking ? shaking.gal() : 0);
    int clipped =
        worst(own, one -> one instanceof Shaking shaking && shaking.clipped() ? shaking.gal() : 0);
    int newest = lastBefore(own, own.size(), Shaking.class);
    int afterPeak =
        IntStream.range(peak + 1, own.size())
            .filter(index -> !(own.get(index) instanceof Detection))
            .findFirst()
            .orElse(-1);
    return IntStream.of(
        lastBefore(own, peak, Shaking.class),
        peak,
        afterPeak,
        clipped,
        lastBefore(own, newest, Shaking.class),
        newest,
        lastBefore(own, own.size(), Fault.class));
  }

  /** A trigger's last report replaces its earlier ones, so the worst come with their last. */
  private static IntStream ofTriggers(List<Observation> own) {
    Map<Instant, Integer> lastReports = new LinkedHashMap<>();
    for (int index = 0; index < own.size(); index++) {
      if (own.get(index) instanceof Detection detection) {
        lastReports.put(detection.onset(), index);
      }
    }
    IntStream worst =
        IntStream.of(
                worst(own, one -> isQuake(one) ? ((Detection) one).predictedGal() : 0),
                worst(own, ObservationBuffer::magnitude))
            .filter(index -> index >= 0)
            .flatMap(
                index ->
                    IntStream.of(
                        index, lastReports.getOrDefault(((Detection) own.get(index)).onset(), -1)));
    return IntStream.concat(
        worst,
        lastReports.values().stream()
            .sorted(Comparator.reverseOrder())
            .limit(NEWEST_TRIGGERS)
            .mapToInt(Integer::intValue));
  }

  private static boolean isQuake(Observation observation) {
    return observation instanceof Detection detection
        && detection.verdict() == Detection.Verdict.EARTHQUAKE;
  }

  private static double magnitude(Observation observation) {
    return isQuake(observation)
            && observation instanceof Detection detection
            && detection.estimate() != null
        ? detection.estimate().magnitude()
        : 0;
  }

  /** The place of the last one with the highest measure above 0, or -1. */
  private static int worst(List<Observation> own, ToDoubleFunction<Observation> measure) {
    int place = -1;
    double highest = Double.MIN_VALUE;
    for (int index = 0; index < own.size(); index++) {
      double value = measure.applyAsDouble(own.get(index));
      if (value >= highest) {
        highest = value;
        place = index;
      }
    }
    return place;
  }

  private static int lastBefore(List<Observation> own, int end, Class<?> kind) {
    int index = end - 1;
    while (index >= 0 && !kind.isInstance(own.get(index))) {
      index--;
    }
    return index;
  }
}
