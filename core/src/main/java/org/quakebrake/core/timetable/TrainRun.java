package org.quakebrake.core.timetable;

import java.time.Instant;
import org.quakebrake.core.geo.Seconds;

/** One train on one day. Its timing counts from {@code zero}. */
public record TrainRun(String trip, String name, Timing timing, Instant zero) {
  Instant reaches(double km) {
    return Seconds.after(zero, timing.reachesS(km));
  }

  Instant leaves(double km) {
    return Seconds.after(zero, timing.leavesS(km));
  }

  public Instant departs() {
    return zero.plusSeconds(timing.firstS());
  }

  public Instant arrives() {
    return zero.plusSeconds(timing.lastS());
  }

  boolean isUnderWayAt(Instant time) {
    return !time.isBefore(departs()) && !time.isAfter(arrives());
  }
}
