package org.quakebrake.core.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.input.Phrase;

/**
 * One named value that an operator may change.
 *
 * @param fallback the default, unless the shipped calibration gives another
 * @param accepts the values that it takes, in words
 * @param parser gives nothing for text that the setting does not take
 */
public record Setting<T>(
    String key,
    Class<T> type,
    String fallback,
    String description,
    Phrase accepts,
    Function<String, Optional<T>> parser) {

  static Setting<Double> number(
      String key, double fallback, double least, double most, String description) {
    return new Setting<>(
        key,
        Double.class,
        Decimals.plain(fallback),
        description,
        Phrase.of("accepts.number", least, most),
        text -> decimal(text).filter(value -> value >= least && value <= most));
  }

  static Setting<Integer> whole(String key, int fallback, int least, int most, String description) {
    return new Setting<>(
        key,
        Integer.class,
        String.valueOf(fallback),
        description,
        Phrase.of("accepts.whole", least, most),
        text ->
            decimal(text)
                .filter(value -> value >= least && value <= most && value == Math.rint(value))
                .map(Double::intValue));
  }

  static Setting<Boolean> flag(String key, boolean fallback, String description) {
    return new Setting<>(
        key,
        Boolean.class,
        String.valueOf(fallback),
        description,
        Phrase.of("accepts.flag"),
        text ->
            Stream.of(true, false)
                .filter(value -> value.toString().equalsIgnoreCase(text))
                .findFirst());
  }

  static <E extends Enum<E>> Setting<E> choice(String key, E fallback, String description) {
    List<E> choices = List.of(fallback.getDeclaringClass().getEnumConstants());
    return new Setting<>(
        key,
        fallback.getDeclaringClass(),
        spelling(fallback),
        description,
        Phrase.of("accepts.choice", choices.stream().map(Setting::spelling).toList()),
        text ->
            choices.stream().filter(choice -> choice.name().equalsIgnoreCase(text)).findFirst());
  }

  static Setting<String> text(String key, String fallback, String description) {
    return new Setting<>(
        key, String.class, fallback, description, Phrase.of("accepts.text"), Optional::of);
  }

  private static String spelling(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private static Optional<Double> decimal(String text) {
    try {
      return Optional.of(new BigDecimal(text).doubleValue());
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
