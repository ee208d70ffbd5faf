package org.quakebrake.formats.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Phrase;

/**
 * Finds the columns of a table that together give each row's moment: one column, a date and a time
 * of day, or anything from year to millisecond.
 */
final class TimeColumns {
  private static final Map<TimePart, TimePart> LARGER =
      Map.of(
          TimePart.MONTH,
          TimePart.YEAR,
          TimePart.DAY,
          TimePart.MONTH,
          TimePart.HOUR,
          TimePart.DAY,
          TimePart.MINUTE,
          TimePart.HOUR,
          TimePart.SECOND,
          TimePart.MINUTE);

  private final Table table;
  private final List<String> prefixes;
  private final List<TimeHeading> headings;
  private final Map<TimePart, TimeHeading> chosen = new EnumMap<>(TimePart.class);

  /** {@code prefixes} are the words that may stand before a part's name, the likeliest first. */
  TimeColumns(Table table, List<String> prefixes) {
    this.table = table;
    this.prefixes = prefixes;
    this.headings = table.others().stream().map(TimeHeading::of).toList();
    for (TimePart part : TimePart.values()) {
      named(part).or(() -> abbreviated(part)).ifPresent(heading -> choose(part, heading));
    }
  }

  @Nullable Column column(TimePart part) {
    TimeHeading heading = chosen.get(part);
    return heading == null ? null : heading.column();
  }

  Collection<TimeHeading> chosen() {
    return chosen.values();
  }

  /** The columns that give no part of the moment. */
  List<TimeHeading> spare() {
    return headings.stream().filter(heading -> !chosen.containsValue(heading)).toList();
  }

  private void choose(TimePart part, TimeHeading heading) {
    if (headings.stream().filter(heading::equals).count() > 1 && part.isNamed(heading.name())) {
      throw table.problem(Phrase.of("table.columnTwice", heading.column().name()));
    }
    chosen.put(part, heading);
    table.use(heading.column());
  }

  /** Of a table that gives its times in two zones, all parts come from the same one. */
  private Optional<TimeHeading> named(TimePart part) {
    int rank = chosen.values().stream().mapToInt(TimeHeading::rank).max().orElse(0);
    return prefixes.stream()
        .flatMap(prefix -> headings.stream().filter(heading -> gives(heading, prefix, part)))
        .filter(heading -> !chosen.containsValue(heading))
        .min(Comparator.comparingInt(heading -> heading.rank() == rank ? -1 : heading.rank()));
  }

  private static boolean gives(TimeHeading heading, String prefix, TimePart part) {
    if (part == TimePart.ZONE) {
      return part.isNamed(Column.key(heading.column().name()));
    }
    if (!heading.name().startsWith(prefix)) {
      return false;
    }
    String rest = heading.name().substring(prefix.length());
    // "UTC" and "start" are headings of a time by themselves, and 発生日 is a whole date.
    if (rest.isEmpty()) {
      boolean zoneAlone = prefix.isEmpty() && heading.zone() != null;
      return part == TimePart.TIME && (zoneAlone || prefix.equals("start"));
    }
    if (rest.equals("日") && !prefix.isEmpty()) {
      return part == TimePart.DATE;
    }
    return part.isNamed(rest);
  }

  /** The column to the right of the next larger part; for the year, to the left of a month. */
  private Optional<TimeHeading> abbreviated(TimePart part) {
    return IntStream.range(0, headings.size())
        .filter(i -> part.isAbbreviated(headings.get(i).name()) && standsInOrder(part, i))
        .mapToObj(headings::get)
        .findFirst();
  }

  private boolean standsInOrder(TimePart part, int index) {
    if (part == TimePart.YEAR) {
      return index + 1 < headings.size()
          && TimePart.MONTH.isAbbreviated(headings.get(index + 1).name());
    }
    Column larger = column(LARGER.getOrDefault(part, part));
    Column before = (larger == null && part == TimePart.HOUR) ? column(TimePart.DATE) : larger;
    boolean minuteFollows =
        index + 1 < headings.size()
            && (TimePart.MINUTE.isNamed(headings.get(index + 1).name())
                || TimePart.MINUTE.isAbbreviated(headings.get(index + 1).name()));
    return before != null
        && table.placeOf(before) + 1 == table.placeOf(headings.get(index).column())
        && (part != TimePart.HOUR || minuteFollows);
  }
}
