package org.quakebrake.formats.input;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;

/** One row of a {@link Table}. A cell that cannot be read is refused with its line and column. */
public final class Row {
  private final Table table;
  private final int line;
  private final String[] cells;

  Row(Table table, int line, String[] cells) {
    this.table = table;
    this.line = line;
    this.cells = cells;
  }

  public int line() {
    return line;
  }

  /** The cell's text; empty where the cell or its column is missing. */
  public String text(Column column) {
    int place = table.placeOf(column);
    return place < 0 || place >= cells.length ? "" : Text.clean(cells[place]);
  }

  public boolean isBlank(Column column) {
    return text(column).isEmpty();
  }

  /** The cell's text, which must not be empty. */
  public String requiredText(Column column) {
    String text = text(column);
    if (text.isEmpty()) {
      throw problem(column, Phrase.of("table.emptyCell"));
    }
    return text;
  }

  /** A finite number, with a decimal point or comma. */
  public double number(Column column) {
    String text = requiredText(column);
    try {
      return Numbers.parse(text, table::comma);
    } catch (UnreadableValue e) {
      throw problem(column, e.about(text));
    }
  }

  public double number(Column column, double least, double most) {
    double value = number(column);
    if (value < least || value > most) {
      throw problem(column, Phrase.of("value.outOfRange", Text.quote(text(column)), least, most));
    }
    return value;
  }

  /** As {@link #number(Column)}, but null for an empty cell. */
  public @Nullable Double optionalNumber(Column column) {
    return isBlank(column) ? null : number(column);
  }

  /** A date with or without a time of day; {@code zone} applies where the cell names none. */
  public Instant time(Column column, ZoneId zone) {
    return time(column, requiredText(column), zone);
  }

  /** A moment whose date and time of day stand in two columns. */
  public Instant time(Column date, Column timeOfDay, ZoneId zone) {
    return time(date, (requiredText(date) + " " + text(timeOfDay)).strip(), zone);
  }

  public LocalDate date(Column column) {
    return LocalDate.ofInstant(time(column, ZoneOffset.UTC), ZoneOffset.UTC);
  }

  /** Refuses a row that runs past the header, as one does after an unquoted decimal comma. */
  public void checkWidth() {
    for (int i = table.width(); i < cells.length; i++) {
      if (!cells[i].isBlank()) {
        throw problem(Phrase.of("table.wideRow"));
      }
    }
  }

  public BadInputException problem(Phrase cause) {
    return new BadInputException(place(), cause);
  }

  public BadInputException problem(Column column, Phrase cause) {
    return new BadInputException(
        place().at(Phrase.of("table.column", table.heading(column))), cause);
  }

  /** The file and the line. */
  public Phrase place() {
    return Phrase.line(table.source(), line);
  }

  /** An empty row, or the code fence around a table that was copied from a page. */
  boolean isFiller() {
    for (String cell : cells) {
      if (!cell.isBlank()) {
        return cells.length == 1 && (cell.startsWith("```") || Text.clean(cell).isEmpty());
      }
    }
    return true;
  }

  private Instant time(Column column, String text, ZoneId zone) {
    try {
      return Dates.parse(text, zone, () -> table.dateOrder(column));
    } catch (UnreadableValue e) {
      throw problem(column, e.about(text));
    }
  }
}
