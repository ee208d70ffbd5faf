package org.quakebrake.analysis.report;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.SpeedNotice;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.shaking.ShakingMap;
import org.quakebrake.core.shaking.StretchShaking;
import org.quakebrake.core.source.SourceEstimate;

/**
 * The record of an earthquake and its aftershocks, as far as it goes at {@code at}.
 *
 * @param alerts at least one, oldest first
 * @param holds theirs, and any other that stood on their segments meanwhile; oldest first
 * @param orders by sequence
 * @param speeds by sequence
 * @param limitGal the stop limit of a segment that has none of its own
 */
public record Incident(
    Status status,
    Instant at,
    List<Alert> alerts,
    List<Hold> holds,
    List<Delivery> orders,
    List<ShakingMap> maps,
    List<TaskRecord> tasks,
    List<SpeedNotice> speeds,
    Segments segments,
    RailwayAssets assets,
    double limitGal) {

  /** The largest, or the first of equals. */
  public Alert mainShock() {
    return alerts.stream()
        .reduce((one, other) -> size(other) > size(one) ? other : one)
        .orElseThrow();
  }

  /** An alert's magnitude, or 0 without an estimate. */
  static double size(Alert alert) {
    SourceEstimate source = alert.estimate();
    return source == null ? 0 : source.magnitude();
  }

  /** Each stretch, with the worst that any of the earthquakes did to it, by rising posts. */
  List<StretchShaking> stretches() {
    Map<String, StretchShaking> worst = new LinkedHashMap<>();
    maps.stream()
        .flatMap(map -> map.stretches().stream())
        .forEach(
            one -> worst.merge(one.segment() + " " + one.kmFrom(), one, StretchShaking::worse));
    return worst.values().stream()
        .sorted(
            Comparator.comparing(StretchShaking::line).thenComparingDouble(StretchShaking::kmFrom))
        .toList();
  }

  double limitGal(String segment) {
    return segments.find(segment).map(Segment::limitGal).orElse(limitGal);
  }

  List<Hold> holdsOf(String segment) {
    return holds.stream().filter(hold -> hold.segment().equals(segment)).toList();
  }

  Set<String> heldSegments() {
    return holds.stream().map(Hold::segment).collect(Collectors.toSet());
  }

  /** The number that the report gives an alert, from 1; 0 for one that is not among its own. */
  int numberOf(@Nullable String alert) {
    return alerts.stream().map(Alert::id).toList().indexOf(alert) + 1;
  }
}
