package org.quakebrake.ejb.engine;

import io.micrometer.core.instrument.Gauge;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.BrokerSender;
import org.quakebrake.ejb.messaging.BrokerSenders;
import org.quakebrake.ejb.messaging.Inbox;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.node.Meters;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.ejb.node.Overflows;
import org.quakebrake.ejb.node.Workers;

/** Runs {@link TrainControlService} while the broker gives this node the observations queue. */
@ApplicationScoped
public class EngineHost {
  private static final Duration PULSE_PAUSE = Duration.ofMillis(100);
  private static final Duration HAND_OVER_PAUSE = Duration.ofMillis(200);

  @Inject private TrainControlService trainControl;
  @Inject private Situations situations;
  @Inject private Inbox inbox;
  @Inject private BrokerSenders channels;
  @Inject private Node node;
  @Inject private Workers workers;
  @Inject private Meters meters;
  @Inject private Overflows overflows;
  @Inject private MonotonicClock monotonic;

  private LeaderElection election;

  @PostConstruct
  void open() {
    election =
        new LeaderElection(
            node.id(),
            trainControl,
            new WaitingInputs(() -> overflows.reached(Overflows.Queue.INPUTS)));
  }

  /** Offers this node as the one that decides. */
  public void start() {
    Gauge.builder("quakebrake.deciding", () -> deciding() ? 1 : 0)
        .description("1 on the node that decides")
        .register(meters.registry());
    BrokerSender channel = channels.immediate();
    AtomicLong pulses = new AtomicLong();
    workers.every(
        "pulse",
        PULSE_PAUSE,
        () ->
            channel.send(
                Addresses.OBSERVATIONS,
                new Input.Pulse(node.id(), pulses.incrementAndGet(), monotonic.nanos()),
                false));
    workers.every("hand-over", HAND_OVER_PAUSE, this::handOver);
  }

  public synchronized void take(Input input) {
    Defects.contained(() -> election.accept(input, monotonic.nanos()));
  }

  public synchronized boolean deciding() {
    return election.held(monotonic.nanos());
  }

  /** What reached this node just as the broker chose another may never have reached that one. */
  private void handOver() throws InterruptedException {
    for (Input input : situations.ledByAnother() ? stranded() : List.<Input>of()) {
      while (!inbox.send(input)) {
        Thread.sleep(HAND_OVER_PAUSE.toMillis());
      }
    }
  }

  private synchronized List<Input> stranded() {
    return election.handOver(monotonic.nanos());
  }
}
