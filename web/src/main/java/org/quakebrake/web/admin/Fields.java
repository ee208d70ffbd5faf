package org.quakebrake.web.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.InspectionTableRules;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.formats.input.PostNotation;
import org.quakebrake.web.page.Format;
import org.quakebrake.web.page.TypedNumber;
import org.quakebrake.web.page.TypedTime;

/** Reads what was typed into a form, and names the field when it cannot be used. */
@RequestScoped
class Fields {
  @Inject private Texts texts;
  @Inject private Format format;
  @Inject private Clock clock;

  /** A field after a colleague's change: what was typed stays, and what was not follows them. */
  static <T> T rebased(T typed, T was, T is) {
    return typed.equals(was) ? is : typed;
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
    double number = TypedNumber.parse(typed).orElse(Double.NaN);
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
            .apply(TypedNumber.halfWidth(typed))
            .orElseThrow(() -> unfit(labelKey, typed, texts.phrase(like.accepts())));
  }

  @Nullable Integer optionalWhole(String labelKey, String typed, int least, int most) {
    Double number = optionalNumber(labelKey, typed, least, most);
    if (number != null && number != Math.rint(number)) {
      throw unfit(labelKey, typed, texts.phrase(Phrase.of("accepts.whole", least, most)));
    }
    return number == null ? null : number.intValue();
  }

  /** An inspection's bound, if one was typed. */
  @Nullable Double kine(String labelKey, String typed) {
    return optionalNumber(
        labelKey, typed, InspectionTableRules.LEAST_KINE, InspectionTableRules.MOST_KINE);
  }

  /** An inspection's bound, if one was typed. */
  @Nullable Double gal(String labelKey, String typed) {
    return optionalNumber(
        labelKey, typed, InspectionTableRules.LEAST_GAL, InspectionTableRules.MOST_GAL);
  }

  double kilometre(String labelKey, String typed) {
    return PostNotation.typed(text(labelKey, typed)).stream()
        .filter(km -> Math.abs(km) <= AssetRules.FARTHEST_KM)
        .findFirst()
        .orElseThrow(() -> unfit(labelKey, typed, texts.text("accepts.post")));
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
    LocalDateTime time = present(labelKey, picked);
    if (format.getZone().getRules().getValidOffsets(time).isEmpty()) {
      throw new Refusal(texts.text("field.skipped", texts.text(labelKey)));
    }
    return time.atZone(format.getZone()).toInstant();
  }

  Instant pastTime(String labelKey, String typed) {
    return TypedTime.parse(text(labelKey, typed))
        .filter(time -> !time.isWholeDay())
        .map(time -> time(labelKey, time.start()))
        .filter(time -> !time.isAfter(clock.instant()))
        .orElseThrow(() -> unfit(labelKey, typed, texts.text("accepts.pastTime")));
  }

  private Refusal unfit(String labelKey, String typed, String accepted) {
    return new Refusal(texts.text("field.unfit", texts.text(labelKey), typed, accepted));
  }
}
