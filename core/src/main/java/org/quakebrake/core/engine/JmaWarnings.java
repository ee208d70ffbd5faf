package org.quakebrake.core.engine;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.warning.Warning;

/** Sorts JMA's telegrams, which may come twice, late or in any order, into news and the rest. */
final class JmaWarnings {
  private static final double REMEMBERED_S = 600;

  private final Map<String, Series> byEvent = new HashMap<>();

  /** What has been heard about one earthquake. */
  private static final class Series {
    final Map<String, Integer> serialByProduct = new HashMap<>();
    Instant newestIssued = Instant.MIN;
    Instant cancelledAt = Instant.MIN;
    Instant heard = Instant.MIN;
  }

  /** Whether a telegram says something newer than those before it. */
  boolean isNews(Warning warning, Instant now) {
    byEvent.values().removeIf(series -> Seconds.between(series.heard, now) > REMEMBERED_S);
    Series series = byEvent.computeIfAbsent(warning.event(), event -> new Series());
    series.heard = now;
    int newestSerial = series.serialByProduct.getOrDefault(warning.product(), -1);
    series.serialByProduct.put(warning.product(), Math.max(newestSerial, warning.serial()));
    // A cancellation repeats the serial number of the last telegram that it cancels.
    if (warning.cancelled()) {
      boolean news = warning.serial() >= newestSerial && series.cancelledAt.equals(Instant.MIN);
      series.cancelledAt = news ? warning.issued() : series.cancelledAt;
      return news;
    }
    boolean overtaken = newestSerial < 0 && warning.issued().isBefore(series.newestIssued);
    if (warning.serial() <= newestSerial
        || overtaken
        || !warning.issued().isAfter(series.cancelledAt)) {
      return false;
    }
    series.cancelledAt = Instant.MIN;
    series.newestIssued = Seconds.later(series.newestIssued, warning.issued());
    return true;
  }

  /** The telegram as if it had been issued now, for an exercise with an old one. */
  static Warning movedTo(Warning warning, Instant now) {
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
