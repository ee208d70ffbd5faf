package org.quakebrake.ejb.comparison;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Which stored alerts a trial takes, and how long it may work.
 *
 * @param last so many of the newest; if null, the newest 100 and the newest 100 that held a segment
 * @param alert only this one
 */
public record TrialScope(@Nullable Integer last, @Nullable String alert, Duration time) {
  public static final int USUAL_ALERTS = 100;
  public static final int MOST_ALERTS = 1000;

  /** What someone waits for at a form. */
  public static final TrialScope BRIEF = new TrialScope(null, null, Duration.ofSeconds(15));
}
