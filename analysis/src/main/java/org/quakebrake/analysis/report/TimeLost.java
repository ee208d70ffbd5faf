package org.quakebrake.analysis.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Delivery;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Lift;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Seconds;

/**
 * How long one segment stood, and how long it then ran under a limit.
 *
 * @param standstills holds that overlap are one
 * @param fullSpeed when it last returned to full speed; missing while it has not
 */
record TimeLost(
    String segment,
    List<Spell> standstills,
    double restrictedMinutes,
    @Nullable Instant fullSpeed) {

  /** A span of time. One that lasts is counted up to the report's time. */
  record Spell(Instant from, Instant to) {
    double minutes() {
      return Math.max(0, Seconds.between(from, to)) / 60;
    }
  }

  static TimeLost of(Incident incident, String segment) {
    List<Hold> holds = incident.holdsOf(segment);
    List<Spell> standing = new ArrayList<>();
    List<Spell> belowFullSpeed = new ArrayList<>();
    boolean over = true;
    for (Hold hold : holds) {
      Optional<Instant> lifted = Optional.ofNullable(hold.lift()).map(Lift::at);
      Optional<Instant> released = releaseAfter(hold, incident.orders());
      over &= released.isPresent();
      standing.add(new Spell(hold.began(), lifted.orElse(incident.at())));
      belowFullSpeed.add(new Spell(hold.began(), released.orElse(incident.at())));
    }
    List<Spell> standstills = joined(standing);
    List<Spell> slow = joined(belowFullSpeed);
    return new TimeLost(
        segment,
        standstills,
        Math.max(0, minutes(slow) - minutes(standstills)),
        over ? slow.get(slow.size() - 1).to() : null);
  }

  /** A segment gets its release only when its last hold and its last restriction have ended. */
  static Optional<Instant> releaseAfter(Hold hold, List<Delivery> orders) {
    Lift lift = hold.lift();
    return orders.stream()
        .filter(one -> one.sent() != null)
        .map(Delivery::order)
        .filter(
            order -> order.kind() == Order.Kind.RELEASE && order.segment().equals(hold.segment()))
        .map(Order::issued)
        .filter(issued -> lift != null && !issued.isBefore(lift.at()))
        .findFirst();
  }

  double stoppedMinutes() {
    return minutes(standstills);
  }

  static double minutes(List<Spell> spells) {
    return joined(spells).stream().mapToDouble(Spell::minutes).sum();
  }

  private static List<Spell> joined(List<Spell> spells) {
    List<Spell> joined = new ArrayList<>();
    for (Spell spell : spells.stream().sorted(Comparator.comparing(Spell::from)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && !spell.from().isAfter(joined.get(last).to())) {
        Spell before = joined.get(last);
        joined.set(last, new Spell(before.from(), Seconds.later(before.to(), spell.to())));
      } else {
        joined.add(spell);
      }
    }
    return joined;
  }
}
