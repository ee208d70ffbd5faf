package org.quakebrake.core.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Ids;
import org.quakebrake.core.control.SpeedChange;
import org.quakebrake.core.control.SpeedRestriction;
import org.quakebrake.core.inspection.InspectionSite;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.protection.SegmentProtection;

/** Works out the restrictions that a dispatcher's action asks for. It changes nothing. */
record SpeedLimits(SegmentStretches stretches, EngineClock clock) {
  /** A limit on a structure that is given as a point reaches this far to either side. */
  private static final double AROUND_A_POINT_KM = 0.1;

  /** Posts are often given to a tenth, so a range may overshoot its segment by this much. */
  private static final double SLACK_KM = 0.1;

  /** Why a release cannot set this speed, if it cannot. */
  Optional<Action.Outcome> refusal(SegmentProtection segment, SpeedChange speed) {
    if (speed.mode() == SpeedChange.Mode.LIMIT && stretches.of(segment.segment()).isEmpty()) {
      return Optional.of(Action.Outcome.UNKNOWN_SEGMENT);
    }
    if (speed.mode() != SpeedChange.Mode.RAISE) {
      return Optional.empty();
    }
    if (segment.isHeld()) {
      return Optional.of(Action.Outcome.CROSSED_A_STOP);
    }
    if (segment.restrictions().stream().noneMatch(one -> names(speed, one))) {
      return Optional.of(Action.Outcome.UNKNOWN_RESTRICTION);
    }
    return raised(segment, speed).equals(segment.restrictions())
        ? Optional.of(Action.Outcome.NOT_A_RAISE)
        : Optional.empty();
  }

  /** All of a segment's restrictions after a release. */
  List<SpeedRestriction> after(SegmentProtection segment, Action release) {
    SpeedChange speed = release.speed();
    if (speed == null) {
      return segment.restrictions();
    }
    return switch (speed.mode()) {
      case FULL_SPEED -> List.of();
      case RAISE -> raised(segment, speed);
      case TABLE ->
          Stream.concat(
                  segment.restrictions().stream(),
                  fromTable(segment, release.by(), release.note()).stream())
              .toList();
      case LIMIT, RESTRICT -> {
        SpeedRestriction whole = asked(release, SpeedRestriction.Origin.RELEASE).orElseThrow();
        yield Stream.concat(
                Stream.of(whole),
                segment.restrictions().stream()
                    .filter(
                        one ->
                            one.origin() == SpeedRestriction.Origin.HAND
                                && one.limitKmH() < whole.limitKmH()))
            .toList();
      }
    };
  }

  /** The restriction that an action names, unless its range is not on the segment. */
  Optional<SpeedRestriction> asked(Action action, SpeedRestriction.Origin origin) {
    SpeedChange speed = Objects.requireNonNull(action.speed());
    List<InspectionSite> whole = stretches.of(action.segment());
    if (whole.isEmpty()) {
      return Optional.empty();
    }
    double start = whole.get(0).kmFrom();
    double end = whole.get(whole.size() - 1).kmTo();
    double one = Objects.requireNonNullElse(speed.kmFrom(), start);
    double other = Objects.requireNonNullElse(speed.kmTo(), end);
    double from = Math.min(one, other);
    double to = Math.max(one, other);
    boolean onSegment =
        from >= start - SLACK_KM
            && to <= end + SLACK_KM
            && (Math.max(from, start) < Math.min(to, end) || start == end);
    return onSegment
        ? Optional.of(
            new SpeedRestriction(
                Ids.of(action.id()),
                action.segment(),
                Math.max(from, start),
                Math.min(to, end),
                Objects.requireNonNull(speed.limitKmH()),
                origin,
                action.by(),
                action.note(),
                clock.now()))
        : Optional.empty();
  }

  /** The limits that follow a segment's inspections, and that no restriction implies already. */
  List<SpeedRestriction> fromTable(SegmentProtection segment, String by, String note) {
    Map<Integer, List<InspectionSite>> byLimit = new TreeMap<>();
    for (InspectionTask task : segment.inspections().tasks()) {
      Optional.ofNullable(task.due().limitKmH())
          .ifPresent(
              limit -> byLimit.computeIfAbsent(limit, any -> new ArrayList<>()).add(task.site()));
    }
    List<SpeedRestriction> found = new ArrayList<>();
    byLimit.forEach(
        (limit, sites) -> {
          for (double[] range : joined(sites)) {
            SpeedRestriction next =
                new SpeedRestriction(
                    Ids.of(segment.segment(), range[0], limit, clock.now()),
                    segment.segment(),
                    range[0],
                    range[1],
                    limit,
                    SpeedRestriction.Origin.TABLE,
                    by,
                    note,
                    clock.now());
            if (Stream.concat(segment.restrictions().stream(), found.stream())
                .noneMatch(one -> one.implies(next))) {
              found.add(next);
            }
          }
        });
    found.sort(Comparator.comparingDouble(SpeedRestriction::kmFrom));
    return found;
  }

  /** Pairs of posts, with ranges that touch made one. */
  private static List<double[]> joined(List<InspectionSite> sites) {
    List<double[]> ranges = new ArrayList<>();
    sites.stream()
        .map(SpeedLimits::range)
        .sorted(Comparator.comparingDouble(range -> range[0]))
        .forEach(
            range -> {
              double[] last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
              if (last != null && range[0] <= last[1]) {
                last[1] = Math.max(last[1], range[1]);
              } else {
                ranges.add(range);
              }
            });
    return ranges;
  }

  private static double[] range(InspectionSite site) {
    double around = site.lengthKm() == 0 ? AROUND_A_POINT_KM : 0;
    return new double[] {
      Math.rint(1000 * (site.kmFrom() - around)) / 1000,
      Math.rint(1000 * (site.kmTo() + around)) / 1000
    };
  }

  private static List<SpeedRestriction> raised(SegmentProtection segment, SpeedChange speed) {
    Integer limit = speed.limitKmH();
    return segment.restrictions().stream()
        .filter(one -> limit != null || !names(speed, one))
        .map(
            one ->
                limit != null && names(speed, one)
                    ? one.raisedTo(Math.max(limit, one.limitKmH()))
                    : one)
        .toList();
  }

  private static boolean names(SpeedChange speed, SpeedRestriction restriction) {
    return speed.restriction() == null || speed.restriction().equals(restriction.id());
  }
}
