package org.quakebrake.formats.history;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Row;

/** Latitudes and longitudes as catalogues write them: decimal, or like 38°55.3′N. */
final class Coordinates {
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "(-)?"
              + NUMBER
              + " ?(?:[°度] ?(?:"
              + NUMBER
              + " ?[′'’分] ?(?:"
              + NUMBER
              + " ?(?:′′|\"|''|秒))?)?)? ?([NSEW])?");

  private Coordinates() {}

  /** The degrees in a cell; {@code hemispheres} is "NS" or "EW". */
  static double read(Row row, Column column, String hemispheres) {
    String text = row.text(column);
    if (Character.isDigit(text.charAt(text.length() - 1))) {
      return row.number(column);
    }
    Matcher parts =
        SEXAGESIMAL.matcher(
            Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      return row.number(column);
    }
    int hemisphere = parts.group(5) == null ? 0 : hemispheres.indexOf(parts.group(5));
    if (hemisphere < 0) {
      throw row.problem(column, Phrase.of("value.otherColumn", Text.quote(text)));
    }
    double size = part(parts, 2) + part(parts, 3) / 60 + part(parts, 4) / 3600;
    double degrees = rounded(hemisphere == 1 || parts.group(1) != null ? -size : size);
    return parts.group(5) == null ? row.converted(column, degrees) : degrees;
  }

  /** To a tenth of a metre, which drops the endless decimals of a sixtieth. */
  static double rounded(double degrees) {
    return Math.round(degrees * 1e6) / 1e6;
  }

  /** Some Pacific catalogues count longitudes on to 360. */
  static double longitude(double degreesEast) {
    return degreesEast > 180 && degreesEast <= 360 ? rounded(degreesEast - 360) : degreesEast;
  }

  private static double part(Matcher parts, int group) {
    return parts.group(group) == null
        ? 0
        : Double.parseDouble(parts.group(group).replace(',', '.'));
  }
}
