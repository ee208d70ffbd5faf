package org.quakebrake.formats.input;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The units that a heading may name, each with the factor that gives the product's own. */
public enum Units {
  DEGREES_NORTH(
      Map.of(
          1.0,
          "deg degree degrees decimal decimaldegrees dd wgs84 jgd2011 度 n degn north degreesnorth",
          -1.0,
          "s degs south degreessouth")),
  DEGREES_EAST(
      Map.of(
          1.0,
          "deg degree degrees decimal decimaldegrees dd wgs84 jgd2011 度 e dege east degreeseast",
          -1.0,
          "w degw west degreeswest")),
  KILOMETRES(
      Map.of(
          1.0,
          "km kms kilometres kilometers",
          0.001,
          "m metres meters",
          1.609344,
          "mi miles",
          0.0003048,
          "ft feet")),
  MAGNITUDE(Map.of(1.0, "m mw mj mjma jma ml mb ms md richter value")),
  SECONDS(Map.of(1.0, "s sec secs seconds 秒", 0.001, "ms msec milliseconds")),
  GAL(
      Map.of(
          1.0,
          "gal cms2 cmss cmsec2",
          100.0,
          "ms2 mss msec2",
          0.1,
          "mms2",
          980.665,
          "g",
          0.980665,
          "mg"));

  @SuppressWarnings("ImmutableEnumChecker") // Map.copyOf makes it immutable.
  private final Map<String, Double> factors;

  Units(Map<Double, String> spellings) {
    Map<String, Double> all = new HashMap<>();
    spellings.forEach(
        (factor, names) -> Stream.of(names.split(" ")).forEach(name -> all.put(name, factor)));
    this.factors = Map.copyOf(all);
  }

  /** The factor of a unit that is spelt as a {@link Column#key}, with or without "in". */
  @Nullable Double factor(String key) {
    return factors.get(key.startsWith("in") ? key.substring(2) : key);
  }
}
