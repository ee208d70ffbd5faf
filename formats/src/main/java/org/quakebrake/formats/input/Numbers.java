package org.quakebrake.formats.input;

import java.text.Normalizer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.quakebrake.core.input.Phrase;

/** Numbers as spreadsheets write them, in any locale. */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[+-]?(\\d++|\\d{1,3}([. ]\\d{3}){1,6}),\\d++([eE][+-]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([, ]\\d{3}){1,6}(\\.\\d++)?");

  private static final int EXACT_DIGITS = 15;

  /** What a comma between digits stands for. */
  enum Comma {
    DECIMAL,
    THOUSANDS,
    UNKNOWN
  }

  private Numbers() {}

  /** The number, or NaN where the text is not plain digits with a point and an exponent. */
  public static double plainOrNan(String text) {
    double quick = shortDecimal(text);
    if (!Double.isNaN(quick)) {
      return quick;
    }
    double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Reads a number, or throws {@link UnreadableValue}. */
  static double parse(String text, Supplier<Comma> fileUses) {
    double value = plainOrNan(text);
    if (Double.isNaN(value)) {
      String narrow = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
      value = plainOrNan(withDecimalPoint(narrow, fileUses));
    }
    if (Double.isNaN(value)) {
      throw new UnreadableValue(Phrase.of("value.notANumber"));
    }
    return value;
  }

  /** The usual cell, without a pattern. Fifteen digits and their power of ten are both exact. */
  private static double shortDecimal(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    if (text.length() - first > EXACT_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    long divisor = 0;
    boolean any = false;
    for (int i = first; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        divisor *= 10;
        any = true;
      } else if (c == '.' && divisor == 0) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    return any ? (double) (first == 0 ? digits : -digits) / Math.max(divisor, 1) : Double.NaN;
  }

  static Comma commaShownBy(String text) {
    boolean decimal = DECIMAL_COMMA.matcher(text).matches();
    boolean grouped = GROUPED.matcher(text).matches();
    if (decimal != grouped) {
      return decimal ? Comma.DECIMAL : Comma.THOUSANDS;
    }
    return Comma.UNKNOWN;
  }

  private static String withDecimalPoint(String text, Supplier<Comma> fileUses) {
    Comma comma = commaShownBy(text);
    if (comma == Comma.UNKNOWN && !GROUPED.matcher(text).matches()) {
      return text;
    }
    return switch (comma == Comma.UNKNOWN ? fileUses.get() : comma) {
      case DECIMAL -> text.replaceAll("[. ]", "").replace(',', '.');
      case THOUSANDS -> text.replaceAll("[, ]", "");
      case UNKNOWN -> throw new UnreadableValue(Phrase.of("value.ambiguousComma"));
    };
  }
}
