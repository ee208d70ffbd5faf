package org.quakebrake.formats.timetable;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor.ScheduleRelationship;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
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
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.TrainRun;
import org.quakebrake.core.timetable.Trip;
import org.quakebrake.core.timetable.TripUpdates;
import org.quakebrake.core.timetable.TripUpdates.Departure;
import org.quakebrake.core.timetable.TripUpdates.Report;
import org.quakebrake.core.timetable.Whereabouts;

/** Reads the trip updates and vehicle positions of a GTFS-Realtime feed. */
public final class TripUpdateReader {
  private static final Duration DAY = Duration.ofDays(1);

  private record Candidate(Trip trip, LocalDate day, TrainRun run) {}

  private final Timetable timetable;
  private final Map<String, List<Trip>> trips;
  private final Map<Departure, Report> timetabled = new LinkedHashMap<>();
  private final List<Report> added = new ArrayList<>();
  private final List<Whereabouts> whereabouts = new ArrayList<>();

  private TripUpdateReader(Timetable timetable) {
    this.timetable = timetable;
    trips = timetable.trips().stream().collect(Collectors.groupingBy(Trip::id));
  }

  /** Reads a feed that was first seen at the time {@code fetched}. */
  public static TripUpdates read(
      String source, byte[] bytes, Timetable timetable, Instant fetched) {
    FeedMessage feed = parse(source, bytes);
    return read(feed, timetable, stamp(feed.getHeader().getTimestamp(), fetched));
  }

  static FeedMessage parse(String source, byte[] bytes) {
    try {
      return FeedMessage.parseFrom(bytes);
    } catch (InvalidProtocolBufferException e) {
      throw new BadInputException(source, "not a GTFS-Realtime feed", e);
    }
  }

  static TripUpdates read(FeedMessage feed, Timetable timetable, Instant published) {
    TripUpdateReader reader = new TripUpdateReader(timetable);
    List<FeedEntity> entities =
        feed.getEntityList().stream().filter(entity -> !entity.getIsDeleted()).toList();
    entities.stream()
        .filter(FeedEntity::hasTripUpdate)
        .map(FeedEntity::getTripUpdate)
        .forEach(update -> reader.take(update, stamp(update.getTimestamp(), published)));
    Set<String> followed =
        Stream.concat(reader.timetabled.values().stream(), reader.added.stream())
            .filter(report -> !report.cancelled())
            .map(report -> report.run().trip())
            .collect(Collectors.toSet());
    entities.stream()
        .filter(FeedEntity::hasVehicle)
        .map(FeedEntity::getVehicle)
        .forEach(
            vehicle ->
                VehiclePositions.of(
                        timetable, vehicle, stamp(vehicle.getTimestamp(), published), followed)
                    .ifPresent(reader.whereabouts::add));
    return new TripUpdates(reader.timetabled, reader.added, reader.whereabouts);
  }

  /** A feed's clock that runs ahead must not keep its updates fresh. */
  static Instant stamp(long epochS, Instant latest) {
    return epochS <= 0 || epochS > latest.getEpochSecond() ? latest : Instant.ofEpochSecond(epochS);
  }

  private void take(TripUpdate update, Instant made) {
    TripDescriptor meant = update.getTrip();
    List<Trip> named = trips.getOrDefault(meant.getTripId(), List.of());
    Optional<Candidate> departure = departure(named, meant, made);
    switch (meant.getScheduleRelationship()) {
      case CANCELED ->
          departure.ifPresent(one -> put(one, new Report(one.run(), made, true, true)));
      case SCHEDULED, UNSCHEDULED ->
          departure.ifPresentOrElse(
              one -> delays(one, update).report(made).ifPresent(report -> put(one, report)),
              () -> addCopy(named, update, made));
      case REPLACEMENT -> {
        Optional<Report> run = ownRun(update, made);
        departure.ifPresentOrElse(
            one -> run.ifPresent(report -> put(one, report)), () -> run.ifPresent(added::add));
      }
      case ADDED -> {
        if (new UntimetabledTrains(timetable, update).run().isPresent()) {
          ownRun(update, made).ifPresent(added::add);
        } else {
          addCopy(named, update, made);
        }
      }
      case DUPLICATED -> addCopy(named, update, made);
    }
  }

  private void put(Candidate departure, Report report) {
    timetabled.put(Departure.of(departure.trip(), departure.day()), report);
  }

  /** Adds a train that runs as a timetabled trip does, from another start, or else by its calls. */
  private void addCopy(List<Trip> named, TripUpdate update, Instant made) {
    TripUpdate.TripProperties own = update.getTripProperties();
    TripDescriptor meant = update.getTrip();
    OptionalInt startS =
        GtfsFiles.seconds(own.hasStartTime() ? own.getStartTime() : meant.getStartTime());
    String date = own.hasStartDate() ? own.getStartDate() : meant.getStartDate();
    Optional<Candidate> copy = Optional.empty();
    if (!named.isEmpty() && startS.isPresent()) {
      Trip trip = named.get(0);
      String id = own.hasTripId() ? own.getTripId() : trip.id();
      Function<LocalDate, TrainRun> runOn =
          day ->
              new TrainRun(
                  id,
                  own.hasTripId() ? id : trip.name(),
                  trip.timing(),
                  timetable.startOf(day).plusSeconds(startS.getAsInt() - trip.timing().firstS()));
      copy = nearest(days(date, made).map(day -> new Candidate(trip, day, runOn.apply(day))), made);
    }
    copy.map(
            one ->
                delays(one, update).report(made).orElse(new Report(one.run(), made, false, false)))
        .or(() -> ownRun(update, made))
        .ifPresent(added::add);
  }

  private Optional<Report> ownRun(TripUpdate update, Instant made) {
    UntimetabledTrains train = new UntimetabledTrains(timetable, update);
    whereabouts.addAll(train.doubts(made));
    return train.run().map(run -> new Report(run, made, true, false));
  }

  private TripDelays delays(Candidate meant, TripUpdate update) {
    return new TripDelays(timetable, meant.trip(), meant.run(), update);
  }

  /** With no start date, the day meant is that whose run lies nearest to the report. */
  private Optional<Candidate> departure(List<Trip> named, TripDescriptor meant, Instant made) {
    int startS = GtfsFiles.seconds(meant.getStartTime()).orElse(-1);
    boolean onlyOne =
        named.size() == 1 && meant.getScheduleRelationship() != ScheduleRelationship.UNSCHEDULED;
    return nearest(
        named.stream()
            .filter(trip -> onlyOne || trip.firstS() == startS)
            .flatMap(
                trip ->
                    days(meant.getStartDate(), made)
                        .filter(day -> meant.hasStartDate() || trip.service().runsOn(day))
                        .map(day -> new Candidate(trip, day, trip.on(timetable.startOf(day))))),
        made);
  }

  private Stream<LocalDate> days(String date, Instant made) {
    return timetable.serviceDays(made.minus(DAY), made.plus(DAY)).stream()
        .filter(day -> date.isEmpty() || DateTimeFormatter.BASIC_ISO_DATE.format(day).equals(date));
  }

  private static Optional<Candidate> nearest(Stream<Candidate> candidates, Instant made) {
    return candidates.min(
        Comparator.comparingDouble(
            candidate ->
                Math.max(
                    Seconds.between(made, candidate.run().departs()),
                    Seconds.between(candidate.run().arrives(), made))));
  }
}
