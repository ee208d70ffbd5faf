package org.quakebrake.formats.history;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.history.HypocentreRules;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/**
 * Reads JMA's 96-column hypocentre records. All the fields used lie before the first wide
 * character.
 */
final class JmaRecords {
  static final ZoneOffset JST = ZoneOffset.ofHours(9);

  /** In a place name it marks a record whose position is only that of a station that felt it. */
  static final String UNKNOWN = "不明";

  private static final Pattern HYPOCENTRE = Pattern.compile("[A-Z]\\d{12}[\\d ]{8}[-\\d ]{31}");
  private static final Pattern INTENSITY_READING = Pattern.compile("\\d{7} ");
  private static final int NAME_COLUMN = 68;

  private final Phrase source;
  private final String record;

  private JmaRecords(Phrase source, String record) {
    this.source = source;
    this.record = record;
  }

  static boolean fits(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .limit(1)
        .anyMatch(line -> HYPOCENTRE.matcher(line).lookingAt());
  }

  static void read(String source, String text, CatalogueEntries findings) {
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      number++;
      if (!line.isBlank()
          && !INTENSITY_READING.matcher(line).lookingAt()
          && !line.equals("\u001A")) {
        new JmaRecords(Phrase.line(source, number), line).addTo(findings);
      }
    }
  }

  private void addTo(CatalogueEntries findings) {
    if (!HYPOCENTRE.matcher(record).lookingAt() || record.length() <= NAME_COLUMN) {
      throw new BadInputException(source, Phrase.of("catalogue.damagedRecord"));
    }
    if (record.contains(UNKNOWN)
        || record.endsWith(" 1N")
        || field(22, 24).isBlank()
        || field(33, 36).isBlank()) {
      findings.addUnlocated();
      return;
    }
    Double depthKm = field(45, 49).isBlank() ? null : fixed(45, 49) / 100.0;
    findings.add(
        HypocentreRules.checked(
            source,
            new Hypocentre(time(), degrees(22, 24), degrees(33, 36), depthKm, magnitude())));
  }

  /** Minutes are added rather than set, since the catalogue has a minute 91. */
  private Instant time() {
    try {
      return LocalDate.of(fixed(2, 5), fixed(6, 7), fixed(8, 9))
          .atStartOfDay()
          .plusHours(fixed(10, 11))
          .plusMinutes(fixed(12, 13))
          .toInstant(JST)
          .plusMillis(10L * fixed(14, 17));
    } catch (DateTimeException e) {
      throw new BadInputException(source, Phrase.of("catalogue.noSuchDate", field(2, 9)), e);
    }
  }

  /** Whole degrees, and after them four columns of hundredths of a minute. */
  private double degrees(int first, int last) {
    double size = fixed(first, last) + fixed(last + 1, last + 4) / 6000.0;
    return Coordinates.rounded(field(first, last).contains("-") ? -size : size);
  }

  /** Tenths. Below zero, -1 is -0.1, A0 is -1.0 and B0 is -2.0. */
  private @Nullable Double magnitude() {
    String text = field(53, 54);
    if (text.isBlank()) {
      return null;
    }
    int below = "-ABC".indexOf(text.charAt(0));
    return (below < 0 ? fixed(53, 54) : -(10 * below + fixed(54, 54))) / 10.0;
  }

  /** The size of a number whose blanks are zeros, also the trailing ones. */
  private int fixed(int first, int last) {
    try {
      return Integer.parseInt(field(first, last).replace(' ', '0').replace('-', '0'));
    } catch (NumberFormatException e) {
      throw new BadInputException(source, Phrase.of("catalogue.notANumber", first, last), e);
    }
  }

  private String field(int first, int last) {
    return record.substring(first - 1, last);
  }
}
