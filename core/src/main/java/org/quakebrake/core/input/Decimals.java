package org.quakebrake.core.input;

import java.math.BigDecimal;

/** Spells numbers for files and messages. */
public final class Decimals {
  private Decimals() {}

  /** The shortest spelling without an exponent. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
