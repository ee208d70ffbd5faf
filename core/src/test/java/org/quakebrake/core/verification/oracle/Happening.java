package org.quakebrake.core.verification.oracle;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.verification.world.Episode.JmaMessage;
import org.quakebrake.core.verification.world.StationReport;

/** One line of a history's transcript, at true time {@code ms}. Their order is the true order. */
public sealed interface Happening {
  long ms();

  /** A report reaches the engine; {@code ageS} is by the server's clock. */
  record ReportIn(long ms, StationReport report, double ageS) implements Happening {}

  /** A telegram reaches the engine. */
  record TelegramIn(long ms, JmaMessage telegram, double ageS) implements Happening {}

  /** A dispatcher reads the console, for the request with this number. */
  record ConsoleRead(long ms, int request) implements Happening {}

  /** The engine takes a request to stop a segment. */
  record StopAsked(long ms, String segment) implements Happening {}

  /** A dispatcher is told what came of a release. */
  record ReleaseAnswered(
      long ms, int request, String segment, boolean inspected, boolean overruled, String outcome)
      implements Happening {
    public boolean done() {
      return outcome.equals("DONE");
    }
  }

  /** What train control receives. */
  sealed interface ToControl extends Happening {
    long sequence();
  }

  /** An order, over a link that loses and delays nothing. */
  record OrderOut(
      long ms,
      long issuedMs,
      String id,
      long sequence,
      boolean stop,
      String segment,
      String reason,
      @Nullable String alert)
      implements ToControl {}

  /** A heartbeat, over the same link. */
  record BeatOut(long ms, long sequence, List<String> stopped, List<String> unprotected)
      implements ToControl {}

  /** The acknowledgement of the client on the faulty link reaches the engine. */
  record AckIn(long ms, String order) implements Happening {}

  /** A segment's last hold has ended, and its release waits to be stored. */
  record ReleaseDecided(long ms, String segment) implements Happening {}

  /** The database has a release. */
  record ReleaseStored(long ms, String order) implements Happening {}

  /** The engine journals an alert for the first time. */
  record AlertOpened(long ms, String alert) implements Happening {}

  /** The engine threw, or contained, an exception that the history did not cause. */
  record EngineDefect(long ms, String what) implements Happening {}

  /** Something happens to the server, or the history reaches its next part. */
  record Milestone(long ms, Kind kind) implements Happening {
    /** What happens. */
    public enum Kind {
      CRASHED,
      STARTED,
      TOOK_OVER,
      RECOVERED,
      RECOVERED_FROM_BACKUP,
      PAUSED,
      RESUMED,
      CLOCK_STEPPED,
      CLOCK_PUT_RIGHT,
      /** All is at rest and in order, and the rules have had their time. */
      SETTLED,
      /** A dispatcher has since inspected and released every segment. */
      ENDED
    }
  }
}
