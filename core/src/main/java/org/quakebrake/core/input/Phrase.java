package org.quakebrake.core.input;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Words about someone's input, which are put into a language only when they are shown. The texts
 * are in {@code phrases.properties} and {@code phrases_ja.properties}.
 *
 * @param arguments what stands for {@code {0}}, {@code {1}} and so on
 */
public record Phrase(String key, List<Object> arguments) {
  private static final String BUNDLE = "org.quakebrake.core.input.phrases";
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

  /** An argument may be another phrase, a number, a list, or anything that prints itself. */
  public static Phrase of(String key, Object... arguments) {
    return new Phrase(key, List.of(arguments));
  }

  /** Text that is the same in every language, such as a name. */
  public static Phrase verbatim(String text) {
    return Phrase.of("phrase.verbatim", text);
  }

  /** A line of a file. */
  public static Phrase line(String source, long number) {
    return Phrase.of("phrase.line", source, number);
  }

  /** A place within this one. */
  public Phrase at(Phrase place) {
    return Phrase.of("phrase.at", this, place);
  }

  /** The words in Japanese for that language, and in English for any other. */
  public String in(Locale locale) {
    Locale language = locale.getLanguage().equals("ja") ? Locale.JAPANESE : Locale.ROOT;
    return ARGUMENT
        .matcher(ResourceBundle.getBundle(BUNDLE, language).getString(key))
        .replaceAll(
            number ->
                Matcher.quoteReplacement(
                    spell(arguments.get(Integer.parseInt(number.group(1))), locale)));
  }

  /** The English words, as the command line, the API and the log give them. */
  @Override
  public String toString() {
    return in(Locale.ROOT);
  }

  private static String spell(Object argument, Locale locale) {
    if (argument instanceof Phrase phrase) {
      return phrase.in(locale);
    }
    if (argument instanceof List<?> items) {
      return items.stream().map(item -> spell(item, locale)).collect(Collectors.joining(", "));
    }
    return argument instanceof Double number
        ? Decimals.plain(number)
        : Text.oneLine(argument.toString());
  }
}
