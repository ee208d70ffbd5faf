package org.quakebrake.formats.input;

import java.text.Normalizer;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A heading, read as that of a date or a time: "Origin time (UTC+9)" is the name {@code origintime}
 * and a zone.
 *
 * @param name the heading as a {@link Column#key}, without its zone and its format
 * @param unclear whether it speaks of a zone that is not known, as "Time (local)" does
 */
record TimeHeading(Column column, String name, @Nullable ZoneId zone, boolean unclear) {
  private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)(?:UTC|GMT|UT)? ?[+−-] ?\\d\\d?(?::?\\d\\d)?h?|(?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific)/[\\w/]++|日本時間|日本標準時|協定世界時|世界時|現地時間|現地|[a-z\\d]++");
  private static final Pattern LOCAL =
      Pattern.compile("(?i)local|lt|現地時間|現地|[a-z]{1,2}[sd]t(?<!last|east|dist|list)");
  private static final Pattern FORMAT =
      Pattern.compile("(?i)(?:yy|mm|dd|hh|ss)[ymdhstf]*+|iso|(?:iso)?8601|unix|epoch|24h");
  private static final Pattern FILLER =
      Pattern.compile("(?i)[ymdhsf]{1,3}|sec|seconds|min|time|in");

  /** Whether it names a zone, an unclear one or none; for choosing among several columns. */
  int rank() {
    return unclear ? 3 : zone == null ? 0 : zone.equals(ZoneOffset.UTC) ? 1 : 2;
  }

  boolean isZoned() {
    return unclear || zone != null;
  }

  static TimeHeading of(Column column) {
    String text = Normalizer.normalize(column.name(), Normalizer.Form.NFKC);
    String outside = WORD_BREAK.matcher(BRACKETS.matcher(text).replaceAll(" ")).replaceAll(" ");
    List<String> inside =
        BRACKETS.matcher(text).results().flatMap(part -> words(part.group(1))).toList();
    ZoneId zone =
        Stream.concat(words(outside), inside.stream())
            .flatMap(word -> Zones.named(word).stream())
            .min(Comparator.comparing(ZoneOffset.UTC::equals))
            .orElse(null);
    boolean unclear =
        zone == null
            && (words(outside).anyMatch(TimeHeading::isLocal)
                || inside.stream()
                    .anyMatch(
                        word ->
                            !FORMAT.matcher(word).matches() && !FILLER.matcher(word).matches()));
    String withoutZone =
        without(
            outside,
            word -> Zones.named(word).isPresent() || isLocal(word) || word.equalsIgnoreCase("in"));
    String name = Column.key(without(withoutZone, FORMAT.asMatchPredicate()));
    return new TimeHeading(column, name.isEmpty() ? Column.key(withoutZone) : name, zone, unclear);
  }

  private static boolean isLocal(String word) {
    return LOCAL.matcher(word).matches();
  }

  private static Stream<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group);
  }

  private static String without(String text, Predicate<String> unwanted) {
    return WORD.matcher(text).replaceAll(word -> unwanted.test(word.group()) ? " " : "$0");
  }
}
