package org.quakebrake.analysis.report;

import java.text.MessageFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.control.Explanation;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.source.SourceEstimate;

/** Words, times and numbers for a document or a message, in one language and one time zone. */
public final class ReportWords {
  public static final String MISSING = "–";
  private static final DateTimeFormatter DATE_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");
  private static final DateTimeFormatter ZONE = DateTimeFormatter.ofPattern("zzz", Locale.ENGLISH);

  private final Locale locale;
  private final ZoneId zone;
  private final ResourceBundle own;
  private final ResourceBundle shared;

  /** Japanese for that language, and English for any other. */
  public ReportWords(Locale locale, ZoneId zone) {
    this(ReportWords.class, locale, zone);
  }

  /** Also with the texts in {@code words.properties} beside {@code owner}. */
  public ReportWords(Class<?> owner, Locale locale, ZoneId zone) {
    this.locale = locale.getLanguage().equals("ja") ? Locale.JAPANESE : Locale.ROOT;
    this.zone = zone;
    own = bundle(owner, this.locale);
    shared = bundle(ReportWords.class, this.locale);
  }

  public String text(String key, Object... arguments) {
    return new MessageFormat((own.containsKey(key) ? own : shared).getString(key), locale)
        .format(arguments);
  }

  /** The name of one of a kind of things, or its code where there is no name for it. */
  public String name(String kind, Object code) {
    String key = kind + "." + code;
    return own.containsKey(key) || shared.containsKey(key) ? text(key) : code.toString();
  }

  public String list(Collection<String> names) {
    return String.join(locale.equals(Locale.JAPANESE) ? "、" : ", ", names);
  }

  public String sentence(Evidence evidence) {
    return Explanation.of(evidence, locale);
  }

  public String phrase(Phrase phrase) {
    return phrase.in(locale);
  }

  /** An earthquake's size, place and depth. */
  public String source(SourceEstimate source) {
    Position place = source.epicentre();
    String degrees =
        number(Math.abs(place.latitude()), 2)
            + (place.latitude() < 0 ? "°S " : "°N ")
            + number(Math.abs(place.longitude()), 2)
            + (place.longitude() < 0 ? "°W" : "°E");
    return text("source", source.magnitude(), degrees, source.depthKm());
  }

  public String dateTime(@Nullable Instant time) {
    return spell(DATE_TIME, time);
  }

  public String spell(DateTimeFormatter pattern, @Nullable Instant time) {
    return time == null ? MISSING : pattern.format(time.atZone(zone));
  }

  /** The zone's short name at that time, such as JST. */
  public String zoneName(Instant time) {
    return spell(ZONE, time);
  }

  /** A range of kilometre posts, or one post. */
  public String km(double from, double to) {
    return from == to ? number(from, 1) : number(from, 1) + "–" + number(to, 1);
  }

  public static String number(@Nullable Double value, int decimals) {
    return value == null || !Double.isFinite(value)
        ? MISSING
        : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  String languageTag() {
    return locale.equals(Locale.JAPANESE) ? "ja" : "en";
  }

  ZoneId zone() {
    return zone;
  }

  private static ResourceBundle bundle(Class<?> owner, Locale locale) {
    return ResourceBundle.getBundle(
        owner.getPackageName() + ".words", locale, owner.getClassLoader());
  }
}
