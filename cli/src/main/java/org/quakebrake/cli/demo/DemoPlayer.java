package org.quakebrake.cli.demo;

import jakarta.jms.DeliveryMode;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.JMSProducer;
import jakarta.jms.Message;
import jakarta.jms.Queue;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Disturbance;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.stream.FrameJson;

/**
 * Plays the script in real time, as the stations would, and acknowledges orders as train control
 * would.
 */
final class DemoPlayer {
  private static final Duration FRAME = Duration.ofMillis(200);

  /** After a longer pause, as when the computer slept, the round starts again. */
  private static final Duration LONGEST_LAG = Duration.ofSeconds(25);

  private static final Duration KNOCK_WAIT = Duration.ofSeconds(5);
  private static final Duration STOPS_OVER = Duration.ofSeconds(195);

  /** After a drill, the time in which to read its debrief and reset the line. */
  private static final Duration AFTER_DRILL = Duration.ofMinutes(3);

  private final JMSContext stations;
  private final JMSContext control;
  private final JMSConsumer orders;
  private final Narrator narrator;
  private final DrillWatch drill;
  private final Clock clock;
  private final Map<String, Order> newest = new HashMap<>();

  DemoPlayer(
      JMSContext stations, JMSContext control, Narrator narrator, DrillWatch drill, Clock clock) {
    this.drill = drill;
    this.clock = clock;
    this.stations = stations;
    this.control = control;
    this.orders = control.createConsumer(control.createTopic(Broker.ORDERS));
    this.narrator = narrator;
  }

  /** Plays one round from {@code start}, and gives the time from which the next one can follow. */
  Instant playRound(Instant start) throws JMSException {
    DemoScript script = new DemoScript(start, stopped() == 0);
    JMSProducer sender = stations.createProducer().setDeliveryMode(DeliveryMode.NON_PERSISTENT);
    Queue frames = stations.createQueue(Broker.FRAMES);
    Instant end = start.plus(script.length());
    for (Instant from = start; from.isBefore(end); from = from.plus(FRAME)) {
      Instant to = from.plus(FRAME);
      takeOrdersUntil(to);
      if (Duration.between(to, clock.instant()).abs().compareTo(LONGEST_LAG) > 0) {
        return clock.instant().truncatedTo(ChronoUnit.SECONDS);
      }
      if (drill.isOn()) {
        return sitOutDrill(from);
      }
      narrate(script, start, to);
      for (Station station : DemoRailway.STATIONS) {
        sender
            .setProperty(Broker.GROUP, station.id())
            .send(frames, FrameJson.write(script.frame(station, from, FRAME.toMillis() / 1000.0)));
      }
    }
    return end;
  }

  /** The server sets these frames aside during the drill, and finds the ground at rest after it. */
  private Instant sitOutDrill(Instant start) throws JMSException {
    narrator.scene(start, "A drill has begun. The scenes wait until three minutes after its end.");
    JMSProducer sender = stations.createProducer().setDeliveryMode(DeliveryMode.NON_PERSISTENT);
    Queue frames = stations.createQueue(Broker.FRAMES);
    Ground calm = new Ground(1);
    Instant from = start;
    for (Instant until = start.plus(AFTER_DRILL); from.isBefore(until); from = from.plus(FRAME)) {
      takeOrdersUntil(from.plus(FRAME));
      if (Duration.between(from, clock.instant()).abs().compareTo(LONGEST_LAG) > 0) {
        return clock.instant().truncatedTo(ChronoUnit.SECONDS);
      }
      until = drill.isOn() ? from.plus(AFTER_DRILL) : until;
      for (Station station : DemoRailway.STATIONS) {
        sender
            .setProperty(Broker.GROUP, station.id())
            .send(frames, FrameJson.write(calm.frame(station, from, FRAME.toMillis() / 1000.0)));
      }
    }
    return from;
  }

  private void narrate(DemoScript script, Instant start, Instant now) {
    for (DemoScript.Scene scene : script.scenes()) {
      if (now.equals(scene.at())) {
        narrator.scene(now, scene.story());
      }
      if (scene.disturbance() instanceof Disturbance.Knock
          && now.equals(scene.at().plus(KNOCK_WAIT))
          && newest.values().stream().noneMatch(order -> order.issued().isAfter(scene.at()))) {
        narrator.say(now, "ignored", "No order followed the knock, and the trains run on.");
      }
    }
    if (now.equals(start.plus(STOPS_OVER))) {
      narrator.say(
          now,
          "note",
          (stopped() == 0
                  ? ""
                  : stopped()
                      + " segments stand. Once the shaking has passed, each is released by a rule or gets its inspection tasks: see Restart in the console. ")
              + "The scenes play again in "
              + script.length().minus(STOPS_OVER).plusSeconds(30).toMinutes()
              + " minutes, the large earthquake only if every segment runs at full speed. Ctrl-C ends the demo.");
    }
  }

  private long stopped() {
    return newest.values().stream().filter(order -> order.kind() == Order.Kind.STOP).count();
  }

  private void takeOrdersUntil(Instant deadline) throws JMSException {
    while (true) {
      long waitMs =
          Math.min(FRAME.toMillis(), Duration.between(clock.instant(), deadline).toMillis());
      Message message = waitMs > 0 ? orders.receive(waitMs) : orders.receiveNoWait();
      if (message == null) {
        return;
      }
      Order order = Json.read("order", message.getBody(String.class), Order.class);
      control
          .createProducer()
          .setDeliveryMode(DeliveryMode.NON_PERSISTENT)
          .send(control.createQueue(Broker.ACKS), Json.write(Map.of("order", order.id())));
      Order known = newest.get(order.segment());
      if (known == null || order.sequence() > known.sequence()) {
        newest.put(order.segment(), order);
        narrator.order(order);
      }
    }
  }
}
