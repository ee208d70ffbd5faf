package org.quakebrake.core.engine;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.quakebrake.core.control.EngineClock;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.protection.Threat;
import org.quakebrake.core.settings.StreamSettings;
import org.quakebrake.core.warning.ForecastAreas;
import org.quakebrake.core.warning.Warning;

/**
 * Takes in JMA's telegrams, which may come twice, late or in any order. Each product about an
 * earthquake is a source of its own: it revises and cancels only its own word.
 */
final class JmaWarnings {
  private static final double REMEMBERED_S = 600;

  private final Supplier<ProtectionLayout> layout;
  private final Status status;
  private final EngineClock clock;
  private final LiveAlerts alerts;
  private final AlertJournaller journaller;
  private final HoldPlacer placer;
  private final ForecastAreas areas = ForecastAreas.jma();
  private final Map<String, Heard> newest = new HashMap<>();

  private record Heard(Warning telegram, long atMs) {}

  JmaWarnings(
      Supplier<ProtectionLayout> layout,
      Status status,
      EngineClock clock,
      LiveAlerts alerts,
      AlertJournaller journaller,
      HoldPlacer placer) {
    this.layout = layout;
    this.status = status;
    this.clock = clock;
    this.alerts = alerts;
    this.journaller = journaller;
    this.placer = placer;
  }

  void take(Warning telegram) {
    Instant now = clock.now();
    boolean late =
        Seconds.between(telegram.issued(), now) > layout.get().get(StreamSettings.LATE_S);
    if (telegram.drill()
        || (late && !telegram.cancelled() && status == Status.ACTUAL)
        || !isNews(telegram)) {
      return;
    }
    Warning warning = late ? movedTo(telegram, now) : telegram;
    String source = TelegramThreats.sourceOf(warning);
    if (warning.cancelled()) {
      placer.cancel(source);
      alerts.warnedOf(warning.event()).ifPresent(alert -> alert.follow(warning, now));
      return;
    }
    List<Threat> threats = new TelegramThreats(layout.get(), areas, warning).all();
    if (warning.epicentre() != null || !threats.isEmpty()) {
      placer.revise(source, threats);
      placer.place(threats, null, () -> follow(warning));
      journaller.tell(follow(warning), layout.get(), now);
    }
  }

  private LiveAlert follow(Warning warning) {
    LiveAlert alert = alerts.of(warning, clock.now());
    alert.follow(warning, clock.now());
    return alert;
  }

  /** Whether a telegram says something newer than its product has said so far. */
  private boolean isNews(Warning telegram) {
    newest.values().removeIf(heard -> clock.secondsSince(heard.atMs()) > REMEMBERED_S);
    String source = TelegramThreats.sourceOf(telegram);
    Heard before = newest.get(source);
    boolean news = before == null || supersedes(telegram, before.telegram());
    if (news) {
      newest.put(source, new Heard(telegram, clock.steadyMs()));
    }
    return news;
  }

  /** A cancellation repeats the serial number of the last telegram that it cancels. */
  private static boolean supersedes(Warning telegram, Warning before) {
    if (telegram.cancelled()) {
      return telegram.serial() >= before.serial() && !telegram.issued().isBefore(before.issued());
    }
    return telegram.serial() > before.serial()
        && !(before.cancelled() && telegram.issued().isBefore(before.issued()));
  }

  /** The telegram as if it had been issued now, for an exercise with an old one. */
  private static Warning movedTo(Warning warning, Instant now) {
    Instant origin =
        warning.origin() == null
            ? null
            : now.minus(Duration.between(warning.origin(), warning.issued()));
    return new Warning(
        warning.event(),
        warning.product(),
        warning.serial(),
        now,
        warning.cancelled(),
        warning.drill(),
        origin,
        warning.epicentre(),
        warning.depthKm(),
        warning.magnitude(),
        warning.assumed(),
        warning.intensity(),
        warning.areas());
  }
}
