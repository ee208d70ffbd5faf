package org.quakebrake.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.control.Evidence;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.signal.JmaIntensity;
import org.quakebrake.ejb.railway.ReferenceData;

/** Spells values for pages: in the viewer's language, and with times in the railway's zone. */
@Named
@RequestScoped
public class Format {
  private static final String MISSING = "–";
  private static final DateTimeFormatter DATE_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");
  public static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss");
  public static final DateTimeFormatter ZONE = DateTimeFormatter.ofPattern("zzz", Locale.ENGLISH);
  private static final DateTimeFormatter TENTHS = DateTimeFormatter.ofPattern("HH:mm:ss.S");

  @Inject Viewer viewer;
  @Inject ReferenceData reference;
  @Inject Clock clock;

  public ZoneId getZone() {
    return reference.zone();
  }

  public Instant getNow() {
    return clock.instant();
  }

  public Words words() {
    return new Words(viewer.getLocale());
  }

  public String text(String key, Object... arguments) {
    return words().text(key, arguments);
  }

  public String name(String kind, @Nullable Object code) {
    return code == null ? MISSING : words().name(kind, code);
  }

  public String some(List<String> names) {
    return words().some(names);
  }

  public String sentence(Evidence evidence) {
    return words().sentence(evidence);
  }

  /** The zone's short name, such as JST. */
  public String getZoneName() {
    return spell(ZONE, clock.instant());
  }

  public String dateTime(@Nullable Instant time) {
    return spell(DATE_TIME, time);
  }

  public String time(@Nullable Instant time) {
    return spell(TIME, time);
  }

  /** The time of day, with the date unless that is today's. */
  public String recent(Instant time) {
    return LocalDate.ofInstant(time, getZone()).equals(LocalDate.now(clock.withZone(getZone())))
        ? time(time)
        : dateTime(time);
  }

  /** The time of day to a tenth of a second. */
  public String exactTime(@Nullable Instant time) {
    return spell(TENTHS, time);
  }

  /** Takes an object because the expression language would turn a missing number into 0. */
  public String number(@Nullable Object value, int decimals) {
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? String.format(Locale.ROOT, "%,." + decimals + "f", number.doubleValue())
        : MISSING;
  }

  /** The seconds from one time to another, with their sign. */
  public String offset(Instant from, Instant to) {
    return String.format(Locale.ROOT, "%+.2f s", Seconds.between(from, to));
  }

  /** A number of unknown size, to three significant digits. */
  public String figure(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : MISSING;
  }

  public String place(@Nullable Position place) {
    return place == null ? MISSING : degrees(place);
  }

  /** The scale starts at 0, though the formula goes on below it for ground at rest. */
  public double intensity(double measured) {
    return Math.max(0, JmaIntensity.published(measured));
  }

  public static String degrees(Position place) {
    return String.format(
        Locale.ROOT,
        "%.2f°%s %.2f°%s",
        Math.abs(place.latitude()),
        place.latitude() < 0 ? "S" : "N",
        Math.abs(place.longitude()),
        place.longitude() < 0 ? "W" : "E");
  }

  private String spell(DateTimeFormatter pattern, @Nullable Instant time) {
    return time == null ? MISSING : pattern.format(time.atZone(getZone()));
  }
}
