package org.quakebrake.core.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segments;

/** What no train can do, whether a feed or an administrator says so. */
public final class TimetableRules {
  /** No train averages more from one station to another. */
  private static final double FASTEST_KM_H = 500;

  /** Feeds round their times, and give neighbouring stations the same one. */
  private static final double ROUNDING_S = 300;

  private static final Duration LONGEST_EXTRA_RUN = Duration.ofDays(2);
  private static final int DOUBTS_NAMED = 5;

  private TimetableRules() {}

  /** Names the first stations that lie too far apart for their trains' times. */
  public static List<Phrase> doubts(Timetable timetable) {
    Map<Set<Stop>, Phrase> doubts = new LinkedHashMap<>();
    for (Trip trip : timetable.trips()) {
      List<Stop> calls = trip.course().calls();
      for (int call = 1; call < calls.size() && doubts.size() < DOUBTS_NAMED; call++) {
        Stop from = calls.get(call - 1);
        Stop to = calls.get(call);
        double km = from.straightKm(to);
        int seconds = trip.timing().arrivalS()[call] - trip.timing().departureS()[call - 1];
        if (isTooFast(km, seconds + ROUNDING_S)) {
          doubts.putIfAbsent(
              Set.of(from, to),
              Phrase.of(
                  "gtfs.tooFast",
                  Text.quote(from.id()),
                  Text.quote(to.id()),
                  Math.round(km),
                  Text.quote(trip.id()),
                  seconds / 60));
        }
      }
    }
    return List.copyOf(doubts.values());
  }

  /** Refuses an extra train that cannot run on the timetable's track, or has arrived already. */
  public static void check(ExtraTrain train, @Nullable Timetable timetable, Instant now) {
    if (timetable == null) {
      throw new BadInputException(train.name(), Phrase.of("extra.noTimetable"));
    }
    if (!train.arrives().isAfter(train.departs())
        || train.arrives().isAfter(train.departs().plus(LONGEST_EXTRA_RUN))) {
      throw new BadInputException(train.name(), Phrase.of("extra.times"));
    }
    if (train.arrives().isBefore(now)) {
      throw new BadInputException(train.name(), Phrase.of("amendment.past"));
    }
    Course course =
        timetable
            .run(train)
            .orElseThrow(
                () ->
                    new BadInputException(
                        train.name(),
                        Phrase.of(
                            "extra.noTrack",
                            Text.quote(train.fromStop()),
                            Text.quote(train.toStop()))))
            .timing()
            .course();
    double km = course.callKm(1);
    double seconds = Seconds.between(train.departs(), train.arrives());
    if (isTooFast(km, seconds)) {
      throw new BadInputException(
          train.name(),
          Phrase.of("extra.tooFast", Math.round(km), Math.round(seconds / 60), FASTEST_KM_H));
    }
  }

  /** Refuses a no-service period that is empty or over, or names a segment that is not there. */
  public static void check(NoService period, Segments segments, Instant now) {
    Phrase source = Phrase.of("closure.named");
    if (!period.to().isAfter(period.from())) {
      throw new BadInputException(source, Phrase.of("closure.times"));
    }
    if (period.to().isBefore(now)) {
      throw new BadInputException(source, Phrase.of("amendment.past"));
    }
    for (String segment : period.segments()) {
      if (segments.find(segment).isEmpty()) {
        throw new BadInputException(source, Phrase.of("closure.noSegment", Text.quote(segment)));
      }
    }
  }

  private static boolean isTooFast(double km, double seconds) {
    return km > FASTEST_KM_H * seconds / 3600;
  }
}
