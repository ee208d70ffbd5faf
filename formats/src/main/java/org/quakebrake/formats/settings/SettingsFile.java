package org.quakebrake.formats.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/** The settings file: {@code key=value} lines, {@code #} comments, and a {@code format} line. */
public final class SettingsFile {
  private static final String FORMAT_KEY = "format";
  private static final String FORMAT = "1";

  private SettingsFile() {}

  /** The file's values by key, not yet checked; {@link Settings#with} checks them. */
  public static Map<String, String> parse(String source, String text) {
    Map<String, String> values = new LinkedHashMap<>();
    List<String> lines = text.replace("\uFEFF", "").lines().map(String::strip).toList();
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      Phrase place = Phrase.line(source, index + 1L);
      int equals = line.indexOf('=');
      if (equals < 1) {
        throw new BadInputException(place, Phrase.of("settings.notAPair"));
      }
      String key = line.substring(0, equals).strip();
      if (values.put(key, line.substring(equals + 1).strip()) != null) {
        throw new BadInputException(place, Phrase.of("settings.twice", key));
      }
    }
    String format = values.remove(FORMAT_KEY);
    if (format != null && !format.equals(FORMAT)) {
      throw new BadInputException(source, Phrase.of("settings.format", format, FORMAT));
    }
    return values;
  }

  /** The text of a file that holds the values under a comment. */
  public static String write(String comment, Map<String, String> values) {
    StringBuilder text = new StringBuilder();
    comment.lines().forEach(line -> text.append("# ").append(line).append('\n'));
    text.append(FORMAT_KEY + "=" + FORMAT + "\n");
    new TreeMap<>(values)
        .forEach((key, value) -> text.append(key).append('=').append(value).append('\n'));
    return text.toString();
  }
}
