package org.quakebrake.web.admin;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quakebrake.core.input.Text;
import org.quakebrake.web.page.TypedTime;

/**
 * Translates between what the audit log stores, codes and times in UTC, and what its page shows.
 */
final class AuditWording {
  private static final String ACTION = "action.";
  private static final Pattern UTC_TIME =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d{1,9})?Z");
  private static final DateTimeFormatter ZONE = DateTimeFormatter.ofPattern(" zzz", Locale.ENGLISH);

  private AuditWording() {}

  /** The codes of the actions whose name holds the text, in English or in Japanese. */
  static List<String> actionsNamed(String text) {
    return Stream.of(Locale.ENGLISH, Locale.JAPANESE)
        .map(language -> ResourceBundle.getBundle(Texts.BUNDLE, language))
        .flatMap(
            names ->
                names.keySet().stream()
                    .filter(
                        key -> key.startsWith(ACTION) && Text.found(text, names.getString(key))))
        .map(key -> key.substring(ACTION.length()))
        .distinct()
        .toList();
  }

  /** The text, and where it is a time in {@code zone}, also how the log spells that time. */
  static List<String> spellings(String text, ZoneId zone) {
    Stream<String> stored =
        TypedTime.parse(text).filter(time -> !time.isWholeDay()).stream()
            .map(
                time ->
                    new TypedTime(
                        time.start()
                            .atZone(zone)
                            .withZoneSameInstant(ZoneOffset.UTC)
                            .toLocalDateTime(),
                        time.unit()))
            .map(utc -> utc.toString().replace(' ', 'T'));
    return Stream.concat(Stream.of(text), stored).toList();
  }

  /** A subject or a detail, with its times in {@code zone}. */
  static String inZone(String text, ZoneId zone) {
    return UTC_TIME
        .matcher(text)
        .replaceAll(time -> Matcher.quoteReplacement(timeInZone(time.group(), zone)));
  }

  private static String timeInZone(String utc, ZoneId zone) {
    try {
      ZonedDateTime time = Instant.parse(utc).atZone(zone);
      return new TypedTime(time.toLocalDateTime(), ChronoUnit.SECONDS) + ZONE.format(time);
    } catch (DateTimeException onlyLooksLikeATime) {
      return utc;
    }
  }
}
