package org.quakebrake.formats.timetable;

import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeUpdate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quakebrake.core.timetable.Stop;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Timing;
import org.quakebrake.core.timetable.TrainRun;
import org.quakebrake.core.timetable.Whereabouts;

/** Places a train that follows no timetabled trip, by the calls in its own update. */
final class UntimetabledTrains {
  private static final long LONGEST_S = Duration.ofDays(1).toSeconds();

  /** A later time is not in seconds. */
  private static final long LATEST_S = 0xFFFF_FFFFL;

  private final Timetable timetable;
  private final TripUpdate update;
  private final List<Stop> calls = new ArrayList<>();

  /** For each call, its arrival and then its departure. */
  private final List<Long> times = new ArrayList<>();

  private final Set<Stop> untimed = new HashSet<>();

  UntimetabledTrains(Timetable timetable, TripUpdate update) {
    this.timetable = timetable;
    this.update = update;
    for (StopTimeUpdate stop : update.getStopTimeUpdateList()) {
      timetable.station(stop.getStopId()).ifPresent(station -> note(station, stop));
    }
  }

  /** Its run through those of its calls that have a time, if there are two. */
  Optional<TrainRun> run() {
    return timetable
        .course(calls)
        .map(
            course ->
                new TrainRun(
                    name(),
                    name(),
                    new Timing(course, seconds(0), seconds(1)),
                    Instant.ofEpochSecond(times.get(0))));
  }

  /**
   * Where it may be beside its run: coming up to its first call, since a feed drops the calls that
   * are past; around calls with no time; and with no call at all, anywhere on its route.
   */
  List<Whereabouts> doubts(Instant made) {
    List<Whereabouts> doubts = new ArrayList<>();
    int placed = run().isPresent() ? 1 : calls.size();
    for (int call = 0; call < placed; call++) {
      doubts.add(
          new Whereabouts.AtStations(
              name(), Instant.ofEpochSecond(times.get(2 * call)), Set.of(calls.get(call))));
    }
    Set<Stop> around =
        calls.isEmpty() && untimed.isEmpty()
            ? timetable.stationsOf(update.getTrip().getRouteId(), update.getTrip().getTripId())
            : untimed;
    if (!around.isEmpty()) {
      doubts.add(new Whereabouts.AtStations(name(), made, around));
    }
    return doubts;
  }

  private void note(Stop station, StopTimeUpdate stop) {
    long arrives =
        (stop.getArrival().hasTime() ? stop.getArrival() : stop.getDeparture()).getTime();
    long departs = Math.max(arrives, stop.getDeparture().getTime());
    boolean sound =
        arrives > 0
            && departs <= LATEST_S
            && (times.isEmpty()
                || (arrives >= times.get(times.size() - 1) && departs - times.get(0) <= LONGEST_S));
    if (sound && (calls.isEmpty() || !station.equals(calls.get(calls.size() - 1)))) {
      calls.add(station);
      times.addAll(List.of(arrives, departs));
    } else if (stop.getScheduleRelationship() != StopTimeUpdate.ScheduleRelationship.SKIPPED) {
      untimed.add(station);
    }
  }

  private int[] seconds(int event) {
    return IntStream.range(0, calls.size())
        .map(call -> (int) (times.get(2 * call + event) - times.get(0)))
        .toArray();
  }

  private String name() {
    String id = update.getTrip().getTripId();
    return id.isEmpty() ? update.getTrip().getRouteId() : id;
  }
}
