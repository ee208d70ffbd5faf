package org.quakebrake.formats.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Supplier;
import java.util.regex.Pattern;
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

  /** A finite number, with a decimal point or comma, converted from the heading's unit. */
  public double number(Column column) {
    return parsed(column, requiredText(column));
  }

  private double parsed(Column column, String text) {
    try {
      return converted(column, Numbers.parse(text, table::comma));
    } catch (UnreadableValue e) {
      throw problem(column, e.about(text));
    }
  }

  /** A number of this column, converted from the unit that its heading names. */
  public double converted(Column column, double value) {
    double factor = table.factor(column);
    return factor == 1
        ? value
        : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
  }

  public double number(Column column, double least, double most) {
    return within(column, number(column), least, most);
  }

  /** A number after which the cell may repeat the column's own unit. */
  public double number(Column column, Pattern unit, double least, double most) {
    String text = Normalizer.normalize(requiredText(column), Normalizer.Form.NFKC);
    return within(column, parsed(column, unit.matcher(text).replaceFirst("").strip()), least, most);
  }

  private double within(Column column, double value, double least, double most) {
    if (value < least || value > most) {
      throw problem(column, Phrase.of("value.outOfRange", Text.quote(text(column)), least, most));
    }
    return value;
  }

  /** As {@link #number(Column)}, but null for an empty cell. */
  public @Nullable Double optionalNumber(Column column) {
    return isBlank(column) ? null : number(column);
  }

  /** A kilometre post in any {@link PostNotation}, at most {@code farthest} from 0. */
  public double kilometre(Column column, double farthest) {
    String text = requiredText(column);
    try {
      double km = PostNotation.parse(text, table.factor(column), () -> table.postComma(column));
      if (Math.abs(km) > farthest) {
        throw problem(column, Phrase.of("value.outOfRange", Text.quote(text), -farthest, farthest));
      }
      return km;
    } catch (UnreadableValue e) {
      throw problem(column, e.about(text));
    }
  }

  /** A date with or without a time of day; {@code zone} applies where the cell names none. */
  public Instant time(Column column, ZoneId zone) {
    return time(column, requiredText(column), () -> zone);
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

  /** A text that was made of a column's cell, and maybe of others. */
  Instant time(Column column, String text, Supplier<ZoneId> zone) {
    try {
      return Dates.parse(text, zone, () -> table.dateOrder(column));
    } catch (UnreadableValue e) {
      throw problem(column, e.about(text));
    }
  }
}
