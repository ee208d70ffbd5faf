package org.quakebrake.web.page;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A day or a time as people type it: 2024-01-31, 2024/1/31 16:10, 20240131 or 2024年1月31日 16時10分.
 *
 * @param unit the last part that was typed: days, minutes, or seconds with any fraction
 */
public record TypedTime(LocalDateTime start, ChronoUnit unit) implements Serializable {
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{4})[-/.年・] ?(\\d{1,2})[-/.月・] ?(\\d{1,2})日?"
              + "(?:(?:[ T]+|(?<=日))(\\d{1,2})[:時](\\d{1,2})"
              + "(?:分|[:分](\\d{1,2})(?:\\.(\\d{1,9}))?秒?)?)?");

  /** Gives nothing for other text, or for a day or a time that does not exist. */
  public static Optional<TypedTime> parse(String typed) {
    Matcher parts =
        FORM.matcher(
            TypedNumber.halfWidth(typed).replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)", "$1-$2-$3"));
    try {
      return parts.matches() ? Optional.of(of(parts)) : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** The first moment after it, so that a range which ends on a day takes in all of that day. */
  public LocalDateTime end() {
    return start.plus(1, unit);
  }

  public boolean isWholeDay() {
    return unit == ChronoUnit.DAYS;
  }

  /** The spelling that {@link #parse} reads back. */
  @Override
  public String toString() {
    String spelt = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start).replace('T', ' ');
    return switch (unit) {
      case DAYS -> start.toLocalDate().toString();
      case MINUTES -> spelt.substring(0, spelt.lastIndexOf(':'));
      default -> spelt;
    };
  }

  private static TypedTime of(Matcher parts) {
    LocalDate day = LocalDate.of(part(parts, 1), part(parts, 2), part(parts, 3));
    if (parts.group(4) == null) {
      return new TypedTime(day.atStartOfDay(), ChronoUnit.DAYS);
    }
    boolean midnight = part(parts, 4) == 24 && part(parts, 5) == 0;
    LocalDateTime minute =
        midnight ? day.plusDays(1).atStartOfDay() : day.atTime(part(parts, 4), part(parts, 5));
    if (parts.group(6) == null) {
      return new TypedTime(minute, ChronoUnit.MINUTES);
    }
    String nanos = parts.group(7) == null ? "0" : (parts.group(7) + "00000000").substring(0, 9);
    return new TypedTime(
        minute.withSecond(part(parts, 6)).withNano(Integer.parseInt(nanos)), ChronoUnit.SECONDS);
  }

  private static int part(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}
