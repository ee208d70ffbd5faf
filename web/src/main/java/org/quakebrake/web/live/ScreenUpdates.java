package org.quakebrake.web.live;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.quakebrake.core.engine.Situation;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.node.MonotonicClock;
import org.quakebrake.ejb.node.Stopwatch;
import org.quakebrake.ejb.node.Workers;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.formats.input.Json;
import org.quakebrake.web.page.Words;

/**
 * Pushes the pulse to every screen: as soon as the situation changes, and twice a second anyway.
 */
@ApplicationScoped
public class ScreenUpdates {
  private static final Duration LOOK = Duration.ofMillis(100);
  private static final Duration BEAT = Duration.ofMillis(450);
  private static final Duration RECORD_LOOK = Duration.ofSeconds(1);

  @Inject Workers workers;
  @Inject Situations situations;
  @Inject ReferenceData reference;
  @Inject Annunciator annunciator;
  @Inject StandingWarnings warnings;
  @Inject LiveMapStates scenes;
  @Inject RecentDecisions decisions;
  @Inject Clock clock;
  @Inject MonotonicClock monotonic;
  @Inject Stopwatch sent;

  private final Map<String, Screen> screens = new ConcurrentHashMap<>();
  private int sentRevision;

  void start(@Observes @Initialized(ApplicationScoped.class) ServletContext context) {
    workers.every("console-pulse", LOOK, this::beat);
    workers.every(
        "console-decisions",
        RECORD_LOOK,
        () -> {
          if (screens.values().stream().anyMatch(screen -> screen.taste().scene())) {
            decisions.reload();
          }
        });
  }

  void add(Screen screen) {
    screens.put(screen.id(), screen);
  }

  void remove(String screen) {
    screens.remove(screen);
  }

  private void beat() {
    Situation situation = situations.current();
    annunciator.watch(situation);
    if (screens.isEmpty()) {
      return;
    }
    int revision =
        Objects.hash(
            situation.alerts(),
            situation.segments(),
            situation.unprotected(),
            situation.versions(),
            situations.known(),
            decisions.getAll(),
            reference.zone());
    if (revision != sentRevision || !sent.within(BEAT)) {
      sentRevision = revision;
      sent.restart();
      Map<Screen.Taste, String> written = new HashMap<>();
      screens
          .values()
          .removeIf(
              screen ->
                  !screen.offer(
                      written.computeIfAbsent(
                          screen.taste(), taste -> Json.write(pulse(taste, situation, revision)))));
    }
  }

  private ScreenUpdate pulse(Screen.Taste taste, Situation situation, int revision) {
    Instant now = clock.instant();
    Words words = new Words(taste.language());
    return new ScreenUpdate(
        now.toEpochMilli(),
        Duration.ofNanos(monotonic.nanos()).toMillis(),
        ScreenUpdate.Zone.of(now.atZone(reference.zone())),
        revision,
        // Both are replaced, never changed, so their identity stands for their content.
        System.identityHashCode(reference.segments())
            ^ System.identityHashCode(reference.stations()),
        annunciator.banner(words).orElse(null),
        warnings.lines(words, now),
        taste.scene() ? scenes.of(situation, situations.known(), now) : null);
  }
}
