package org.quakebrake.ejb.lifecycle;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import org.quakebrake.core.settings.ServerSettings;
import org.quakebrake.ejb.account.ConsoleLogins;
import org.quakebrake.ejb.account.Directory;
import org.quakebrake.ejb.control.OrderSigner;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.drill.DrillPlayer;
import org.quakebrake.ejb.engine.EngineHost;
import org.quakebrake.ejb.journal.Journal;
import org.quakebrake.ejb.messaging.Nodes;
import org.quakebrake.ejb.monitoring.AlarmAcknowledgements;
import org.quakebrake.ejb.monitoring.Alarms;
import org.quakebrake.ejb.monitoring.Blindness;
import org.quakebrake.ejb.monitoring.Gauges;
import org.quakebrake.ejb.monitoring.Liveness;
import org.quakebrake.ejb.node.Disk;
import org.quakebrake.ejb.node.HighWaterMark;
import org.quakebrake.ejb.node.StartupGate;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.notification.SituationWatcher;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.storage.DatabaseHealth;
import org.quakebrake.ejb.stream.StationHealths;
import org.quakebrake.ejb.stream.StationMonitors;
import org.quakebrake.ejb.stream.StreamMeters;
import org.quakebrake.ejb.trigger.WaveformChunkOutbox;
import org.quakebrake.ejb.trigger.Waveforms;

/** Everything that runs in the background starts here. */
@Singleton
@Startup
@DependsOn({"Schema", "CurrentSettings", "ReferenceStart"})
@TransactionManagement(TransactionManagementType.BEAN)
public class Lifecycle {
  private static final Duration LAST_WORDS = Duration.ofSeconds(2);

  @Inject private StartupGate startupGate;
  @Inject private Workers workers;
  @Inject private CurrentSettings settings;
  @Inject private Nodes nodes;
  @Inject private DatabaseHealth database;
  @Inject private Disk disk;
  @Inject private Alarms alarms;
  @Inject private AlarmAcknowledgements acknowledgements;
  @Inject private ConsoleLogins logins;
  @Inject private Directory directory;
  @Inject private Gauges gauges;
  @Inject private StreamMeters streamMeters;
  @Inject private Situations situations;
  @Inject private Journal journal;
  @Inject private WaveformChunkOutbox pieces;
  @Inject private Waveforms waveforms;
  @Inject private StationMonitors monitors;
  @Inject private StationHealths healths;
  @Inject private OrderSigner signer;
  @Inject private EngineHost engineHost;
  @Inject private Liveness liveness;
  @Inject private DrillPlayer drills;
  @Inject private WarmUp warmUp;
  @Inject private Clock clock;
  @Inject private HighWaterMark highWater;
  @Inject private Blindness blindness;
  @Inject private SituationWatcher notifications;

  @PostConstruct
  void start() {
    workers.every("high-water-mark", Duration.ofMillis(200), highWater::keepAhead);
    nodes.start();
    situations.start();
    journal.start();
    pieces.start();
    monitors.start();
    healths.start();
    signer.start();
    engineHost.start();
    liveness.start();
    drills.start();
    notifications.start();
    gauges.register();
    streamMeters.register();
    workers.every("database", Duration.ofMillis(500), database::probe);
    workers.every(
        "disk",
        Duration.ofMillis(500),
        () -> disk.measure(settings.get().get(ServerSettings.DISK_RESERVE_MB)));
    workers.every("clock", Duration.ofSeconds(2), blindness::compareClockWithStations);
    workers.every("alarms", Duration.ofMillis(200), alarms::review);
    workers.every("retention", Duration.ofHours(1), this::dropOldNoise);
    workers.every("acknowledgements", Duration.ofSeconds(2), acknowledgements::exchange);
    startupGate.open();
    logins.start();
    directory.start();
    workers.once("warm-up", warmUp::run);
  }

  @PreDestroy
  void end() {
    try {
      journal.flush(LAST_WORDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    workers.close();
  }

  private void dropOldNoise() {
    int days = settings.get().get(ServerSettings.NOISE_WAVEFORM_DAYS);
    if (days > 0 && database.up()) {
      waveforms.dropNoiseBefore(clock.instant().minus(Duration.ofDays(days)));
    }
  }
}
