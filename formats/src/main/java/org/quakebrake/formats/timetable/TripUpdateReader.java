package org.quakebrake.formats.timetable;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeUpdate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.timetable.Stop;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.Timing;
import org.quakebrake.core.timetable.TrainRun;
import org.quakebrake.core.timetable.Trip;
import org.quakebrake.core.timetable.TripUpdates;
import org.quakebrake.core.timetable.TripUpdates.Departure;
import org.quakebrake.core.timetable.TripUpdates.Report;

/** Reads the trip updates of a GTFS-Realtime feed. */
public final class TripUpdateReader {
  private static final Duration DAY = Duration.ofDays(1);

  private record Candidate(Trip trip, LocalDate day, TrainRun run) {}

  private TripUpdateReader() {}

  /**
   * Reads a feed that was fetched at the time {@code fetched}. Updates that fit no train are passed
   * over.
   */
  public static TripUpdates read(
      String source, byte[] bytes, Timetable timetable, Instant fetched) {
    FeedMessage feed;
    try {
      feed = FeedMessage.parseFrom(bytes);
    } catch (InvalidProtocolBufferException e) {
      throw new BadInputException(source, "not a GTFS-Realtime feed", e);
    }
    Instant published = stamp(feed.getHeader().getTimestamp(), fetched);
    Map<String, List<Trip>> trips =
        timetable.trips().stream().collect(Collectors.groupingBy(Trip::id));
    Map<Departure, Report> timetabled = new LinkedHashMap<>();
    List<Report> added = new ArrayList<>();
    for (FeedEntity entity : feed.getEntityList()) {
      if (!entity.hasTripUpdate() || entity.getIsDeleted()) {
        continue;
      }
      TripUpdate update = entity.getTripUpdate();
      Instant made = stamp(update.getTimestamp(), published);
      List<Trip> named = trips.getOrDefault(update.getTrip().getTripId(), List.of());
      if (named.isEmpty() || isAdded(update.getTrip())) {
        addedRun(timetable, update).ifPresent(run -> added.add(new Report(run, made, true, false)));
      } else {
        departure(timetable, named, update.getTrip(), made)
            .ifPresent(
                meant ->
                    report(timetable, meant, update, made)
                        .ifPresent(
                            report ->
                                timetabled.put(Departure.of(meant.trip(), meant.day()), report)));
      }
    }
    return new TripUpdates(timetabled, added);
  }

  /** A feed's clock that runs ahead must not keep its updates fresh. */
  private static Instant stamp(long epochS, Instant latest) {
    return epochS <= 0 || epochS > latest.getEpochSecond() ? latest : Instant.ofEpochSecond(epochS);
  }

  private static boolean isAdded(TripDescriptor trip) {
    return trip.getScheduleRelationship() == TripDescriptor.ScheduleRelationship.ADDED
        || trip.getScheduleRelationship() == TripDescriptor.ScheduleRelationship.DUPLICATED;
  }

  /** With no start date, the day meant is that whose run lies nearest to the report. */
  private static Optional<Candidate> departure(
      Timetable timetable, List<Trip> named, TripDescriptor meant, Instant made) {
    int startS = GtfsFiles.seconds(meant.getStartTime()).orElse(-1);
    return named.stream()
        .filter(trip -> named.size() == 1 || trip.firstS() == startS)
        .flatMap(
            trip ->
                timetable.serviceDays(made.minus(DAY), made.plus(DAY)).stream()
                    .filter(
                        day ->
                            meant.hasStartDate()
                                ? DateTimeFormatter.BASIC_ISO_DATE
                                    .format(day)
                                    .equals(meant.getStartDate())
                                : trip.service().runsOn(day))
                    .map(day -> new Candidate(trip, day, trip.on(timetable.startOf(day)))))
        .min(
            Comparator.comparingDouble(
                candidate ->
                    Math.max(
                        Seconds.between(made, candidate.run().departs()),
                        Seconds.between(candidate.run().arrives(), made))));
  }

  private static Optional<Report> report(
      Timetable timetable, Candidate meant, TripUpdate update, Instant made) {
    if (update.getTrip().getScheduleRelationship()
        == TripDescriptor.ScheduleRelationship.CANCELED) {
      return Optional.of(new Report(meant.run(), made, true, true));
    }
    boolean complete =
        update.getStopTimeUpdateList().stream()
            .noneMatch(
                stop ->
                    stop.getScheduleRelationship() == StopTimeUpdate.ScheduleRelationship.NO_DATA);
    return new TripDelays(timetable, meant.trip(), meant.run(), update)
        .run()
        .map(run -> new Report(run, made, complete, false));
  }

  /** A train that the timetable lacks runs through those of its calls that have a time. */
  private static Optional<TrainRun> addedRun(Timetable timetable, TripUpdate update) {
    List<Stop> calls = new ArrayList<>();
    List<Long> times = new ArrayList<>();
    for (StopTimeUpdate stop : update.getStopTimeUpdateList()) {
      long arrives =
          (stop.getArrival().hasTime() ? stop.getArrival() : stop.getDeparture()).getTime();
      Optional<Stop> station = timetable.station(stop.getStopId());
      if (station.isPresent()
          && arrives > (times.isEmpty() ? 0 : times.get(times.size() - 1) - 1)) {
        calls.add(station.get());
        times.addAll(List.of(arrives, Math.max(arrives, stop.getDeparture().getTime())));
      }
    }
    if (calls.isEmpty()
        || times.get(times.size() - 1) > 0xFFFF_FFFFL
        || times.get(times.size() - 1) - times.get(0) > DAY.toSeconds()) {
      return Optional.empty();
    }
    int[] arrivalS =
        IntStream.range(0, calls.size())
            .map(call -> (int) (times.get(2 * call) - times.get(0)))
            .toArray();
    int[] departureS =
        IntStream.range(0, calls.size())
            .map(call -> (int) (times.get(2 * call + 1) - times.get(0)))
            .toArray();
    String id = update.getTrip().getTripId();
    return timetable
        .course(calls)
        .map(
            course ->
                new TrainRun(
                    id,
                    id,
                    new Timing(course, arrivalS, departureS),
                    Instant.ofEpochSecond(times.get(0))));
  }
}
