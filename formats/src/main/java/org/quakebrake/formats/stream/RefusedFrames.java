package org.quakebrake.formats.stream;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;

/** Counts the frames that were not used, and tells the log of each trouble without flooding it. */
final class RefusedFrames {
  private static final System.Logger LOG = System.getLogger(StationRegistry.class.getName());
  private static final int MOST_REMEMBERED = 1000;
  private static final int MOST_LINES = 100;
  private static final double QUIET_S = 600;

  private final Map<String, UnknownStation> strangers = new LinkedHashMap<>();
  private final Set<String> logged = new HashSet<>();
  private Instant loggedSince = Instant.MIN;
  private long malformed;
  private long unknown;
  private long forbidden;

  synchronized void malformed(BadInputException problem, Instant now) {
    malformed++;
    String message = String.valueOf(problem.getMessage());
    // The source is what stands before the place and the cause.
    log(message.split("[,:]", 2)[0], "Dropped a frame. " + message, now);
  }

  synchronized void forbidden(String login, String station, Instant now) {
    forbidden++;
    log(
        "login " + login,
        "Dropped a frame of " + Text.quote(station) + " that came with the login of " + login,
        now);
  }

  synchronized void failed(String station, RuntimeException defect, Instant now) {
    log(
        "defect " + station,
        "The frames of " + station + " could not be processed: " + defect,
        now);
  }

  synchronized void unknown(String station, Instant now) {
    unknown++;
    UnknownStation known = strangers.remove(station);
    strangers.put(
        station, new UnknownStation(station, now, known == null ? 1 : known.frames() + 1));
    if (strangers.size() > MOST_REMEMBERED) {
      strangers.remove(strangers.keySet().iterator().next());
    }
  }

  synchronized void forget(Set<String> listed) {
    strangers.keySet().removeIf(listed::contains);
  }

  synchronized List<UnknownStation> strangers() {
    return strangers.values().stream()
        .sorted(Comparator.comparing(UnknownStation::station))
        .toList();
  }

  synchronized FrameCounts counts(long accepted, long repeated, long untimely) {
    return new FrameCounts(accepted, malformed, unknown, forbidden, repeated, untimely);
  }

  private void log(String sender, String line, Instant now) {
    if (Math.abs(Seconds.between(loggedSince, now)) > QUIET_S) {
      logged.clear();
      loggedSince = now;
    }
    if (logged.size() < MOST_LINES && logged.add(sender)) {
      LOG.log(System.Logger.Level.WARNING, line);
    }
  }
}
