package org.quakebrake.core.verification.oracle;

import java.util.Locale;

/** Delivered evidence that, on its own merits, one segment will reach or has reached its limit. */
final class Danger {
  /** What answers it. */
  enum Answer {
    /** It is over once its wave has come: in truth the segment stays under its limit. */
    PASSING,
    /** A wayside station's measurement, an inspection, or a dispatcher's overruling. */
    MEASUREMENT,
    /** An inspection, or a dispatcher's overruling. */
    DISPATCHER,
    INSPECTION
  }

  final SafetyCheck check;

  /** The true earthquake, the JMA event or the false trigger behind it. */
  final String source;

  final long ms;

  /** When the wave that it tells of arrives. */
  final long waveMs;

  final Answer answer;

  /** Where in the transcript it came. */
  int line;

  /** Whether it was worse than, or apart from, all that the segment had had. */
  boolean news;

  /** Whether its source has since said otherwise. */
  boolean withdrawn;

  boolean answered;
  boolean overruled;

  Danger(SafetyCheck check, String source, long ms, long waveMs, Answer answer) {
    this.check = check;
    this.source = source;
    this.ms = ms;
    this.waveMs = waveMs;
    this.answer = answer;
  }

  boolean owesInspection() {
    return answer != Answer.PASSING && !answered && !withdrawn;
  }

  boolean isOnItsWay(long nowMs) {
    return nowMs < waveMs && !withdrawn && !overruled;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%s of %s at %.2f s (wave at %.2f s)", check, source, ms / 1e3, waveMs / 1e3);
  }
}
