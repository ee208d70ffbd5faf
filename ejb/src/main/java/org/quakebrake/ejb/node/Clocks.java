package org.quakebrake.ejb.node;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;

/** Gives the beans their two clocks: one for the time of day, and one for durations. */
@Dependent
public class Clocks {
  @Produces
  Clock timeOfDay() {
    return Clock.systemUTC();
  }

  @Produces
  MonotonicClock monotonic() {
    return System::nanoTime;
  }
}
