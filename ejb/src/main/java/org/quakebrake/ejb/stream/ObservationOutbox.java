package org.quakebrake.ejb.stream;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.quakebrake.core.settings.ServerSettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Observation;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.BrokerSender;
import org.quakebrake.ejb.messaging.BrokerSenders;
import org.quakebrake.ejb.messaging.Input;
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

  @Inject private BrokerSenders channels;
  @Inject private Workers workers;

  private final PendingObservations pending = new PendingObservations();
  private volatile double urgentGal;

  void start() {
    BrokerSender channel = channels.immediate();
    workers.every("observations", Duration.ZERO, () -> send(channel, pending.take(ROUTINE_WAIT)));
  }

  void configure(Settings settings) {
    urgentGal = settings.get(ServerSettings.URGENT_GAL);
  }

  void add(Observation observation) {
    pending.add(observation, urgentGal);
  }

  void frameDone(Instant arrived) {
    pending.frameDone(arrived);
  }

  private static void send(BrokerSender channel, Input.Observed taken) throws InterruptedException {
    List<Observation> all = taken.observations();
    if (all.isEmpty()) {
      channel.prepare(Addresses.OBSERVATIONS);
    }
    for (int from = 0; from < all.size(); from += MESSAGE_OBSERVATIONS) {
      Input part =
          new Input.Observed(
              all.subList(from, Math.min(all.size(), from + MESSAGE_OBSERVATIONS)),
              taken.frameArrived());
      while (!channel.send(Addresses.OBSERVATIONS, part, false)) {
        Thread.sleep(RETRY_PAUSE.toMillis());
      }
    }
  }
}
