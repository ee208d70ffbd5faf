package org.quakebrake.core.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.input.Decimals;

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
    String accepts,
    Function<String, Optional<T>> parser) {

  static Setting<Double> number(
      String key, double fallback, double least, double most, String description) {
    return new Setting<>(
        key,
        Double.class,
        Decimals.plain(fallback),
        description,
        "a number from " + Decimals.plain(least) + " to " + Decimals.plain(most),
        text -> decimal(text).filter(value -> value >= least && value <= most));
  }

  static Setting<Integer> whole(String key, int fallback, int least, int most, String description) {
    return new Setting<>(
        key,
        Integer.class,
        String.valueOf(fallback),
        description,
        "a whole number from " + least + " to " + most,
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
        "true or false",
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
        choices.stream().map(Setting::spelling).collect(Collectors.joining(", ", "one of ", "")),
        text ->
            choices.stream().filter(choice -> choice.name().equalsIgnoreCase(text)).findFirst());
  }

  static Setting<String> text(String key, String fallback, String description) {
    return new Setting<>(key, String.class, fallback, description, "any text", Optional::of);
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
