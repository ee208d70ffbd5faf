package org.quakebrake.ejb.engine;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.engine.Entry;
import org.quakebrake.core.engine.Outputs;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.ejb.control.OrderSigner;
import org.quakebrake.ejb.journal.Journal;
import org.quakebrake.ejb.journal.JournalLine;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.BrokerSender;
import org.quakebrake.ejb.messaging.BrokerSenders;
import org.quakebrake.ejb.node.Disk;
import org.quakebrake.ejb.node.HighWaterMark;
import org.quakebrake.ejb.node.Meters;

/** Carries the engine's results to the broker. It is called under the engine's lock. */
@ApplicationScoped
public class BrokerOutputs implements Outputs {
  private static final Logger LOG = Logger.getLogger(BrokerOutputs.class.getName());

  private static final int FEW_PICKS = 3;

  /** What the engine did since it was last asked. */
  enum Activity {
    NONE,
    JOURNALLED,
    ORDERED
  }

  @Inject private BrokerSenders channels;
  @Inject private OrderSigner signer;
  @Inject private Journal journal;
  @Inject private Disk disk;
  @Inject private Meters meters;
  @Inject private Clock clock;
  @Inject private HighWaterMark highWater;

  /** The entries of this step that a stop must not overtake. */
  private final List<JournalLine> ahead = new ArrayList<>();

  private final List<Order> stops = new ArrayList<>();
  private final List<Order> unlogged = new ArrayList<>();
  private final Map<String, String> newestOrders = new HashMap<>();
  private BrokerSender channel;
  private Timer frameToOrder;
  private @Nullable Instant frameArrived;
  private Activity activity = Activity.NONE;

  @PostConstruct
  void open() {
    channel = channels.immediate();
    MeterRegistry registry = meters.registry();
    frameToOrder =
        Timer.builder("quakebrake.frame.to.order")
            .description("From a frame's arrival at a node to the sending of a stop that it caused")
            .serviceLevelObjectives(
                Stream.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)
                    .map(Duration::ofMillis)
                    .toArray(Duration[]::new))
            .register(registry);
    for (Order.Kind kind : Order.Kind.values()) {
      counter(kind);
    }
  }

  @Override
  public void send(Order order) {
    if (order.kind() == Order.Kind.STOP) {
      stops.add(order);
    } else {
      sendStops();
      publish(order);
    }
  }

  /**
   * Sends the stops that the last input caused. They go together, since each one wakes threads that
   * would take the processor from the engine before it had come to the next.
   */
  void sendStops() {
    if (stops.isEmpty()) {
      return;
    }
    List<Order> due = List.copyOf(stops);
    stops.clear();
    if (!ahead.isEmpty()) {
      Defects.contained(() -> journal.sendAhead(List.copyOf(ahead)));
      ahead.clear();
    }
    due.forEach(stop -> Defects.contained(() -> publish(stop)));
  }

  private void publish(Order order) {
    // If this fails, the engine sends the order again for want of an acknowledgement.
    channel.publish(Addresses.ORDERS, signer.signed(order), !disk.full());
    highWater.saw(order.sequence());
    if (!order.id().equals(newestOrders.put(order.segment(), order.id()))) {
      activity = Activity.ORDERED;
      unlogged.add(order);
      if (frameArrived != null && order.kind() == Order.Kind.STOP) {
        frameToOrder.record(Duration.between(frameArrived, clock.instant()));
      }
    }
  }

  @Override
  public void send(Heartbeat heartbeat) {
    sendStops();
    channel.publish(Addresses.HEARTBEAT, signer.signed(heartbeat), false);
    prepare();
  }

  @Override
  public void journal(Entry entry) {
    JournalLine line = journal.append(entry);
    if (backsAStop(entry)) {
      ahead.add(line);
    }
    if (activity == Activity.NONE) {
      activity = Activity.JOURNALLED;
    }
  }

  @Override
  public void failed(String what, RuntimeException cause) {
    Defects.report(what, cause);
  }

  /** Has the connections that a stop needs open before there is one. */
  void prepare() {
    channel.prepare(Addresses.ORDERS);
    journal.prepare();
  }

  void causedByFrameAt(@Nullable Instant arrived) {
    frameArrived = arrived;
  }

  /** Ends the handling of one message. */
  Activity endStep() {
    sendStops();
    Activity done = activity;
    activity = Activity.NONE;
    frameArrived = null;
    ahead.clear();
    return done;
  }

  /** Logs and counts the new orders; this is kept out of a stop's way. */
  void report() {
    for (Order order : unlogged) {
      counter(order.kind()).increment();
      LOG.info(
          "Order "
              + order.sequence()
              + ": "
              + order.kind().wireName()
              + " "
              + order.segment()
              + " ("
              + order.reason()
              + ")");
    }
    unlogged.clear();
  }

  private Counter counter(Order.Kind kind) {
    return Counter.builder("quakebrake.orders")
        .tag("kind", kind.wireName())
        .description("Orders sent, without repeats")
        .register(meters.registry());
  }

  /** A large alert was journalled long before, and would only delay the stop. */
  private static boolean backsAStop(Entry entry) {
    return (entry instanceof Entry.OfTask ofTask
            && ofTask.task().state() == InspectionTask.State.FAILED)
        || (entry instanceof Entry.OfHold ofHold && ofHold.hold().stands())
        || (entry instanceof Entry.OfOrder ofOrder
            && ofOrder.delivery().order().kind() == Order.Kind.STOP)
        || (entry instanceof Entry.OfAlert ofAlert && ofAlert.alert().picks().size() <= FEW_PICKS);
  }
}
