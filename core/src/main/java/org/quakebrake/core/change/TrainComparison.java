package org.quakebrake.core.change;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.settings.ControlSettings;
import org.quakebrake.core.settings.RailwaySettings;
import org.quakebrake.core.timetable.ExtraTrain;
import org.quakebrake.core.timetable.NoService;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Schedule;

/** Finds the trains that count today, and whose segments a change would let count as empty. */
record TrainComparison(
    RailwayConfiguration before, RailwayConfiguration after, Instant now, ChangeEffects effects) {
  /** Every day of the week is compared. */
  private static final Duration COMPARED = Duration.ofDays(7);

  void compare() {
    for (NoService period : after.noService()) {
      if (!before.noService().contains(period)) {
        effects.weakens(
            Phrase.of("change.noService", after.spell(period.from()), after.spell(period.to())),
            where(period));
      }
    }
    for (ExtraTrain train : before.extraTrains()) {
      if (!after.extraTrains().contains(train) && train.arrives().isAfter(now)) {
        effects.weakens(Phrase.of("change.extraRemoved"), train.name());
      }
    }
    if (mayMoveTrains()) {
      after
          .schedule()
          .ifPresent(
              is ->
                  before
                      .schedule()
                      .ifPresentOrElse(
                          was -> compare(was, is),
                          () -> effects.also(Phrase.of("change.firstTimetable"))));
    }
  }

  private void compare(Schedule was, Schedule is) {
    List<Instant> weeks = weeksCompared();
    List<Segment> emptied = new ArrayList<>();
    List<Outlook.Busy> trains = new ArrayList<>();
    for (Segment segment : after.segments().all()) {
      weeks.stream()
          .flatMap(from -> firstLost(was, is, segment.id(), from).stream())
          .findFirst()
          .ifPresent(
              train -> {
                emptied.add(segment);
                trains.add(train);
              });
      if (was.covers(segment.id()) && !is.covers(segment.id())) {
        effects.also(Phrase.of("change.uncovered"), segment);
      }
    }
    trains.stream()
        .min(Comparator.comparing(Outlook.Busy::enters))
        .ifPresent(
            first ->
                effects.weakens(
                    Phrase.of("change.trainsLost", first.train(), after.spell(first.enters())),
                    emptied.toArray()));
  }

  /** The first train of a week at whose arrival the timetable rule would find the segment clear. */
  private Optional<Outlook.Busy> firstLost(
      Schedule was, Schedule is, String segment, Instant from) {
    Instant to = from.plus(COMPARED);
    double aheadS = 60 * after.settings().get(ControlSettings.NO_TRAINS_MIN);
    double lateS = 60 * after.settings().get(RailwaySettings.LATE_MARGIN_MIN);
    NavigableSet<Instant> entries = new TreeSet<>();
    is.trainsEntering(segment, from, to).forEach(train -> entries.add(train.enters()));
    for (Outlook.Busy train : was.trainsEntering(segment, from, to)) {
      Instant due = train.enters();
      Instant ahead = Seconds.after(due, aheadS);
      // The outlook is dear, and another train at about that time settles it.
      if (entries.subSet(Seconds.after(due, -lateS), true, ahead, true).isEmpty()
          && is.outlook(segment, due, ahead, now) instanceof Outlook.Clear) {
        return Optional.of(train);
      }
    }
    return Optional.empty();
  }

  /** The coming week, the first of a later timetable, and that of each new no-service period. */
  private List<Instant> weeksCompared() {
    Stream<Instant> timetable =
        Stream.ofNullable(after.timetable()).map(feed -> feed.startOf(feed.validity().first()));
    Stream<Instant> periods =
        after.noService().stream()
            .filter(period -> !before.noService().contains(period))
            .map(NoService::from);
    return Stream.concat(Stream.of(now), Stream.concat(timetable, periods).filter(now::isBefore))
        .sorted()
        .toList();
  }

  /** Laying a large timetable on the segments takes seconds, which most edits need not wait. */
  private boolean mayMoveTrains() {
    return !Objects.equals(before.timetable(), after.timetable())
        || !before.noService().equals(after.noService())
        || !before.extraTrains().equals(after.extraTrains())
        || after.segments().all().stream()
            .anyMatch(
                segment ->
                    before
                        .segments()
                        .find(segment.id())
                        .filter(old -> !old.path().equals(segment.path()))
                        .isPresent());
  }

  private Object[] where(NoService period) {
    return period.segments().isEmpty()
        ? new Object[] {Phrase.of("change.allSegments")}
        : period.segments().stream().flatMap(id -> after.segments().find(id).stream()).toArray();
  }
}
