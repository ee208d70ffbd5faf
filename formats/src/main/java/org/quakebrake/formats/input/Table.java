package org.quakebrake.formats.input;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/**
 * CSV as people and spreadsheets save it: in any usual encoding, separated by commas, semicolons,
 * tabs or bars, under title rows and among empty ones. Rows are read as they are asked for.
 */
public final class Table implements Iterable<Row> {
  private final String source;
  private final String text;
  private final Header header;
  private final IdentityHashMap<Column, Integer> places = new IdentityHashMap<>();
  private final IdentityHashMap<Column, Double> factors = new IdentityHashMap<>();
  private final IdentityHashMap<Column, Dates.Order> dateOrders = new IdentityHashMap<>();
  private final List<Column> others = new ArrayList<>();
  private final List<Column> inUse = new ArrayList<>();
  private Numbers.@Nullable Comma comma;

  private Table(String source, String text, Header header) {
    this.source = source;
    this.text = text;
    this.header = header;
  }

  /** Finds the header with these columns. Rows answer to these same {@link Column} objects. */
  public static Table read(String source, byte[] bytes, Column... columns) {
    return of(source, Encodings.decode(source, bytes), columns);
  }

  public static Table of(String source, String text, Column... columns) {
    if (text.isBlank()) {
      throw new BadInputException(source, Phrase.of("file.empty"));
    }
    checkLineLengths(source, text);
    Header header = Header.find(text, List.of(columns));
    List<Column> missing = header.missing(List.of(columns));
    if (header.headings().isEmpty()) {
      throw new BadInputException(
          source,
          Phrase.of("table.noHeader", names(missing.isEmpty() ? List.of(columns) : missing)));
    }
    if (!missing.isEmpty()) {
      throw new BadInputException(
          Phrase.line(source, header.line()), Phrase.of("table.noColumn", names(missing)));
    }
    Table table =
        new Table(source, InnerQuotes.doubled(text, header.end(), header.separator()), header);
    List<String> keys = header.keys();
    for (Column column : columns) {
      int[] found = column.placesIn(header.headings(), keys);
      if (found.length > 1) {
        throw new BadInputException(
            Phrase.line(source, header.line()), Phrase.of("table.columnTwice", column.name()));
      }
      table.places.put(column, found.length == 0 ? -1 : found[0]);
      table.factors.put(column, column.factor(table.heading(column)));
      table.inUse.add(column);
    }
    Set<Integer> taken = Set.copyOf(table.places.values());
    for (int place = 0; place < keys.size(); place++) {
      if (!taken.contains(place)) {
        Column other = Column.optional(header.headings().get(place));
        table.places.put(other, place);
        table.others.add(other);
      }
    }
    return table;
  }

  /** A table of further rows under the same header, which start after {@code linesBefore}. */
  Table continuedBy(String rows, int linesBefore) {
    char separator = header.separator();
    Table next =
        new Table(
            source,
            InnerQuotes.doubled(rows, 0, separator),
            new Header(separator, linesBefore, 0, header.headings()));
    next.places.putAll(places);
    next.factors.putAll(factors);
    next.dateOrders.putAll(dateOrders);
    next.others.addAll(others);
    next.inUse.addAll(inUse);
    next.comma = comma() == Numbers.Comma.UNKNOWN ? null : comma;
    return next;
  }

  String source() {
    return source;
  }

  public boolean has(Column column) {
    return placeOf(column) >= 0;
  }

  /** The column's heading as the file spells it. */
  public String heading(Column column) {
    return has(column) ? header.headings().get(placeOf(column)) : column.name();
  }

  /** The columns that the reader did not ask for, from left to right. */
  public List<Column> others() {
    return Collections.unmodifiableList(others);
  }

  /** A refusal of the header. */
  public BadInputException problem(Phrase cause) {
    return new BadInputException(Phrase.line(source, header.line()), cause);
  }

  /** The rows below the header, without the empty ones. */
  @Override
  public Iterator<Row> iterator() {
    return new Rows();
  }

  public Stream<Row> rows() {
    return StreamSupport.stream(spliterator(), false);
  }

  int placeOf(Column column) {
    return Objects.requireNonNull(places.get(column), "The table was not read with this column");
  }

  /** Lets one of the {@link #others} show how the file writes its numbers. */
  void use(Column other) {
    inUse.add(other);
  }

  double factor(Column column) {
    return factors.getOrDefault(column, 1.0);
  }

  int width() {
    return header.headings().size();
  }

  /** What the comma in a number like 37,398 means, going by the file's other numbers. */
  Numbers.Comma comma() {
    if (comma == null) {
      comma =
          rows()
              .flatMap(row -> inUse.stream().map(row::text))
              .map(Numbers::commaShownBy)
              .filter(shown -> shown != Numbers.Comma.UNKNOWN)
              .min(Comparator.naturalOrder())
              .orElse(header.separator() == ';' ? Numbers.Comma.DECIMAL : Numbers.Comma.UNKNOWN);
    }
    return comma;
  }

  /** As {@link #comma}, where a column's other kilometre posts may also settle it. */
  Numbers.Comma postComma(Column column) {
    if (comma() == Numbers.Comma.UNKNOWN
        && factor(column) == 1
        && rows()
            .flatMap(row -> inUse.stream().map(row::text))
            .anyMatch(PostNotation::showsDecimalComma)) {
      comma = Numbers.Comma.DECIMAL;
    }
    return comma();
  }

  /** Whether day or month comes first, going by the column's other dates or its heading. */
  Dates.Order dateOrder(Column column) {
    return dateOrders.computeIfAbsent(
        column,
        key -> {
          Dates.Order shown = Dates.orderShownBy(rows().map(row -> row.text(key)));
          return shown == Dates.Order.UNKNOWN ? Dates.orderNamedBy(heading(key)) : shown;
        });
  }

  private static String names(List<Column> columns) {
    return columns.stream().map(Column::name).collect(Collectors.joining(", "));
  }

  private static void checkLineLengths(String source, String text) {
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
        start = i + 1;
      } else if (i - start >= Limits.LINE_CHARACTERS) {
        throw new BadInputException(
            Phrase.line(source, text.substring(0, start + 1).lines().count()),
            Phrase.of("table.longLine", Limits.LINE_CHARACTERS));
      }
    }
  }

  /** Reads one row ahead. The parser holds nothing but text, so it needs no closing. */
  private final class Rows implements Iterator<Row> {
    private final CSVParser parser = parser();
    private final Iterator<CSVRecord> records = parser.iterator();
    private @Nullable Row ahead;

    @Override
    public boolean hasNext() {
      while (ahead == null) {
        int line = header.line() + (int) parser.getCurrentLineNumber() + 1;
        try {
          if (!records.hasNext()) {
            return false;
          }
        } catch (UncheckedIOException e) {
          throw new BadInputException(Phrase.line(source, line), Phrase.of("table.openQuote"));
        }
        Row row = new Row(Table.this, line, records.next().values());
        ahead = row.isFiller() ? null : row;
      }
      return true;
    }

    @Override
    public Row next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      Row row = Objects.requireNonNull(ahead);
      ahead = null;
      return row;
    }

    private CSVParser parser() {
      try {
        StringReader reader = new StringReader(text);
        if (reader.skip(header.end()) != header.end()) {
          throw new IllegalStateException("The header lies outside the text");
        }
        return CSVParser.parse(reader, Header.format(header.separator()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
