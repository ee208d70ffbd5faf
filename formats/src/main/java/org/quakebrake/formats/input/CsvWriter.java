package org.quakebrake.formats.input;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Decimals;

/** Writes CSV that a spreadsheet opens as UTF-8, and in which no text becomes a formula. */
public final class CsvWriter {
  private static final Pattern FORMULA = Pattern.compile("\\s*+[=+\\-@＝＋－＠]|[\t\r\n]");

  private final StringBuilder text = new StringBuilder("\uFEFF");

  public CsvWriter(String... headings) {
    row((Object[]) headings);
  }

  /** Adds a row. Numbers stay numbers, null is an empty cell, and the rest is text. */
  public CsvWriter row(@Nullable Object... cells) {
    text.append(CSVFormat.RFC4180.format(Arrays.stream(cells).map(CsvWriter::cell).toArray()));
    text.append("\r\n");
    return this;
  }

  public byte[] bytes() {
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Text that a spreadsheet would run gets an apostrophe in front. */
  public static String asText(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Undoes {@link #asText}, so that an exported file is read as it was written. */
  public static String fromText(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).lookingAt()
        ? cell.substring(1)
        : cell;
  }

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Decimals.plain(number) : "";
    }
    return value instanceof Number ? value.toString() : asText(value.toString());
  }
}
