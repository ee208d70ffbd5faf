package org.quakebrake.web.page;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;

/** A number as people type it, on any keyboard. */
public final class TypedNumber {
  private TypedNumber() {}

  /** A Japanese keyboard types full-width digits, and a minus sign and a point of its own. */
  public static String halfWidth(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFKC)
        .replaceAll("[\\p{Pd}−ー]", "-")
        .replace('。', '.')
        .strip();
  }

  /** Gives nothing for text that is no finite number. */
  public static Optional<Double> parse(String typed) {
    try {
      return Optional.of(new BigDecimal(halfWidth(typed)).doubleValue()).filter(Double::isFinite);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
