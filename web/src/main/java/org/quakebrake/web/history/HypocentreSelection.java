package org.quakebrake.web.history;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.web.page.TypedNumber;

/** Which hypocentres to show. A bound that is missing leaves its condition out. */
public final class HypocentreSelection implements Serializable {
  /** What can be bounded. A hypocentre that lacks the figure meets no bound on it. */
  private enum Figure {
    YEAR,
    MAGNITUDE,
    DEPTH;

    @Nullable Double of(Hypocentre hypocentre, ZoneId zone) {
      return switch (this) {
        case YEAR -> Double.valueOf(hypocentre.time().atZone(zone).getYear());
        case MAGNITUDE -> hypocentre.magnitude();
        case DEPTH -> hypocentre.depthKm();
      };
    }

    String key(String end) {
      return end + "_" + name().toLowerCase(Locale.ROOT);
    }
  }

  private final Map<String, @Nullable Double> bounds = new TreeMap<>();

  /**
   * Reads what {@link #getQuery} wrote.
   *
   * @throws NumberFormatException if a bound is not a number
   */
  static HypocentreSelection of(Function<String, @Nullable String> parameters) {
    HypocentreSelection filter = new HypocentreSelection();
    for (Figure figure : Figure.values()) {
      for (String key : List.of(figure.key("min"), figure.key("max"))) {
        String text = parameters.apply(key);
        filter.bounds.put(
            key,
            text == null ? null : TypedNumber.parse(text).orElseThrow(NumberFormatException::new));
      }
    }
    return filter;
  }

  /** By names such as {@code min_year} and {@code max_depth}; the page's fields write into it. */
  public Map<String, @Nullable Double> getBounds() {
    return bounds;
  }

  public String getQuery() {
    return bounds.entrySet().stream()
        .filter(bound -> bound.getValue() != null)
        .map(bound -> bound.getKey() + "=" + bound.getValue())
        .collect(Collectors.joining("&"));
  }

  List<Hypocentre> apply(List<Hypocentre> all, ZoneId zone) {
    Stream<Hypocentre> matching = all.stream();
    for (Figure figure : Figure.values()) {
      Double min = bounds.get(figure.key("min"));
      Double max = bounds.get(figure.key("max"));
      if (min != null || max != null) {
        matching =
            matching.filter(
                hypocentre -> {
                  Double value = figure.of(hypocentre, zone);
                  return value != null
                      && (min == null || value >= min)
                      && (max == null || value <= max);
                });
      }
    }
    return matching.toList();
  }
}
