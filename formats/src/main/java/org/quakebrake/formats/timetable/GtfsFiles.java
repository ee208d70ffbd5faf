package org.quakebrake.formats.timetable;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;

/** The tables of a GTFS archive, in whichever folder of it they lie. */
final class GtfsFiles {
  private static final Pattern TIME = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?");

  private final String source;
  private final Map<String, Archives.Member> members = new HashMap<>();

  GtfsFiles(String source, byte[] archive) {
    this.source = source;
    List<Archives.Member> all = Archives.unpack(source, archive);
    List<String> folders =
        all.stream()
            .filter(member -> member.name().equalsIgnoreCase("stop_times.txt"))
            .map(GtfsFiles::folder)
            .toList();
    if (folders.size() != 1) {
      throw new BadInputException(
          source,
          folders.isEmpty()
              ? Phrase.of("gtfs.other")
              : Phrase.of("gtfs.severalFeeds", folders.size()));
    }
    all.stream()
        .filter(member -> folder(member).equals(folders.get(0)))
        .forEach(member -> members.put(member.name().toLowerCase(Locale.ROOT), member));
  }

  String source() {
    return source;
  }

  /** The rows of a file that every feed has. */
  Iterable<Row> required(String name, Column... columns) {
    Archives.Member member = members.get(name);
    if (member == null) {
      throw new BadInputException(source, Phrase.of("gtfs.noFile", name));
    }
    return Table.read(member.path(), member.bytes(), columns);
  }

  /** The rows of a file that may be missing or empty. */
  Iterable<Row> optional(String name, Column... columns) {
    Archives.Member member = members.get(name);
    String text = member == null ? "" : Encodings.decode(member.path(), member.bytes());
    return member == null || text.isBlank() ? List.of() : Table.of(member.path(), text, columns);
  }

  static Position position(Row row, Column latitude, Column longitude) {
    return new Position(row.number(latitude, -90, 90), row.number(longitude, -180, 180));
  }

  static int whole(Row row, Column column) {
    double value = row.number(column, 0, Integer.MAX_VALUE);
    if (value != Math.rint(value)) {
      throw row.problem(column, Phrase.of("value.notWhole", Text.quote(row.text(column))));
    }
    return (int) value;
  }

  /** A time of the service day, which may be past 24:00:00. */
  static int seconds(Row row, Column column) {
    String text = row.requiredText(column);
    return seconds(text)
        .orElseThrow(() -> row.problem(column, Phrase.of("gtfs.notATime", Text.quote(text))));
  }

  static OptionalInt seconds(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return OptionalInt.empty();
    }
    int seconds = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
    return OptionalInt.of(
        3600 * Integer.parseInt(time.group(1)) + 60 * Integer.parseInt(time.group(2)) + seconds);
  }

  /** What a cell refers to in another file. */
  static <T> T lookUp(Map<String, T> known, Row row, Column column, String file) {
    T found = known.get(row.requiredText(column));
    if (found == null) {
      throw row.problem(column, Phrase.of("gtfs.unknownId", Text.quote(row.text(column)), file));
    }
    return found;
  }

  /** Files a row under its id, which no other row may have. */
  static <T> void putOnce(Map<String, T> known, Row row, Column id, T value) {
    if (known.put(row.requiredText(id), value) != null) {
      throw row.problem(id, Phrase.of("value.twice", Text.quote(row.text(id))));
    }
  }

  private static String folder(Archives.Member member) {
    return member.path().replaceFirst("[^/\\\\!]*$", "");
  }
}
