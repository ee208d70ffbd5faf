package org.quakebrake.ear.container;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;

/** The application's time of day, which a test can set as an operator or NTP would. */
@Dependent
@Alternative
@Priority(1)
public class SteppedClock {
  private static volatile Duration error = Duration.ZERO;

  public static void setWrongBy(Duration wrongBy) {
    error = wrongBy;
  }

  @Produces
  public Clock timeOfDay() {
    InstantSource stepped = () -> Instant.now().plus(error);
    return stepped.withZone(ZoneOffset.UTC);
  }
}
