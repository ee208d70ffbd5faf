package org.quakebrake.ejb.stream;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.ejb.messaging.ObservationBuffer;
import org.quakebrake.ejb.node.Stopwatch;

/**
 * What this node has lately sent to the deciding node. A leader or a broker that dies takes it
 * along, so the next leader is told again. Only time under a working leader ages it. Not
 * thread-safe.
 */
final class RecentObservations {
  /** An observation is kept for one to two such spans. */
  static final Duration SPAN = Duration.ofSeconds(20);

  private final Stopwatch led;
  private final ObservationBuffer newer = new ObservationBuffer();
  private List<Observation> older = List.of();

  RecentObservations(Stopwatch led) {
    this.led = led;
    led.restart();
  }

  void add(List<Observation> sent) {
    sent.forEach(newer::add);
  }

  /** Lets time pass, with or without a leader that has the stored holds. */
  void age(boolean leaderWorks) {
    if (!leaderWorks) {
      led.restart();
    } else if (led.past(SPAN)) {
      older = newer.drain();
      led.restart();
    }
  }

  /** The worst and newest of each station that saw something, the hardest shaken first. */
  List<Observation> forNewLeader(Predicate<Observation> matters) {
    led.restart();
    List<Observation> all = new ArrayList<>(older);
    all.addAll(newer.all());
    Map<String, List<Observation>> byStation = new LinkedHashMap<>();
    for (Observation one : ObservationBuffer.worstAndNewest(all)) {
      byStation.computeIfAbsent(one.station(), id -> new ArrayList<>()).add(one);
    }
    return byStation.values().stream()
        .filter(own -> own.stream().anyMatch(matters))
        .sorted(Comparator.comparingDouble(RecentObservations::peakGal).reversed())
        .flatMap(List::stream)
        .toList();
  }

  private static double peakGal(List<Observation> own) {
    return own.stream()
        .mapToDouble(one -> one instanceof Shaking shaking ? shaking.gal() : 0)
        .max()
        .orElse(0);
  }
}
