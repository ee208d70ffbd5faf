package org.quakebrake.core.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.input.Phrase;

/** A formula's coefficients, the constant first. In a file they are separated by spaces. */
public record Coefficients(List<Double> values) {
  private static final int LARGEST = 100_000;

  /** A setting that takes as many numbers as its fallback has. */
  static Setting<Coefficients> setting(String key, String fallback, String description) {
    int count = parse(fallback).orElseThrow().values().size();
    return new Setting<>(
        key,
        Coefficients.class,
        fallback,
        description,
        Phrase.of("accepts.numbers", count),
        text -> parse(text).filter(parsed -> parsed.values().size() == count));
  }

  /** The same, but a last number that is left out is 0. */
  static Setting<Coefficients> withOptionalLast(String key, String fallback, String description) {
    int count = parse(fallback).orElseThrow().values().size();
    return new Setting<>(
        key,
        Coefficients.class,
        fallback,
        description,
        Phrase.of("accepts.numbers", count),
        text ->
            Stream.of(text, text + " 0")
                .flatMap(numbers -> parse(numbers).stream())
                .filter(parsed -> parsed.values().size() == count)
                .findFirst());
  }

  /** The sum of each term times its coefficient. */
  public double times(double[] terms) {
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += values.get(i) * terms[i];
    }
    return sum;
  }

  /** The text that a settings file holds. */
  public String text() {
    return values.stream()
        .map(value -> String.format(Locale.ROOT, "%.4f", value))
        .collect(Collectors.joining(" "));
  }

  private static Optional<Coefficients> parse(String text) {
    try {
      List<Double> values = Stream.of(text.split("\\s+")).map(Double::valueOf).toList();
      return Optional.of(new Coefficients(values))
          .filter(parsed -> values.stream().allMatch(value -> Math.abs(value) <= LARGEST));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
