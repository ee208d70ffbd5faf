package org.quakebrake.ejb.stream;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.settings.ServerSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Observation;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.BrokerSender;
import org.quakebrake.ejb.messaging.BrokerSenders;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Overflows;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;

/**
 * Sends what the stations see to the deciding node. One thread does it, so the busier the node, the
 * more observations share a message.
 */
@ApplicationScoped
public class ObservationOutbox {
  private static final Duration ROUTINE_WAIT = Duration.ofMillis(100);
  private static final Duration RETRY_PAUSE = Duration.ofMillis(200);
  private static final int MESSAGE_OBSERVATIONS = 100;

  /** Repeats for a new leader go a message at a time, so that no news queues behind them. */
  private static final Duration REPEAT_WAIT = Duration.ofMillis(20);

  @Inject private BrokerSenders channels;
  @Inject private Workers workers;
  @Inject private Situations situations;
  @Inject private Overflows overflows;
  @Inject private MonotonicClock monotonic;

  private final PendingObservations pending = new PendingObservations();
  private volatile double urgentGal;
  private volatile boolean forgetting;
  private BrokerSender channel;
  private RecentObservations recent;
  private List<Observation> toRepeat = List.of();
  private String leader = "";

  @PostConstruct
  void open() {
    channel = channels.immediate();
    recent = new RecentObservations(new Stopwatch(monotonic));
  }

  void start() {
    workers.every("observations", Duration.ZERO, this::sendNext);
  }

  void configure(Settings settings) {
    urgentGal = settings.get(ServerSettings.URGENT_GAL);
  }

  void add(Observation observation) {
    if (pending.add(observation, urgentGal)) {
      overflows.reached(Overflows.Queue.OBSERVATIONS);
    }
  }

  /** What a drill made up is not told again to the engine that follows its reset. */
  void forgetRecent() {
    forgetting = true;
  }

  void frameDone(Instant arrived) {
    pending.frameDone(arrived);
  }

  private void sendNext() throws InterruptedException {
    followLeader();
    Input.Observed taken = pending.take(toRepeat.isEmpty() ? ROUTINE_WAIT : REPEAT_WAIT);
    if (taken.observations().isEmpty()) {
      channel.prepare(Addresses.OBSERVATIONS);
    }
    try {
      send(taken.observations(), taken.frameArrived());
    } finally {
      recent.add(taken.observations());
    }
    List<Observation> repeats = toRepeat.stream().limit(MESSAGE_OBSERVATIONS).toList();
    toRepeat = List.copyOf(toRepeat.subList(repeats.size(), toRepeat.size()));
    send(repeats, null);
  }

  private void followLeader() {
    if (forgetting) {
      forgetting = false;
      recent = new RecentObservations(new Stopwatch(monotonic));
    }
    String session = situations.leaderSession();
    if (!session.equals(leader)) {
      leader = session;
      toRepeat = recent.forNewLeader(one -> PendingObservations.isUrgent(one, urgentGal));
    }
    recent.age(situations.known());
  }

  private void send(List<Observation> all, @Nullable Instant frameArrived)
      throws InterruptedException {
    for (int from = 0; from < all.size(); from += MESSAGE_OBSERVATIONS) {
      Input part =
          new Input.Observed(
              all.subList(from, Math.min(all.size(), from + MESSAGE_OBSERVATIONS)), frameArrived);
      while (!channel.send(Addresses.OBSERVATIONS, part, false)) {
        Thread.sleep(RETRY_PAUSE.toMillis());
      }
    }
  }
}
