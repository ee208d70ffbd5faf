package org.quakebrake.core.contact;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Hold;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.engine.Engine;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Outputs;
import org.quakebrake.core.engine.Recovered;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Observation;
import org.quakebrake.core.station.Station;

/**
 * The engine with one wayside station on a segment of its own, as in an analysis: trains are
 * running, there is no history, and time is the data's.
 */
final class OwnSegment implements Outputs {
  private static final Duration TICK = Duration.ofMillis(100);

  /** Observations further back than this, or this far ahead, follow a step of the clock. */
  private static final double MOST_BACK_S = 2;

  private static final double MOST_AHEAD_S = 60;

  private final Engine engine;
  private final Consumer<Order> orders;
  private final Deque<Runnable> answers = new ArrayDeque<>();
  private final Set<String> manualHolds = new HashSet<>();
  private Instant tick;
  private Instant now;

  OwnSegment(Station station, Settings settings, Instant start, Consumer<Order> orders) {
    this.orders = orders;
    String id = station.id();
    tick = start.truncatedTo(ChronoUnit.SECONDS);
    now = tick;
    engine = new Engine(settings, Status.ACTUAL, this);
    engine.setStations(List.of(station));
    engine.setSegments(
        new Segments(
            List.of(new Segment(id, id, id, List.of(station.position()), null, List.of(id)))));
    engine.recover(Recovered.NOTHING, now);
  }

  Instant now() {
    return now;
  }

  boolean canGoOnTo(Instant time) {
    double stepS = Seconds.between(now, time);
    return stepS >= -MOST_BACK_S && stepS <= MOST_AHEAD_S;
  }

  /** Whether a hold stands that no rule will lift. */
  boolean needsDispatcher() {
    return !manualHolds.isEmpty();
  }

  void observe(Observation observation) {
    while (tick.isBefore(observation.at())) {
      now = Seconds.later(now, tick);
      engine.tick(now);
      answer();
      tick = tick.plus(TICK);
    }
    now = Seconds.later(now, observation.at());
    engine.observe(observation, now);
    answer();
  }

  @Override
  public void send(Order order) {
    orders.accept(order);
    answers.add(() -> engine.acknowledge(order.id(), now));
  }

  @Override
  public void send(Heartbeat heartbeat) {
    // The contact cannot miss an order.
  }

  @Override
  public void journal(Entry entry) {
    if (entry instanceof Entry.OfOrder order && order.delivery().sent() == null) {
      answers.add(() -> engine.stored(order.delivery().order().id(), now));
    } else if (entry instanceof Entry.OfHold changed) {
      Hold hold = changed.hold();
      if (hold.stands() && hold.manual()) {
        manualHolds.add(hold.id());
      } else {
        manualHolds.remove(hold.id());
      }
    }
  }

  private void answer() {
    while (!answers.isEmpty()) {
      answers.remove().run();
    }
  }
}
