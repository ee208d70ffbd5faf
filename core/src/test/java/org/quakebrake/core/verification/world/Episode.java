package org.quakebrake.core.verification.world;

import org.jspecify.annotations.Nullable;

/** One thing that happens in a history. Any of them can be left out without changing the others. */
public sealed interface Episode {
  /** When it begins, in true milliseconds from the history's start. */
  long ms();

  /** How long it lasts. */
  default int seconds() {
    return 0;
  }

  /** Whether it breaks a part of the system, or is a person's doing. */
  default boolean isTrouble() {
    return true;
  }

  /**
   * An earthquake.
   *
   * @param firstMagnitude all that its first seconds show; a great earthquake grows past it
   * @param seed draws each station's errors
   */
  record Rupture(
      String name,
      long ms,
      Spot epicentre,
      double depthKm,
      double magnitude,
      double firstMagnitude,
      long seed)
      implements Episode {
    @Override
    public boolean isTrouble() {
      return false;
    }
  }

  /** A station takes something else for a P wave, and may think better of it. */
  record FalseTrigger(
      long ms,
      String station,
      double magnitude,
      double distanceKm,
      double azimuthDeg,
      double predictedGal,
      boolean takenBack)
      implements Episode {
    @Override
    public boolean isTrouble() {
      return false;
    }
  }

  /**
   * A JMA telegram arrives.
   *
   * @param event the name of the earthquake, which need not exist
   * @param area a forecast area for which it gives {@code intensity}
   */
  record JmaMessage(
      long ms,
      long issuedMs,
      String event,
      String product,
      int serial,
      Says says,
      long originMs,
      Spot epicentre,
      double depthKm,
      double magnitude,
      double intensity,
      @Nullable String area)
      implements Episode {
    /** What kind of telegram it is. */
    public enum Says {
      HYPOCENTRE,
      ASSUMED_HYPOCENTRE,
      CANCELLED,
      DRILL,
      DRILL_CANCELLED
    }

    @Override
    public boolean isTrouble() {
      return false;
    }
  }

  /** A machine shakes one station evenly. */
  record SteadyMotion(long ms, String station, double gal, int seconds) implements Episode {}

  /** A station goes silent, or reports a fault, once it has measured {@code afterGal}. */
  record StationFailure(long ms, String station, double afterGal, int seconds, boolean saysSo)
      implements Episode {}

  /** A sensor's range ends at {@code gal}. */
  record ShortRange(long ms, String station, double gal) implements Episode {}

  /** One station's reports are held up, and then arrive together. */
  record HeldReports(long ms, String station, int seconds) implements Episode {}

  /** Every message is at risk of being lost, repeated or overtaken. */
  record BadNetwork(long ms, int seconds, double loss, double repeats, int mostDelayMs)
      implements Episode {}

  /** Nothing reaches train control, and nothing comes back. */
  record ControlCutOff(long ms, int seconds) implements Episode {}

  /**
   * The database stores nothing.
   *
   * @param atARelease whether it waits to fail until a release is on its way to it
   */
  record DatabaseOutage(long ms, int seconds, boolean noticed, boolean atARelease)
      implements Episode {}

  /** The server's wall clock jumps, and is put right after {@code seconds}. */
  record ClockJump(long ms, int byS, int seconds) implements Episode {}

  /** The server's process is paused. */
  record ServerPause(long ms, int seconds) implements Episode {}

  /**
   * The deciding node dies, and another begins {@code seconds} later.
   *
   * @param staleMs for a takeover, the age of the last situation that the other node heard
   * @param recoveryMs how long it then takes to read the database
   * @param atARelease whether it waits to die until a release is stored and not yet sent
   */
  record ServerCrash(
      long ms, int seconds, Comeback comeback, int staleMs, int recoveryMs, boolean atARelease)
      implements Episode {
    /** How the next engine starts. */
    public enum Comeback {
      TAKEOVER,
      RESTART,
      FROM_BACKUP
    }
  }

  /** The timetable throws an exception whenever it is asked about one segment. */
  record BrokenTimetable(long ms, String segment) implements Episode {
    @Override
    public boolean isTrouble() {
      return false;
    }
  }

  /** A dispatcher stops a segment. */
  record HandStop(long ms, String segment) implements Episode {}

  /**
   * A dispatcher reads a segment's state, thinks, and releases it on what was read. If that segment
   * needs no release, the next one that does is taken.
   */
  record HandRelease(long ms, String segment, int seconds, boolean inspects, boolean overrules)
      implements Episode {}
}
