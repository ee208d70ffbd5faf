package org.quakebrake.core.timetable;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The days on which some trips run.
 *
 * @param weekly the dates between which it runs on its {@code weekdays}, if it has such
 * @param exceptions true for each date added, false for each taken away
 * @param span all the dates that it speaks of, if it ever runs
 */
public record Service(
    @Nullable Validity weekly,
    Set<DayOfWeek> weekdays,
    Map<LocalDate, Boolean> exceptions,
    @Nullable Validity span) {
  /** A service that no calendar lists. Its trips may run on any day, and it vouches for none. */
  public static final Service UNKNOWN =
      new Service(
          new Validity(LocalDate.MIN, LocalDate.MAX), Set.of(DayOfWeek.values()), Map.of(), null);

  public static Service of(
      @Nullable Validity weekly, Set<DayOfWeek> weekdays, Map<LocalDate, Boolean> exceptions) {
    Stream<Validity> added =
        exceptions.entrySet().stream()
            .filter(Map.Entry::getValue)
            .map(date -> new Validity(date.getKey(), date.getKey()));
    Validity span =
        Stream.concat(Stream.ofNullable(weekdays.isEmpty() ? null : weekly), added)
            .reduce(Validity::joined)
            .orElse(null);
    return new Service(weekly, weekdays, exceptions, span);
  }

  public boolean runsOn(LocalDate day) {
    return exceptions.getOrDefault(
        day, weekly != null && weekly.contains(day) && weekdays.contains(day.getDayOfWeek()));
  }
}
