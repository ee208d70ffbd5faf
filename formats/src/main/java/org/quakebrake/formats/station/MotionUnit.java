package org.quakebrake.formats.station;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A StationXML unit of ground motion.
 *
 * @param centimetres its length
 * @param derivatives how often it is differentiated to give acceleration: 1 for a velocity
 */
record MotionUnit(double centimetres, int derivatives) {
  private static final Pattern LENGTH_AND_TIME =
      Pattern.compile("([nuµμmc]?)m(/s(?:ec)?(\\*\\*2|\\^2|2|²|/s(?:ec)?)?)?");
  private static final Map<String, Double> CENTIMETRES =
      Map.of("", 100.0, "c", 1.0, "m", 0.1, "u", 1e-4, "µ", 1e-4, "μ", 1e-4, "n", 1e-7);
  private static final Map<String, Double> GAL = Map.of("gal", 1.0, "mgal", 1e-3, "g", 980.665);

  static @Nullable MotionUnit named(String name) {
    String unit = name.toLowerCase(Locale.ROOT).replace(" ", "");
    Double gal = GAL.get(unit);
    if (gal != null) {
      return new MotionUnit(gal, 0);
    }
    Matcher parts = LENGTH_AND_TIME.matcher(unit);
    if (!parts.matches()) {
      return null;
    }
    return new MotionUnit(
        Objects.requireNonNull(CENTIMETRES.get(parts.group(1))),
        parts.group(3) != null ? 0 : parts.group(2) != null ? 1 : 2);
  }

  /** The acceleration of a sine wave of this frequency whose amplitude is one unit. */
  double galAt(double frequencyHz) {
    return centimetres * Math.pow(2 * Math.PI * frequencyHz, derivatives);
  }
}
