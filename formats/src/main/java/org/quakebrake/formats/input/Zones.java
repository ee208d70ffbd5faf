package org.quakebrake.formats.input;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Time zones as headings and cells name them. */
final class Zones {
  private static final Pattern OFFSET =
      Pattern.compile("(?:UTC|GMT|UT)? ?([+-]) ?(\\d\\d??)(?::?(\\d\\d))?H?");

  /** Only abbreviations with one meaning: CST, IST and BST each stand for several zones. */
  private static final Map<String, Integer> HOURS =
      Map.ofEntries(
          Map.entry("Z", 0),
          Map.entry("UT", 0),
          Map.entry("UTC", 0),
          Map.entry("GMT", 0),
          Map.entry("世界時", 0),
          Map.entry("協定世界時", 0),
          Map.entry("JST", 9),
          Map.entry("日本時間", 9),
          Map.entry("日本標準時", 9),
          Map.entry("KST", 9),
          Map.entry("HKT", 8),
          Map.entry("WIB", 7),
          Map.entry("TRT", 3),
          Map.entry("CET", 1),
          Map.entry("CEST", 2),
          Map.entry("EET", 2),
          Map.entry("EEST", 3),
          Map.entry("NZST", 12),
          Map.entry("NZDT", 13),
          Map.entry("AEST", 10),
          Map.entry("PDT", -7),
          Map.entry("HST", -10));

  private static final Map<String, String> REGIONS =
      ZoneId.getAvailableZoneIds().stream()
          .filter(id -> id.contains("/"))
          .collect(Collectors.toMap(id -> id.toUpperCase(Locale.ROOT), id -> id));

  private Zones() {}

  /** The zone of a name such as JST, UTC+9, +09:00 or Asia/Tokyo. */
  static Optional<ZoneId> named(String text) {
    String name = text.strip().toUpperCase(Locale.ROOT).replace('−', '-');
    Integer hours = HOURS.get(name);
    if (hours != null) {
      return Optional.of(ZoneOffset.ofHours(hours));
    }
    Matcher offset = OFFSET.matcher(name);
    if (!offset.matches()) {
      return Optional.ofNullable(REGIONS.get(name)).map(ZoneId::of);
    }
    int sign = offset.group(1).equals("-") ? -1 : 1;
    int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
    try {
      return Optional.of(
          ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(offset.group(2)), sign * minutes));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
