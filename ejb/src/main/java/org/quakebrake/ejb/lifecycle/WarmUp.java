package org.quakebrake.ejb.lifecycle;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.quakebrake.core.settings.ServerSettings;
import org.quakebrake.ejb.journal.JournalStore;
import org.quakebrake.ejb.messaging.Addresses;
import org.quakebrake.ejb.messaging.BrokerSender;
import org.quakebrake.ejb.messaging.BrokerSenders;
import org.quakebrake.ejb.messaging.Input;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.monitoring.Readiness;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.ejb.stream.FrameListener;
import org.quakebrake.formats.input.Json;

/**
 * Runs the path from frame to order until it is loaded and compiled, so that the first earthquake
 * is handled as fast as a later one. It leaves no trace in orders, records or metrics.
 */
@ApplicationScoped
public class WarmUp {
  private static final Logger LOG = Logger.getLogger(WarmUp.class.getName());
  private static final int MESSAGES_A_ROUND = 2000;
  private static final int LINES_A_ROUND = 300;

  /** Real frames use the same queues, and must find no backlog there. */
  private static final int MESSAGES_A_BURST = 10;

  private static final long BURST_PAUSE_MS = 3;

  private static final long COMPILER_LOOK_MS = 500;
  private static final Duration POLL = Duration.ofMillis(100);

  @Inject private CurrentSettings settings;
  @Inject private Nodes nodes;
  @Inject private BrokerSenders channels;
  @Inject private DatabaseHealth database;
  @Inject private JournalStore records;
  @Inject private Readiness readiness;
  @Inject private Clock clock;

  void run() throws InterruptedException {
    try {
      int rounds = settings.get().get(ServerSettings.WARM_UP_ROUNDS);
      for (int round = 0; round < rounds; round++) {
        WarmUpEarthquake rehearsal = WarmUpEarthquake.play(settings.get(), round, clock.instant());
        if (database.up()) {
          records.rehearse(rehearsal.lines().stream().limit(LINES_A_ROUND).toList());
          // A node that stands by first needs these queries when it takes over, in a hurry.
          records.recover();
        }
      }
      while (!nodes.brokerUp()) {
        Thread.sleep(POLL.toMillis());
      }
      sendBlanks(rounds * MESSAGES_A_ROUND);
      awaitCompiler(rounds);
    } catch (RuntimeException e) {
      LOG.log(
          Level.WARNING,
          "Warming up failed, so the first earthquake may be handled more slowly",
          e);
    }
    readiness.warmedUp();
  }

  /** The compiler works behind the code that it compiles, and is given time to catch up. */
  private static void awaitCompiler(int rounds) throws InterruptedException {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    if (compiler == null || !compiler.isCompilationTimeMonitoringSupported()) {
      return;
    }
    for (int look = 0; look < rounds; look++) {
      long beforeMs = compiler.getTotalCompilationTime();
      Thread.sleep(COMPILER_LOOK_MS);
      if (compiler.getTotalCompilationTime() - beforeMs < COMPILER_LOOK_MS / 10) {
        return;
      }
    }
  }

  /** Messages that go the whole way through the broker and the beans, and then mean nothing. */
  private void sendBlanks(int count) throws InterruptedException {
    BrokerSender channel = channels.immediate();
    // As text, which is how orders leave.
    Input nothing = new Input.Observed(List.of(), null);
    int sent = 0;
    while (sent < count
        && channel.send(
            Addresses.FRAMES,
            Map.of(),
            false,
            Map.of(FrameListener.REHEARSAL, "true", "JMSXGroupID", "rehearsal-" + sent % 16))
        && channel.publish(Addresses.OBSERVATIONS, Json.write(nothing), false)) {
      if (++sent % MESSAGES_A_BURST == 0) {
        Thread.sleep(BURST_PAUSE_MS);
      }
    }
    channel.close();
  }
}
