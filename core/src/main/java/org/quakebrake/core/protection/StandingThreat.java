package org.quakebrake.core.protection;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;

/**
 * What one source has said against a segment, as a hold keeps it.
 *
 * @param word its newest prediction, or the worst that it has measured
 * @param passesAtMs when the last shaking that it has announced is over, on the monotonic clock
 * @param withdrawn whether the source has since said otherwise
 */
record StandingThreat(Threat word, long passesAtMs, boolean withdrawn) {

  /** Only the length of a threat is taken from its source, so no clock's error can shorten it. */
  static StandingThreat of(Threat threat, @Nullable StandingThreat before, long nowMs) {
    long passesAtMs = nowMs + Math.round(1000 * Seconds.between(threat.at(), threat.until()));
    if (before == null) {
      return new StandingThreat(threat, passesAtMs, false);
    }
    boolean weaker = threat.isMeasured() && threat.gal() < before.word.gal();
    return new StandingThreat(
        weaker ? before.word : threat, Math.max(passesAtMs, before.passesAtMs), false);
  }

  /** A smaller revision does not shorten the wait for what was announced before it. */
  StandingThreat revisedAway() {
    return new StandingThreat(word, passesAtMs, true);
  }

  double secondsLeft(long nowMs) {
    return (passesAtMs - nowMs) / 1000.0;
  }
}
