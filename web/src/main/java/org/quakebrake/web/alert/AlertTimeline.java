package org.quakebrake.web.alert;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.WireName;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.StationEstimate;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.ejb.control.PastOrder;
import org.quakebrake.web.cancellation.LiftedHolds;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.Words;

/** Tells what happened in one alert, in time order. */
public final class AlertTimeline {
  /** Stations beyond these are told of in the table of stations alone. */
  private static final int STATIONS_TOLD = 5;

  /** An estimate is told of if it differs this much from the last one told. */
  private static final double MAGNITUDE_STEP = 0.3;

  private static final double MOVE_KM = 25;

  /** What kind of thing happened. Things at the same time are told in this order. */
  public enum Kind implements WireName {
    P_WAVE,
    WARNING,
    ESTIMATE,
    S_WAVE,
    /** A hold that began on a segment that already stood. */
    HOLD,
    STOP,
    /** A hold that ended without a release, since another stood. */
    LIFT,
    RELEASE,
    /** A dispatcher's release against the guard's objections. */
    OVERRULE
  }

  /** One line of the story. */
  public record Event(
      Instant at, Kind kind, String subject, String text, @Nullable PastOrder order) {}

  private final Words words;
  private final UnaryOperator<String> segmentName;
  private final List<Event> events = new ArrayList<>();

  AlertTimeline(Words words, UnaryOperator<String> segmentName) {
    this.words = words;
    this.segmentName = segmentName;
  }

  List<Event> events() {
    return events.stream()
        .sorted(Comparator.comparing(Event::at).thenComparing(Event::kind))
        .toList();
  }

  AlertTimeline picks(List<Detection> picks) {
    for (Detection pick : picks.stream().limit(STATIONS_TOLD).toList()) {
      StationEstimate alone = pick.estimate();
      String seen =
          alone == null
              ? ""
              : words.text("story.alone", alone.magnitude(), alone.distanceKm(), alone.windowS());
      events.add(new Event(pick.onset(), Kind.P_WAVE, pick.station(), seen, null));
      Instant s = pick.sArrival();
      if (s != null) {
        events.add(
            new Event(
                s,
                Kind.S_WAVE,
                pick.station(),
                words.text("story.sMinusP", Seconds.between(pick.onset(), s)),
                null));
      }
    }
    return this;
  }

  AlertTimeline warning(@Nullable Warning warning) {
    if (warning != null) {
      String text =
          words.text(
              warning.cancelled() ? "story.warningCancelled" : "story.warning",
              warning.serial(),
              warning.event());
      events.add(new Event(warning.issued(), Kind.WARNING, "JMA", text, null));
    }
    return this;
  }

  /** The first estimate, the last, and those between that changed the picture. */
  AlertTimeline estimates(List<SourceEstimate> estimates) {
    SourceEstimate told = null;
    for (int i = 0; i < estimates.size(); i++) {
      SourceEstimate source = estimates.get(i);
      if (told == null || i == estimates.size() - 1 || differs(told, source)) {
        told = source;
        String text =
            words.text(
                "story.estimate",
                Format.degrees(source.epicentre()),
                source.uncertaintyKm(),
                source.depthKm(),
                source.stations());
        events.add(
            new Event(
                source.at(),
                Kind.ESTIMATE,
                words.text("story.magnitude", source.magnitude()),
                text,
                null));
      }
    }
    return this;
  }

  /** Each hold's beginning and end with the order that it caused, and the other orders. */
  AlertTimeline holds(List<Hold> holds, List<PastOrder> orders) {
    List<PastOrder> untold = new ArrayList<>(orders);
    for (Hold hold : holds) {
      PastOrder stop = takeStop(untold, hold);
      events.add(
          new Event(
              hold.began(),
              stop == null ? Kind.HOLD : Kind.STOP,
              segmentName.apply(hold.segment()),
              words.sentence(hold.evidence()),
              stop));
    }
    for (LiftedHolds lifted : LiftedHolds.of(holds, orders)) {
      untold.remove(lifted.release());
      events.add(end(lifted));
    }
    untold.forEach(past -> events.add(alone(past)));
    return this;
  }

  private Event end(LiftedHolds lifted) {
    String name = segmentName.apply(lifted.segment());
    String why =
        lifted.grounds().stream()
            .map(
                grounds ->
                    words.text(
                        "story.lift",
                        words.name("release", grounds.reason()),
                        words.sentence(grounds.evidence())))
            .collect(Collectors.joining(" "));
    if (lifted.release() == null) {
      return new Event(lifted.at(), Kind.LIFT, name, words.text("story.stillHeld", why), null);
    }
    boolean overruled = lifted.grounds().stream().anyMatch(LiftedHolds.Grounds::overruled);
    return new Event(
        lifted.at(), overruled ? Kind.OVERRULE : Kind.RELEASE, name, why, lifted.release());
  }

  /** An order that none of this alert's holds caused at that moment. */
  private Event alone(PastOrder past) {
    Order order = past.order();
    String name = segmentName.apply(order.segment());
    String reason = words.name(order.kind().wireName(), order.reason());
    return order.kind() == Order.Kind.STOP
        ? new Event(order.issued(), Kind.STOP, name, reason, past)
        : new Event(order.issued(), Kind.RELEASE, name, words.text("story.lastHold", reason), past);
  }

  private static @Nullable PastOrder takeStop(List<PastOrder> orders, Hold hold) {
    Optional<PastOrder> caused =
        orders.stream()
            .filter(past -> past.order().kind() == Order.Kind.STOP)
            .filter(past -> past.order().segment().equals(hold.segment()))
            .filter(past -> Math.abs(Seconds.between(hold.began(), past.order().issued())) < 1)
            .findFirst();
    caused.ifPresent(orders::remove);
    return caused.orElse(null);
  }

  private static boolean differs(SourceEstimate one, SourceEstimate other) {
    return Math.abs(one.magnitude() - other.magnitude()) >= MAGNITUDE_STEP
        || one.epicentre().distanceKm(other.epicentre()) >= MOVE_KM;
  }
}
