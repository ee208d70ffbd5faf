package org.quakebrake.web.cancellation;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Order;
import org.quakebrake.ejb.control.PastOrder;

/**
 * The holds of one segment that were lifted in the same instant, as all are by one dispatcher's
 * release.
 *
 * @param release the order that followed; missing where another hold kept the segment stopped
 */
public record LiftedHolds(
    String segment, Instant at, List<Hold> holds, @Nullable PastOrder release) {
  private static final String OVERRULE_FINDING = "release.overruled";
  private static final String OVERRULED = "OVERRULED";

  /** What it meant for the segment. */
  public enum Result {
    RELEASED,
    PENDING,
    OVERTAKEN,
    STILL_HELD
  }

  /**
   * Why a hold was lifted.
   *
   * @param reason a release reason's name, or {@code OVERRULED} for a release against the guard
   */
  public record Grounds(String reason, Evidence evidence) {
    public static Grounds of(Lift lift) {
      boolean overruled = lift.evidence().finding().startsWith(OVERRULE_FINDING);
      return new Grounds(overruled ? OVERRULED : lift.reason().name(), lift.evidence());
    }

    public boolean overruled() {
      return reason.equals(OVERRULED);
    }
  }

  private record Moment(String segment, Instant at) {}

  /** Groups those of the holds that are lifted, and finds their orders. Newest first. */
  public static List<LiftedHolds> of(List<Hold> holds, List<PastOrder> orders) {
    Map<Moment, PastOrder> releases = new HashMap<>();
    orders.stream()
        .filter(past -> past.order().kind() == Order.Kind.RELEASE)
        .forEach(
            past -> releases.put(new Moment(past.order().segment(), past.order().issued()), past));
    Map<Moment, List<Hold>> together =
        holds.stream()
            .filter(hold -> !hold.stands())
            .collect(
                Collectors.groupingBy(
                    hold -> new Moment(hold.segment(), lift(hold).at()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return together.entrySet().stream()
        .map(
            group ->
                new LiftedHolds(
                    group.getKey().segment(),
                    group.getKey().at(),
                    group.getValue(),
                    releases.get(group.getKey())))
        .sorted(
            Comparator.comparing(LiftedHolds::at).reversed().thenComparing(LiftedHolds::segment))
        .toList();
  }

  public Result result() {
    if (release == null) {
      return Result.STILL_HELD;
    }
    if (release.delivery().sent() != null) {
      return Result.RELEASED;
    }
    return release.replaced() == null ? Result.PENDING : Result.OVERTAKEN;
  }

  /** Each once, however many holds were lifted on them. */
  public List<Grounds> grounds() {
    return holds.stream().map(hold -> Grounds.of(lift(hold))).distinct().toList();
  }

  public List<String> alerts() {
    return holds.stream().map(Hold::alert).filter(Objects::nonNull).distinct().toList();
  }

  private static Lift lift(Hold hold) {
    return Objects.requireNonNull(hold.lift());
  }
}
