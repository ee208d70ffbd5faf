package org.quakebrake.formats.recording;

import java.time.Instant;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.input.Timestamps;
import org.quakebrake.formats.input.Units;

/**
 * How a CSV record gives its rows' times: as seconds, from a stated moment or from none, or as
 * timestamps.
 *
 * @param stamps null where there is a column of seconds
 * @param fromStart whether the seconds count from the stated moment, or that is the first row's
 */
record TimeAxis(@Nullable Timestamps stamps, @Nullable Instant stated, boolean fromStart) {
  static final Column TIME =
      Column.optional("time_s").orIn(Units.SECONDS, "time", "t", "relative_time", "elapsed");

  private static final Pattern START = Pattern.compile("(?i)start|開始");

  /** Times from here on, the year 2001, are taken as seconds since 1970. */
  private static final double EPOCH_SECONDS = 1e9;

  static TimeAxis of(Table table, Row first, Consumer<Phrase> notes) {
    Timestamps stamps = new Timestamps(table, "start", "開始", "");
    if (table.has(TIME)) {
      boolean fromStart = stamps.headings().stream().anyMatch(START.asPredicate());
      return new TimeAxis(null, stated(stamps, first, fromStart, notes), fromStart);
    }
    if (!(stamps.exist() && stamps.text(first).contains(":"))) {
      throw table.problem(Phrase.of("table.noColumn", "time_s"));
    }
    return new TimeAxis(stamps, stamps.of(first), false);
  }

  double seconds(Row row) {
    return stamps == null
        ? row.number(TIME, -EPOCH_SECONDS, 10 * EPOCH_SECONDS)
        : Seconds.between(zero(), stamps.of(row));
  }

  boolean isDated(double firstS) {
    return stated != null || firstS >= EPOCH_SECONDS;
  }

  /** When the first row was measured, given its seconds. */
  Instant start(double firstS) {
    return stated == null || fromStart ? Seconds.after(zero(), firstS) : stated;
  }

  private Instant zero() {
    return Objects.requireNonNullElse(stated, Instant.EPOCH);
  }

  /**
   * The first row's moment. A record needs none, so only a start that cannot be read refuses it.
   */
  private static @Nullable Instant stated(
      Timestamps stamps, Row first, boolean isStart, Consumer<Phrase> notes) {
    try {
      return stamps.ifGiven(first);
    } catch (BadInputException e) {
      if (isStart) {
        throw e;
      }
      notes.accept(Phrase.of("record.undated", e.phrase()));
      return null;
    }
  }
}
