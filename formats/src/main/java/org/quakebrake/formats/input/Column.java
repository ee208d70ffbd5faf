package org.quakebrake.formats.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column that a reader looks for in a {@link Table}. Letter case, spaces and punctuation do not
 * matter, so {@code depth_km} also finds "Depth (km)".
 *
 * @param names its own name, and then others that it goes by, the likeliest first
 * @param stems the {@link #key}s that one of the {@code units} may follow
 */
public record Column(
    List<String> names, boolean isRequired, @Nullable Units units, List<String> stems) {
  private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** "Lats" is a plural, where "Lat S" is south. */
  private static final Pattern PLURAL = Pattern.compile("(?i)(lat|latitude)s");

  public static Column required(String... names) {
    return new Column(List.of(names), true, null, List.of());
  }

  public static Column optional(String... names) {
    return new Column(List.of(names), false, null, List.of());
  }

  /** The same column, whose heading may also name a unit. Its numbers are converted. */
  public Column in(Units accepted) {
    return new Column(names, isRequired, accepted, names.stream().map(Column::key).toList());
  }

  /** The same column, which also goes by names that must have a unit after them. */
  public Column orIn(Units accepted, String... namesWithoutUnit) {
    return new Column(
        names, isRequired, accepted, Stream.of(namesWithoutUnit).map(Column::key).toList());
  }

  String name() {
    return names.get(0);
  }

  /** The places in a header that bear this column's likeliest name. */
  int[] placesIn(List<String> headings, List<String> keys) {
    Stream<String> withUnits =
        stems.stream()
            .flatMap(
                stem ->
                    IntStream.range(0, keys.size())
                        .filter(
                            i ->
                                factorAfter(stem, keys.get(i)) != null
                                    && !PLURAL.matcher(headings.get(i)).matches())
                        .mapToObj(keys::get));
    return Stream.concat(names.stream().map(Column::key).filter(keys::contains), withUnits)
        .limit(1)
        .flatMapToInt(key -> IntStream.range(0, keys.size()).filter(i -> keys.get(i).equals(key)))
        .toArray();
  }

  /** What the numbers under a heading are multiplied by. */
  double factor(String heading) {
    return stems.stream()
        .flatMap(stem -> Stream.ofNullable(factorAfter(stem, key(heading))))
        .findFirst()
        .orElse(1.0);
  }

  static String key(String heading) {
    String plain = Normalizer.normalize(heading, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return NOT_LETTER_OR_DIGIT.matcher(plain).replaceAll("");
  }

  private @Nullable Double factorAfter(String stem, String key) {
    return units != null && key.startsWith(stem)
        ? units.factor(key.substring(stem.length()))
        : null;
  }
}
