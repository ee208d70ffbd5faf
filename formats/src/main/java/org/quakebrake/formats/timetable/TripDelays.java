package org.quakebrake.formats.timetable;

import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeEvent;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeUpdate;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeUpdate.ScheduleRelationship;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.quakebrake.core.timetable.Stop;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Timing;
import org.quakebrake.core.timetable.TrainRun;
import org.quakebrake.core.timetable.Trip;
import org.quakebrake.core.timetable.TripUpdates.Report;

/**
 * Moves a train by its trip update. A delay holds from its call until the next one that is given.
 */
final class TripDelays {
  /** A delay past this is a mistake of the feed's, such as a time in milliseconds. */
  private static final long MOST_DELAY_S = 86_400;

  private static final Set<ScheduleRelationship> TIMED =
      Set.of(ScheduleRelationship.SCHEDULED, ScheduleRelationship.UNSCHEDULED);

  private final TrainRun planned;
  private final boolean complete;

  /** For each call its arrival's delay and then its departure's, where the update gives them. */
  private final NavigableMap<Integer, Long> given = new TreeMap<>();

  TripDelays(Timetable timetable, Trip trip, TrainRun planned, TripUpdate update) {
    this.planned = planned;
    complete =
        update.getStopTimeUpdateList().stream()
            .noneMatch(stop -> stop.getScheduleRelationship() == ScheduleRelationship.NO_DATA);
    if (update.hasDelay()) {
      given.put(-1, (long) update.getDelay());
    }
    int earliest = 0;
    for (StopTimeUpdate stop : update.getStopTimeUpdateList()) {
      int call = call(timetable, trip, stop, earliest);
      if (call >= 0 && TIMED.contains(stop.getScheduleRelationship())) {
        note(2 * call, stop.getArrival(), planned.timing().arrivalS()[call]);
        note(2 * call + 1, stop.getDeparture(), planned.timing().departureS()[call]);
        earliest = call + 1;
      }
    }
    given.values().removeIf(delayS -> delayS > MOST_DELAY_S || delayS < -MOST_DELAY_S);
  }

  /** The moved train, unless the update says nothing usable. */
  Optional<Report> report(Instant made) {
    if (given.isEmpty()) {
      return Optional.empty();
    }
    int[] arrivalS = planned.timing().arrivalS().clone();
    int[] departureS = planned.timing().departureS().clone();
    for (int call = 0; call < arrivalS.length; call++) {
      arrivalS[call] =
          Math.max(
              call == 0 ? Integer.MIN_VALUE : departureS[call - 1],
              arrivalS[call] + delayS(2 * call));
      departureS[call] = Math.max(arrivalS[call], departureS[call] + delayS(2 * call + 1));
    }
    Timing timing = new Timing(planned.timing().course(), arrivalS, departureS);
    TrainRun run = new TrainRun(planned.trip(), planned.name(), timing, planned.zero());
    return Optional.of(new Report(run, made, complete, false, firstCall()));
  }

  private int firstCall() {
    return Math.max(0, given.firstKey()) / 2;
  }

  /** A later call's delay says nothing of earlier ones, which the train may have kept on time. */
  private int delayS(int event) {
    long delayS =
        Objects.requireNonNullElse(given.floorEntry(event), given.firstEntry()).getValue();
    return (int) (event / 2 < firstCall() ? Math.min(0, delayS) : delayS);
  }

  private void note(int event, StopTimeEvent reported, int plannedS) {
    if (reported.hasTime()) {
      given.put(event, reported.getTime() - planned.zero().getEpochSecond() - plannedS);
    } else if (reported.hasDelay()) {
      given.put(event, (long) reported.getDelay());
    }
  }

  private static int call(Timetable timetable, Trip trip, StopTimeUpdate stop, int earliest) {
    if (stop.hasStopSequence()) {
      return Arrays.binarySearch(trip.sequences(), stop.getStopSequence());
    }
    List<Stop> calls = trip.course().calls();
    int ahead =
        timetable
            .station(stop.getStopId())
            .map(calls.subList(earliest, calls.size())::indexOf)
            .orElse(-1);
    return ahead < 0 ? -1 : earliest + ahead;
  }
}
