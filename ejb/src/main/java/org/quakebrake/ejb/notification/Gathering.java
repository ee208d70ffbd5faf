package org.quakebrake.ejb.notification;

import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Holds changes back until they have stopped coming, so that a burst of them is one message. */
final class Gathering {
  private final Duration quiet;
  private final Duration longest;
  private final Set<Object> seen = new HashSet<>();
  private long firstNs;
  private long lastNs;

  /** It ends when nothing new has come for {@code quiet}, and after {@code longest} in any case. */
  Gathering(Duration quiet, Duration longest) {
    this.quiet = quiet;
    this.longest = longest;
  }

  /** Takes all that is untold at this moment, and says whether to tell it now. */
  boolean ends(Collection<?> untold, long nowNs) {
    if (untold.isEmpty()) {
      seen.clear();
      return false;
    }
    firstNs = seen.isEmpty() ? nowNs : firstNs;
    lastNs = seen.addAll(untold) ? nowNs : lastNs;
    boolean ends = nowNs - lastNs >= quiet.toNanos() || nowNs - firstNs >= longest.toNanos();
    if (ends) {
      seen.clear();
    }
    return ends;
  }
}
