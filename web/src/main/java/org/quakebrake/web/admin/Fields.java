package org.quakebrake.web.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.web.page.Format;

/** Reads what was typed into a form, and names the field when it cannot be used. */
@RequestScoped
class Fields {
  @Inject private Texts texts;
  @Inject private Format format;
  @Inject private Clock clock;

  /** A Japanese keyboard types full-width digits, and a minus sign of its own. */
  static String halfWidth(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFKC).replace('−', '-').strip();
  }

  static String spell(@Nullable Double number) {
    return number == null ? "" : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  String text(String labelKey, String typed) {
    return present(labelKey, typed.isBlank() ? null : Text.oneLine(typed).strip());
  }

  <T> T present(String labelKey, @Nullable T value) {
    if (value == null) {
      throw new Refusal(texts.text("field.missing", texts.text(labelKey)));
    }
    return value;
  }

  double number(String labelKey, String typed, double least, double most) {
    return present(labelKey, optionalNumber(labelKey, typed, least, most));
  }

  @Nullable Double optionalNumber(String labelKey, String typed, double least, double most) {
    if (typed.isBlank()) {
      return null;
    }
    double number = parse(typed);
    if (number >= least && number <= most) {
      return number;
    }
    throw unfit(labelKey, typed, texts.text("accepts.number", spell(least), spell(most)));
  }

  /** One item's own value for what is otherwise a setting. */
  @Nullable Double optionalNumber(String labelKey, String typed, Setting<Double> like) {
    return typed.isBlank()
        ? null
        : like.parser()
            .apply(halfWidth(typed))
            .orElseThrow(() -> unfit(labelKey, typed, SettingLine.accepts(like, texts)));
  }

  Position position(String latitude, String longitude) {
    return new Position(
        number("label.latitude", latitude, -90, 90),
        number("label.longitude", longitude, -180, 180));
  }

  Instant startOf(LocalDate day) {
    return day.atStartOfDay(format.getZone()).toInstant();
  }

  Instant time(String labelKey, @Nullable LocalDateTime picked) {
    return present(labelKey, picked).atZone(format.getZone()).toInstant();
  }

  /** Typed, not picked, so that it may have fractions of a second. */
  Instant pastTime(String labelKey, String typed) {
    try {
      Instant time =
          time(
              labelKey,
              LocalDateTime.parse(
                  halfWidth(text(labelKey, typed)).replace('/', '-').replace(' ', 'T')));
      if (time.isAfter(clock.instant())) {
        throw unfit(labelKey, typed, texts.text("accepts.pastTime"));
      }
      return time;
    } catch (DateTimeParseException e) {
      throw unfit(labelKey, typed, texts.text("accepts.pastTime"));
    }
  }

  private Refusal unfit(String labelKey, String typed, String accepted) {
    return new Refusal(texts.text("field.unfit", texts.text(labelKey), typed, accepted));
  }

  private static double parse(String typed) {
    try {
      return new BigDecimal(halfWidth(typed)).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
