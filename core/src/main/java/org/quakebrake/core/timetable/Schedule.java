package org.quakebrake.core.timetable;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Occupancy.Extent;
import org.quakebrake.core.timetable.Occupancy.Passage;
import org.quakebrake.core.timetable.StopDelays.Progress;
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
  private final StopDelays delays;
  private final double marginS;

  Schedule(Timetable timetable, Occupancy occupancy, Settings settings) {
    this(
        timetable,
        occupancy,
        settings,
        List.of(),
        List.of(),
        TripUpdates.NONE,
        new StopDelays(occupancy, List.of()));
  }

  private Schedule(
      Timetable timetable,
      Occupancy occupancy,
      Settings settings,
      List<Extra> extras,
      List<NoService> closures,
      TripUpdates updates,
      StopDelays delays) {
    this.timetable = timetable;
    this.occupancy = occupancy;
    this.settings = settings;
    this.extras = extras;
    this.closures = closures;
    this.updates = updates;
    this.delays = delays;
    this.marginS = 60 * settings.get(RailwaySettings.LATE_MARGIN_MIN);
  }

  public Schedule amended(List<ExtraTrain> extraTrains, List<NoService> noService) {
    List<Extra> placed =
        extraTrains.stream().map(train -> new Extra(train, timetable.run(train))).toList();
    return new Schedule(
        timetable, occupancy, settings, placed, List.copyOf(noService), updates, delays);
  }

  /** Takes trip updates that were read against the same timetable, in place of the earlier ones. */
  public Schedule updated(TripUpdates latest) {
    return new Schedule(timetable, occupancy, settings, extras, closures, latest, delays);
  }

  @Override
  public Schedule heldBy(List<Standstill> stops) {
    return new Schedule(
        timetable,
        occupancy,
        settings,
        extras,
        closures,
        updates,
        new StopDelays(occupancy, stops));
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
    for (Whereabouts train : updates.whereabouts()) {
      occupancy
          .secondsTo(segment, train, marginS)
          .map(seconds -> Seconds.after(train.at(), seconds))
          .ifPresent(enters -> watch.see(train.train(), enters, until(train, enters)));
    }
    if (watch.outlook() instanceof Outlook.Clear) {
      watchHeld(watch, segment, Seconds.later(from, now));
    }
    return watch.outlook();
  }

  @Override
  public List<Train> trainsAt(Instant time) {
    List<Train> trains = new ArrayList<>();
    timetabledRuns(timetable.trips(), time)
        .forEach(
            run -> {
              Progress progress = delays.progress(run, 0, Instant.MIN, time);
              train(run, progress)
                  .filter(
                      train -> !isClosed(train.segment(), progress.reached(), progress.reached()))
                  .ifPresent(trains::add);
            });
    for (Report report : updates.reports()) {
      if (isFresh(report, time) && !report.cancelled()) {
        train(report.run(), progress(report, time)).ifPresent(trains::add);
      }
    }
    extraRuns()
        .forEach(
            run -> train(run, delays.progress(run, 0, Instant.MIN, time)).ifPresent(trains::add));
    return trains;
  }

  /** A service day on a corridor, as {@link #outlook} sees it at {@code now}. */
  public DayDiagram diagram(Corridor corridor, LocalDate day, Instant now) {
    return new DiagramDrawer(this, timetable, occupancy, corridor, day, now).draw();
  }

  /** The timetabled and extra trains that enter a segment between two times, earliest first. */
  public List<Outlook.Busy> trainsEntering(String segment, Instant from, Instant to) {
    List<Outlook.Busy> trains = new ArrayList<>();
    for (LocalDate day : timetable.serviceDays(from, to)) {
      Instant start = timetable.startOf(day);
      for (Passage passage : occupancy.use(segment).passages()) {
        Instant enters = Seconds.after(start, passage.entersS());
        if (passage.trip().service().runsOn(day)
            && !isClosed(segment, enters, Seconds.after(start, passage.leavesS()))) {
          trains.add(new Outlook.Busy(passage.trip().name(), enters));
        }
      }
    }
    for (TrainRun run : extraRuns().toList()) {
      for (Extent extent : occupancy.extents(run.timing().course(), segment)) {
        trains.add(new Outlook.Busy(run.name(), run.reaches(extent.fromKm())));
      }
    }
    trains.removeIf(train -> train.enters().isBefore(from) || train.enters().isAfter(to));
    trains.sort(Comparator.comparing(Outlook.Busy::enters));
    return trains;
  }

  List<NoService> closures() {
    return closures;
  }

  Stream<TrainRun> reportedRuns() {
    return updates.reports().stream().filter(report -> !report.cancelled()).map(Report::run);
  }

  private Instant until(Whereabouts train, Instant enters) {
    return Seconds.after(Seconds.later(train.at(), enters), marginS);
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
    if (report.cancelled()) {
      return;
    }
    TrainRun run = report.run();
    double lateS =
        isExact(report, now) ? Math.max(0, Seconds.between(report.made(), now)) : marginS;
    double firstKm = run.timing().course().callKm(report.firstCall());
    for (Extent extent : occupancy.extents(run.timing().course(), segment)) {
      Instant leaves = run.leaves(Math.max(firstKm, extent.toKm()));
      watch.see(run.name(), run.reaches(extent.fromKm()), Seconds.after(leaves, lateS));
    }
  }

  /**
   * A train that was late by the whole margin may have been caught by a stop that it should have
   * missed.
   */
  private void watchHeld(OutlookBuilder watch, String segment, Instant now) {
    if (delays.stops().isEmpty()) {
      return;
    }
    List<Trip> trips = occupancy.use(segment).passages().stream().map(Passage::trip).toList();
    Stream<TrainRun> timetabled =
        timetabledRuns(trips, now).filter(run -> !isClosed(segment, run.departs(), run.arrives()));
    Stream.concat(timetabled, extraRuns())
        .forEach(run -> watchHeld(watch, segment, run, marginS, now));
    for (Report report : updates.reports()) {
      if (!report.cancelled()) {
        watchHeld(watch, segment, report.run(), isExact(report, now) ? 0 : marginS, now);
      }
    }
  }

  private void watchHeld(
      OutlookBuilder watch, String segment, TrainRun run, double lateS, Instant now) {
    double heldLateS =
        Seconds.between(delays.progress(run, lateS, Instant.MIN, now).reached(), now);
    if (heldLateS > lateS) {
      watchRun(watch, segment, run, heldLateS);
    }
  }

  /**
   * The runs that have left by {@code time}, and are under way unless a stop has held them back. Of
   * a stop that lasts for days, only its first day's trains and today's are followed.
   */
  private Stream<TrainRun> timetabledRuns(List<Trip> trips, Instant time) {
    List<Instant> minutes =
        Stream.concat(
                Stream.of(time),
                delays.stops().stream().map(Standstill::from).filter(time::isAfter))
            .map(moment -> moment.truncatedTo(ChronoUnit.MINUTES))
            .distinct()
            .toList();
    Instant earliest = Seconds.after(Collections.min(minutes), -marginS);
    return minutes.stream()
        .flatMap(
            minute ->
                timetable
                    .serviceDays(Seconds.after(minute, -marginS), minute.plusSeconds(60))
                    .stream())
        .distinct()
        .sorted()
        .flatMap(
            day -> {
              Instant start = timetable.startOf(day);
              double earliestS = Seconds.between(start, earliest);
              double latestS = Seconds.between(start, time);
              return trips.stream()
                  .filter(trip -> trip.firstS() <= latestS && trip.lastS() >= earliestS)
                  .filter(trip -> runsAsTimetabled(trip, day, time))
                  .map(trip -> trip.on(start));
            });
  }

  /**
   * A report that has its train at a stop allows for that stop already. Any other may only be
   * repeating the delay from before the stop, and so cannot take the train out of it.
   */
  private Progress progress(Report report, Instant time) {
    Progress sinceMade = delays.progress(report.run(), 0, report.made(), time);
    return sinceMade.standing() ? sinceMade : delays.progress(report.run(), 0, Instant.MIN, time);
  }

  private boolean isExact(Report report, Instant now) {
    return isFresh(report, now) && report.complete();
  }

  private void watchRun(OutlookBuilder watch, String segment, TrainRun run, double lateS) {
    for (Extent extent : occupancy.extents(run.timing().course(), segment)) {
      watch.see(
          run.name(),
          run.reaches(extent.fromKm()),
          Seconds.after(run.leaves(extent.toKm()), lateS));
    }
  }

  boolean runsAsTimetabled(Trip trip, LocalDate day, Instant now) {
    return trip.service().runsOn(day)
        && updates.of(trip, day).filter(report -> isFresh(report, now)).isEmpty();
  }

  private boolean isFresh(Report report, Instant now) {
    return Seconds.between(report.made(), now) <= settings.get(RailwaySettings.UPDATES_STALE_S);
  }

  boolean isClosed(@Nullable String segment, Instant enters, Instant leaves) {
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

  Stream<TrainRun> extraRuns() {
    return extras.stream().flatMap(extra -> extra.run().stream());
  }

  private Optional<Train> train(TrainRun run, Progress progress) {
    if (!run.isUnderWayAt(progress.reached())) {
      return Optional.empty();
    }
    double second = Seconds.between(run.zero(), progress.reached());
    Course.Spot spot = run.timing().course().spot(run.timing().kmAt(second));
    return Optional.of(
        new Train(
            run.trip(),
            run.name(),
            occupancy.segmentAt(spot),
            spot.position(),
            progress.standing() ? 0 : run.timing().speedKmHAt(second)));
  }
}
