package org.quakebrake.analysis.comparison;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.analysis.simulation.Transcript;
import org.quakebrake.core.change.Guards;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Shaking;

/** Pairs the stops of two runs. Those of one segment that overlap, or nearly, are one stop. */
final class StopMatcher {
  /** A stop that comes this soon after another's release answers the same shaking. */
  private static final Duration NEARLY = Duration.ofSeconds(20);

  /** From a stop order to its release, or to the end of the data. */
  private record Stoppage(boolean withBase, Order stop, Instant until, boolean standing) {
    Instant from() {
      return stop.issued();
    }
  }

  private final RailwayConfiguration railway;
  private final Guards guards;
  private final Map<String, List<Shaking>> reports = new HashMap<>();
  private final Transcript base;
  private final Transcript other;
  private final Instant end;

  /** The railway and the observations are those of the base settings. */
  StopMatcher(
      RailwayConfiguration railway,
      List<Observation> observations,
      Transcript base,
      Transcript other,
      Instant end) {
    this.railway = railway;
    this.base = base;
    this.other = other;
    this.end = end;
    guards = new Guards(railway.settings(), railway.stations(), railway.segments());
    for (Observation observation : observations) {
      if (observation instanceof Shaking report) {
        reports.computeIfAbsent(report.station(), station -> new ArrayList<>()).add(report);
      }
    }
  }

  /** In the order of the segments, and then of time. */
  List<ComparedStop> stops() {
    Map<String, List<Stoppage>> bySegment =
        Stream.concat(stoppages(base, true).stream(), stoppages(other, false).stream())
            .sorted(Comparator.comparing(Stoppage::from))
            .collect(Collectors.groupingBy(stoppage -> stoppage.stop().segment()));
    List<ComparedStop> stops = new ArrayList<>();
    for (Segment segment : railway.segments().all()) {
      List<Stoppage> together = new ArrayList<>();
      for (Stoppage stoppage : bySegment.getOrDefault(segment.id(), List.of())) {
        if (!together.isEmpty() && stoppage.from().isAfter(endOf(together).plus(NEARLY))) {
          stops.add(compare(segment, together));
          together = new ArrayList<>();
        }
        together.add(stoppage);
      }
      if (!together.isEmpty()) {
        stops.add(compare(segment, together));
      }
    }
    return stops;
  }

  private List<Stoppage> stoppages(Transcript transcript, boolean withBase) {
    List<Stoppage> stoppages = new ArrayList<>();
    Map<String, Order> standing = new LinkedHashMap<>();
    for (Order order : transcript.orders()) {
      if (order.kind() == Order.Kind.STOP) {
        standing.putIfAbsent(order.segment(), order);
      } else {
        Order stop = standing.remove(order.segment());
        if (stop != null) {
          stoppages.add(new Stoppage(withBase, stop, order.issued(), false));
        }
      }
    }
    standing.values().forEach(stop -> stoppages.add(new Stoppage(withBase, stop, end, true)));
    return stoppages;
  }

  private ComparedStop compare(Segment segment, List<Stoppage> together) {
    Instant from = together.get(0).from().minus(NEARLY);
    Instant to = endOf(together).plus(NEARLY);
    List<Shaking> measured =
        guards.of(segment).stream()
            .flatMap(station -> reports.getOrDefault(station, List.of()).stream())
            .filter(report -> !report.at().isBefore(from) && !report.at().isAfter(to))
            .toList();
    Optional<Instant> atLimit =
        measured.stream()
            .filter(report -> report.gal() >= railway.limitGal(segment))
            .map(Shaking::at)
            .min(Instant::compareTo);
    Instant shaken =
        atLimit
            .or(() -> sArrival(base, segment, from, to))
            .or(() -> sArrival(other, segment, from, to))
            .orElse(null);
    return ComparedStop.of(
        segment,
        measured.stream().map(report -> round(report.gal(), 1)).max(Double::compare).orElse(null),
        atLimit.isPresent(),
        side(together.stream().filter(Stoppage::withBase).toList(), shaken),
        side(together.stream().filter(stoppage -> !stoppage.withBase()).toList(), shaken));
  }

  /** Of several earthquakes, that which was expected to shake it hardest. */
  private static Optional<Instant> sArrival(
      Transcript transcript, Segment segment, Instant from, Instant to) {
    return transcript.holds().stream()
        .filter(hold -> hold.segment().equals(segment.id()) && hold.sArrival() != null)
        .filter(hold -> hold.began().isAfter(from) && hold.began().isBefore(to))
        .max(Comparator.comparing(hold -> Objects.requireNonNullElse(hold.predictedGal(), 0.0)))
        .map(Hold::sArrival);
  }

  /** A stop that was released before the shaking is no warning, if another came after it. */
  private static ComparedStop.@Nullable Side side(List<Stoppage> own, @Nullable Instant shaken) {
    if (own.isEmpty()) {
      return null;
    }
    Stoppage warning =
        own.stream()
            .filter(stoppage -> shaken == null || !stoppage.until().isBefore(shaken))
            .findFirst()
            .orElse(own.get(0));
    double stoppedS =
        own.stream().mapToDouble(each -> Seconds.between(each.from(), each.until())).sum();
    return new ComparedStop.Side(
        warning.from(),
        warning.stop().reason(),
        shaken == null ? null : round(Seconds.between(warning.from(), shaken), 1),
        round(stoppedS / 60, 2),
        own.get(own.size() - 1).standing());
  }

  private static Instant endOf(List<Stoppage> stoppages) {
    return stoppages.stream().map(Stoppage::until).max(Instant::compareTo).orElseThrow();
  }

  static double round(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.round(value * scale) / scale;
  }
}
