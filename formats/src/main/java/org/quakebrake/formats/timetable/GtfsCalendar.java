package org.quakebrake.formats.timetable;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.timetable.Service;
import org.quakebrake.core.timetable.Trip;
import org.quakebrake.core.timetable.Validity;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Row;

/**
 * Reads the days of service from calendar.txt and calendar_dates.txt, either of which may be
 * missing.
 */
final class GtfsCalendar {
  private static final Column SERVICE = Column.required("service_id");
  private static final Column START = Column.required("start_date");
  private static final Column END = Column.required("end_date");
  private static final Column DATE = Column.required("date");
  private static final Column EXCEPTION = Column.required("exception_type");
  private static final Column FEED_START = Column.optional("feed_start_date");
  private static final Column FEED_END = Column.optional("feed_end_date");
  private static final Column PUBLISHER = Column.optional("feed_publisher_name");
  private static final List<Column> WEEKDAYS =
      Stream.of(DayOfWeek.values())
          .map(day -> Column.required(day.name().toLowerCase(Locale.ROOT)))
          .toList();

  private GtfsCalendar() {}

  static Map<String, Service> services(GtfsFiles files) {
    Map<String, Map<LocalDate, Boolean>> exceptions = new HashMap<>();
    for (Row row : files.optional("calendar_dates.txt", SERVICE, DATE, EXCEPTION)) {
      exceptions
          .computeIfAbsent(row.requiredText(SERVICE), id -> new HashMap<>())
          .merge(row.date(DATE), row.number(EXCEPTION, 1, 2) == 1, Boolean::logicalOr);
    }
    Map<String, Service> services = new HashMap<>();
    Column[] columns =
        Stream.concat(Stream.of(SERVICE, START, END), WEEKDAYS.stream()).toArray(Column[]::new);
    for (Row row : files.optional("calendar.txt", columns)) {
      Validity weekly = new Validity(row.date(START), row.date(END));
      if (weekly.last().isBefore(weekly.first())) {
        throw row.problem(END, Phrase.of("gtfs.endsBeforeStart"));
      }
      Set<DayOfWeek> weekdays =
          Stream.of(DayOfWeek.values())
              .filter(day -> row.number(WEEKDAYS.get(day.getValue() - 1), 0, 1) == 1)
              .collect(Collectors.toSet());
      Service service =
          Service.of(weekly, weekdays, exceptions.getOrDefault(row.text(SERVICE), Map.of()));
      if (!service.equals(services.get(row.text(SERVICE)))) {
        GtfsFiles.putOnce(services, row, SERVICE, service);
      }
    }
    exceptions.forEach((id, dates) -> services.putIfAbsent(id, Service.of(null, Set.of(), dates)));
    if (services.isEmpty()) {
      throw new BadInputException(files.source(), Phrase.of("gtfs.noService"));
    }
    return services;
  }

  /** The days of the trips' services, less those that feed_info.txt does not vouch for. */
  static Validity validity(GtfsFiles files, List<Trip> trips) {
    Validity validity =
        trips.stream()
            .flatMap(trip -> Stream.ofNullable(trip.service().span()))
            .reduce(Validity::joined)
            .orElseThrow(() -> new BadInputException(files.source(), Phrase.of("gtfs.neverRuns")));
    for (Row row : files.optional("feed_info.txt", PUBLISHER, FEED_START, FEED_END)) {
      validity =
          validity.within(
              new Validity(
                  row.isBlank(FEED_START) ? LocalDate.MIN : row.date(FEED_START),
                  row.isBlank(FEED_END) ? LocalDate.MAX : row.date(FEED_END)));
    }
    return validity;
  }
}
