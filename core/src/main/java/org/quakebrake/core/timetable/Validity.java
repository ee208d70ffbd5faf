package org.quakebrake.core.timetable;

import java.time.LocalDate;
import org.quakebrake.core.input.WireName;

/** The first and the last service day that a timetable speaks of. */
public record Validity(LocalDate first, LocalDate last) {
  /** How the timetable stands on some day. Dispatchers are warned of all but {@code VALID}. */
  public enum Standing implements WireName {
    MISSING,
    NOT_BEGUN,
    VALID,
    ENDING,
    ENDED
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(first) && !day.isAfter(last);
  }

  Standing standingOn(LocalDate day, int warningDays) {
    if (!contains(day)) {
      return day.isBefore(first) ? Standing.NOT_BEGUN : Standing.ENDED;
    }
    return day.plusDays(warningDays).isAfter(last) ? Standing.ENDING : Standing.VALID;
  }

  public Validity joined(Validity other) {
    return new Validity(
        first.isBefore(other.first) ? first : other.first,
        last.isAfter(other.last) ? last : other.last);
  }

  public Validity within(Validity other) {
    return new Validity(
        first.isAfter(other.first) ? first : other.first,
        last.isBefore(other.last) ? last : other.last);
  }
}
