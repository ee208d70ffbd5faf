package org.quakebrake.formats.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column that a reader looks for in a {@link Table}. Letter case, spaces and punctuation do not
 * matter, so {@code depth_km} also finds "Depth (km)".
 *
 * @param names its own name, and then others that it goes by, the likeliest first
 */
public record Column(List<String> names, boolean isRequired) {
  private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]+");

  public static Column required(String... names) {
    return new Column(List.of(names), true);
  }

  public static Column optional(String... names) {
    return new Column(List.of(names), false);
  }

  String name() {
    return names.get(0);
  }

  /** The places in a header, given as {@link #key}s, that bear this column's likeliest name. */
  int[] placesIn(List<String> keys) {
    return names.stream()
        .map(Column::key)
        .filter(keys::contains)
        .limit(1)
        .flatMapToInt(key -> IntStream.range(0, keys.size()).filter(i -> keys.get(i).equals(key)))
        .toArray();
  }

  static String key(String heading) {
    String plain = Normalizer.normalize(heading, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return NOT_LETTER_OR_DIGIT.matcher(plain).replaceAll("");
  }
}
