package org.quakebrake.formats.input;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * {@link Instant#parse}, with a short cut for the usual spelling. The general parser takes half as
 * long as all the signal processing of a tenth of a second.
 */
public final class UtcTime {
  /** A 0 stands for any digit. The decimals may be cut short, and a Z follows. */
  private static final String SHAPE = "0000-00-00T00:00:00.000000000";

  private static final int POINT = SHAPE.indexOf('.');

  private UtcTime() {}

  public static Instant parse(String text) {
    Instant time = ifUsual(text);
    return time != null ? time : Instant.parse(text);
  }

  /** Null where the general parser must decide. */
  static @Nullable Instant ifUsual(String text) {
    if (!isUsual(text)) {
      return null;
    }
    try {
      return LocalDateTime.of(
              number(text, 0, 4),
              number(text, 5, 7),
              number(text, 8, 10),
              number(text, 11, 13),
              number(text, 14, 16),
              number(text, 17, POINT),
              number(text, POINT + 1, SHAPE.length()))
          .toInstant(ZoneOffset.UTC);
    } catch (DateTimeException leapSecondOrNoSuchTime) {
      return null;
    }
  }

  private static boolean isUsual(String text) {
    int end = text.length() - 1;
    if (end < POINT || end > SHAPE.length() || text.charAt(end) != 'Z') {
      return false;
    }
    for (int i = 0; i < end; i++) {
      char found = text.charAt(i);
      if (SHAPE.charAt(i) == '0' ? found < '0' || found > '9' : found != SHAPE.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Places from the Z on count as zeros. */
  private static int number(String text, int from, int to) {
    int value = 0;
    for (int i = from; i < to; i++) {
      value = 10 * value + (i < text.length() - 1 ? text.charAt(i) - '0' : 0);
    }
    return value;
  }
}
