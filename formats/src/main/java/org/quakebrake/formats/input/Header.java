package org.quakebrake.formats.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.quakebrake.core.input.Text;

/**
 * The line that names a table's columns. Finding it also settles the separator, and skips whatever
 * titles stand above it.
 *
 * @param end where the text below it starts
 */
record Header(char separator, int line, int end, List<String> headings) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int SEARCHED_LINES = 50;
  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(?:\r\n|\r|\n|\\z)");

  /** The first line with every required column or, failing that, the one that comes closest. */
  static Header find(String text, List<Column> columns) {
    Header best = new Header(',', 1, 0, List.of());
    long bestScore = 0;
    Matcher lines = LINE.matcher(text);
    for (int line = 1; line <= SEARCHED_LINES && lines.find(); line++) {
      for (char separator : SEPARATORS) {
        Header header = new Header(separator, line, lines.end(), cells(lines.group(1), separator));
        long score = header.score(columns);
        boolean splitsFiner =
            score == bestScore
                && score > 0
                && best.line() == line
                && header.headings().size() > best.headings().size();
        if (score > bestScore || splitsFiner) {
          best = header;
          bestScore = score;
        }
      }
      if (bestScore > 0 && best.missing(columns).isEmpty()) {
        break;
      }
    }
    return best;
  }

  static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(separator != '\t')
        .setTrailingData(true)
        .get();
  }

  List<String> keys() {
    return headings.stream().map(Column::key).toList();
  }

  List<Column> missing(List<Column> columns) {
    List<String> keys = keys();
    return columns.stream()
        .filter(c -> c.isRequired() && c.placesIn(headings, keys).length == 0)
        .toList();
  }

  private long score(List<Column> columns) {
    List<String> keys = keys();
    return columns.stream()
        .filter(column -> column.placesIn(headings, keys).length > 0)
        .mapToLong(column -> column.isRequired() ? columns.size() : 1)
        .sum();
  }

  private static List<String> cells(String line, char separator) {
    try (CSVParser parser =
        CSVParser.parse(InnerQuotes.doubled(line, 0, separator), format(separator))) {
      return parser.stream().limit(1).flatMap(cells -> cells.stream()).map(Text::clean).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
