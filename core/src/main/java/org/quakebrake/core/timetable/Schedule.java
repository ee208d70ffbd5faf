package org.quakebrake.core.timetable;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Occupancy.Passage;
import org.quakebrake.core.timetable.Occupancy.Stretch;
import org.quakebrake.core.timetable.TripUpdates.Report;

/** The traffic that a timetable gives, with what administrators and trip updates add. Immutable. */
public final class Schedule implements Traffic {
  /** An extra train and its run, which it lacks if a new timetable has no track for it. */
  private record Extra(ExtraTrain train, Optional<TrainRun> run) {}

  private final Timetable timetable;
  private final Occupancy occupancy;
  private final Settings settings;
  private final List<Extra> extras;
  private final List<NoService> closures;
  private final TripUpdates updates;
  private final double marginS;

  Schedule(Timetable timetable, Occupancy occupancy, Settings settings) {
    this(timetable, occupancy, settings, List.of(), List.of(), TripUpdates.NONE);
  }

  private Schedule(
      Timetable timetable,
      Occupancy occupancy,
      Settings settings,
      List<Extra> extras,
      List<NoService> closures,
      TripUpdates updates) {
    this.timetable = timetable;
    this.occupancy = occupancy;
    this.settings = settings;
    this.extras = extras;
    this.closures = closures;
    this.updates = updates;
    this.marginS = 60 * settings.get(RailwaySettings.LATE_MARGIN_MIN);
  }

  public Schedule amended(List<ExtraTrain> extraTrains, List<NoService> noService) {
    List<Extra> placed =
        extraTrains.stream().map(train -> new Extra(train, timetable.run(train))).toList();
    return new Schedule(timetable, occupancy, settings, placed, List.copyOf(noService), updates);
  }

  /** Takes trip updates that were read against the same timetable, in place of the earlier ones. */
  public Schedule updated(TripUpdates latest) {
    return new Schedule(timetable, occupancy, settings, extras, closures, latest);
  }

  /** Whether the timetable has track under the whole segment. */
  public boolean covers(String segment) {
    return occupancy.covers(segment);
  }

  @Override
  public Outlook outlook(String segment, Instant from, Instant to, Instant now) {
    Instant earliest = Seconds.after(from, -marginS);
    if (!covers(segment) || hasUnplacedExtra(earliest, to)) {
      return new Outlook.Unknown(Outlook.Doubt.NOT_COVERED);
    }
    if (!isValid(segment, earliest, from, to)) {
      return new Outlook.Unknown(Outlook.Doubt.NOT_VALID);
    }
    OutlookBuilder watch = new OutlookBuilder(from, to);
    for (LocalDate day : timetable.serviceDays(earliest, watch.horizon())) {
      watchTimetabled(watch, segment, day, earliest, now);
    }
    for (Report report : updates.reports()) {
      watchReported(watch, segment, report, now);
    }
    extraRuns().forEach(run -> watchRun(watch, segment, run, marginS));
    return watch.outlook();
  }

  @Override
  public List<Train> trainsAt(Instant time) {
    List<Train> trains = new ArrayList<>();
    for (LocalDate day : timetable.serviceDays(time, time)) {
      Instant start = timetable.startOf(day);
      double second = Seconds.between(start, time);
      for (Trip trip : timetable.trips()) {
        if (trip.firstS() <= second
            && second <= trip.lastS()
            && runsAsTimetabled(trip, day, time)) {
          Train train = train(trip.on(start), time);
          if (!isClosed(train.segment(), time, time)) {
            trains.add(train);
          }
        }
      }
    }
    Stream<TrainRun> reported =
        updates.reports().stream()
            .filter(report -> isFresh(report, time) && !report.cancelled())
            .map(Report::run);
    Stream.concat(reported, extraRuns())
        .filter(run -> run.isUnderWayAt(time))
        .forEach(run -> trains.add(train(run, time)));
    return trains;
  }

  /**
   * The lines of a time-distance diagram: a service day's trains, and the extra ones of that date.
   */
  public List<Corridor.Stroke> diagram(Corridor corridor, LocalDate day) {
    Instant start = timetable.startOf(day);
    Stream<Corridor.Stroke> timetabled =
        timetable.trips().stream()
            .filter(trip -> trip.service().runsOn(day))
            .map(trip -> trip.on(start))
            .filter(run -> !isClosed(null, run.departs(), run.arrives()))
            .flatMap(run -> corridor.strokes(run, false).stream());
    Stream<Corridor.Stroke> added =
        extraRuns()
            .filter(run -> timetable.dayOf(run.departs()).equals(day))
            .flatMap(run -> corridor.strokes(run, true).stream());
    return Stream.concat(timetabled, added).toList();
  }

  private void watchTimetabled(
      OutlookBuilder watch, String segment, LocalDate day, Instant earliest, Instant now) {
    Instant start = timetable.startOf(day);
    double earliestS = Seconds.between(start, earliest);
    for (Passage passage : occupancy.use(segment).passages()) {
      if (passage.entersS() > Seconds.between(start, watch.horizon())) {
        return;
      }
      if (passage.leavesS() >= earliestS && runsAsTimetabled(passage.trip(), day, now)) {
        Instant enters = Seconds.after(start, passage.entersS());
        Instant leaves = Seconds.after(start, passage.leavesS());
        if (!isClosed(segment, enters, leaves)) {
          watch.see(passage.trip().name(), enters, Seconds.after(leaves, marginS));
        }
      }
    }
  }

  /**
   * A fresh report takes the margin's place, though the train may have stood still since it was
   * made. After a stale one, the margin counts from the reported times as well as the timetabled.
   */
  private void watchReported(OutlookBuilder watch, String segment, Report report, Instant now) {
    if (!report.cancelled()) {
      boolean exact = isFresh(report, now) && report.complete();
      watchRun(
          watch,
          segment,
          report.run(),
          exact ? Math.max(0, Seconds.between(report.made(), now)) : marginS);
    }
  }

  private void watchRun(OutlookBuilder watch, String segment, TrainRun run, double lateS) {
    for (Stretch stretch : occupancy.stretches(run.timing().course(), segment)) {
      watch.see(
          run.name(),
          run.reaches(stretch.fromKm()),
          Seconds.after(run.leaves(stretch.toKm()), lateS));
    }
  }

  private boolean runsAsTimetabled(Trip trip, LocalDate day, Instant now) {
    return trip.service().runsOn(day)
        && updates.of(trip, day).filter(report -> isFresh(report, now)).isEmpty();
  }

  private boolean isFresh(Report report, Instant now) {
    return Seconds.between(report.made(), now) <= settings.get(RailwaySettings.UPDATES_STALE_S);
  }

  private boolean isClosed(@Nullable String segment, Instant enters, Instant leaves) {
    return closures.stream().anyMatch(closure -> closure.cancels(segment, enters, leaves));
  }

  /**
   * One line's calendar may end before the feed does, and the night before the first day is
   * unknown.
   */
  private boolean isValid(String segment, Instant earliest, Instant from, Instant to) {
    List<Validity> spans = occupancy.use(segment).spans();
    LocalDate lastDay = timetable.dayOf(to).plusDays(settings.get(RailwaySettings.ENDING_DAYS));
    return spans.stream()
            .reduce(Validity::joined)
            .map(all -> all.within(timetable.validity()))
            .filter(
                all ->
                    all.contains(timetable.dayOf(from))
                        && all.contains(lastDay)
                        && earliest.isAfter(timetable.endOf(all.first().minusDays(1))))
            .isPresent()
        && Stream.of(from, to)
            .map(timetable::dayOf)
            .allMatch(day -> spans.stream().anyMatch(span -> span.contains(day)));
  }

  private boolean hasUnplacedExtra(Instant from, Instant to) {
    return extras.stream()
        .anyMatch(
            extra ->
                extra.run().isEmpty()
                    && !extra.train().departs().isAfter(to)
                    && !extra.train().arrives().isBefore(from));
  }

  private Stream<TrainRun> extraRuns() {
    return extras.stream().flatMap(extra -> extra.run().stream());
  }

  private Train train(TrainRun run, Instant time) {
    double second = Seconds.between(run.zero(), time);
    Course.Spot spot = run.timing().course().spot(run.timing().kmAt(second));
    return new Train(
        run.trip(),
        run.name(),
        occupancy.segmentAt(spot),
        spot.position(),
        run.timing().speedKmHAt(second));
  }
}
