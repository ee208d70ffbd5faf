package org.quakebrake.ejb.stream;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.quakebrake.ejb.drill.DrillChanged;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.railway.ReferenceChanged;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.ejb.settings.SettingsChanged;
import org.quakebrake.ejb.trigger.WaveformChunk;
import org.quakebrake.ejb.trigger.WaveformChunkOutbox;
import org.quakebrake.formats.stream.StationRegistry;

/** This node's per-station state, kept in step with the station list and the settings. */
@ApplicationScoped
public class StationMonitors {
  private static final Duration TICK = Duration.ofMillis(100);

  @Inject private CurrentSettings settings;
  @Inject private ReferenceData reference;
  @Inject private ObservationOutbox outbox;
  @Inject private WaveformChunkOutbox pieces;
  @Inject private Workers workers;
  @Inject private Clock clock;
  private StationRegistry registry;

  @PostConstruct
  void open() {
    registry =
        new StationRegistry(
            settings.get(),
            outbox::add,
            waveform -> pieces.add(WaveformChunk.of(waveform.onset(), waveform.piece())));
    configure();
  }

  public void start() {
    outbox.start();
    workers.every(
        "stations",
        TICK,
        () -> {
          Instant now = clock.instant();
          registry.tick(now);
          outbox.frameDone(now);
        });
  }

  StationRegistry registry() {
    return registry;
  }

  void on(@Observes SettingsChanged changed) {
    configure();
  }

  void on(@Observes ReferenceChanged changed) {
    if (changed.subject() == ReferenceChanged.Subject.STATIONS) {
      configure();
    }
  }

  /** A drill's samples do not continue the stations' own, so every filter starts again. */
  synchronized void on(@Observes DrillChanged changed) {
    registry.configure(settings.get(), List.of());
    configure();
    outbox.forgetRecent();
  }

  private synchronized void configure() {
    outbox.configure(settings.get());
    registry.configure(settings.get(), reference.stations());
  }
}
