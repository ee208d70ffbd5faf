package org.quakebrake.formats.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quakebrake.core.input.Phrase;

/** Kilometre posts as railways write them: 271.3, 271k300m, 271+300, K271+300, 271,3 km. */
public final class PostNotation {
  private static final String KM = "(?:km|k|キロ|粁)";
  private static final String M = "(?:m|メートル|米)";
  private static final Pattern PREFIX = Pattern.compile("^(?:km|kp|pk|k)\\.?");

  /** Kilometres and metres. German railways write the hectometre too: 271,3+45. */
  private static final Pattern TWO_PARTS =
      Pattern.compile(
          "(-?)(\\d{1,5}(?:[.,]\\d(?=\\+))?)(?:"
              + KM
              + "\\+?|\\+)(\\d{1,3}(?:[.,]\\d{1,3})?)"
              + M
              + "?");

  private static final Pattern WITH_UNIT = Pattern.compile("(.+?)(?:" + KM + "|(" + M + "))");

  /** No line is so long, so a comma after three digits or more cannot mark thousands of km. */
  private static final Pattern LONG_AS_THOUSANDS = Pattern.compile("[+-]?([2-9]\\d|\\d{3}),\\d{3}");

  private PostNotation() {}

  /** What someone typed, in kilometres. A comma is a decimal one. */
  public static OptionalDouble typed(String text) {
    try {
      return OptionalDouble.of(parse(text, 1, () -> Numbers.Comma.DECIMAL));
    } catch (UnreadableValue e) {
      return OptionalDouble.empty();
    }
  }

  /**
   * Kilometres, to the metre, or an {@link UnreadableValue}.
   *
   * @param factor what a number with no unit is multiplied by
   */
  static double parse(String text, double factor, Supplier<Numbers.Comma> fileUses) {
    String narrow =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\s+", "")
            .replaceAll("^[\\p{Pd}−ー△▲]", "-")
            .replace('。', '.');
    String bare = PREFIX.matcher(narrow).replaceFirst("");
    Matcher parts = TWO_PARTS.matcher(bare);
    if (parts.matches()) {
      double metres = 1000 * decimal(parts.group(2)) + decimal(parts.group(3));
      return toTheMetre(parts.group(1).isEmpty() ? metres : -metres);
    }
    Matcher unit = WITH_UNIT.matcher(bare);
    boolean named = unit.matches();
    String number = named ? unit.group(1) : bare;
    double toKm = named ? (unit.group(2) == null ? 1 : 0.001) : factor;
    try {
      return toTheMetre(Numbers.parse(number, () -> comma(number, toKm, fileUses)) * toKm * 1000);
    } catch (UnreadableValue e) {
      throw Numbers.commaShownBy(number) == Numbers.Comma.UNKNOWN && number.matches("[-+\\d]+,\\d+")
          ? e
          : new UnreadableValue(Phrase.of("value.notAPost"));
    }
  }

  private static Numbers.Comma comma(String number, double toKm, Supplier<Numbers.Comma> fileUses) {
    if (toKm == 1 && LONG_AS_THOUSANDS.matcher(number).matches()) {
      return Numbers.Comma.DECIMAL;
    }
    Numbers.Comma shown = fileUses.get();
    return toKm < 1 && shown == Numbers.Comma.UNKNOWN ? Numbers.Comma.THOUSANDS : shown;
  }

  /** What a post shows of how its file uses commas, beyond what a plain number would. */
  static boolean showsDecimalComma(String text) {
    return LONG_AS_THOUSANDS.matcher(text).matches();
  }

  private static double decimal(String digits) {
    return new BigDecimal(digits.replace(',', '.')).doubleValue();
  }

  private static double toTheMetre(double metres) {
    return (double) Math.round(metres) / 1000;
  }
}
