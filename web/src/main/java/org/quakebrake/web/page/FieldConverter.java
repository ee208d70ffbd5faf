package org.quakebrake.web.page;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import jakarta.faces.convert.FacesConverter;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Decimals;

/**
 * Reads every field that is bound to a number, a day or a time; {@code faces-config.xml} puts these
 * in place of the standard converters, which take {@code NaN} and 30 February.
 */
public abstract class FieldConverter<T> implements Converter<T> {
  /** Also by the name {@code number}, for a value in a map, whose type Faces cannot see. */
  @FacesConverter("number")
  public static final class OfNumber extends FieldConverter<Double> {
    public OfNumber() {
      super("typed.notNumber", TypedNumber::parse, Decimals::plain);
    }
  }

  /** A day, with no time. */
  public static final class OfDay extends FieldConverter<LocalDate> {
    public OfDay() {
      super(
          "typed.notDay",
          text ->
              TypedTime.parse(text)
                  .filter(TypedTime::isWholeDay)
                  .map(day -> day.start().toLocalDate()),
          LocalDate::toString);
    }
  }

  /** A time. A day alone is refused, since midnight may not be what was meant. */
  public static final class OfTime extends FieldConverter<LocalDateTime> {
    public OfTime() {
      super(
          "typed.notTime",
          text -> TypedTime.parse(text).filter(time -> !time.isWholeDay()).map(TypedTime::start),
          time ->
              new TypedTime(time, time.getSecond() == 0 ? ChronoUnit.MINUTES : ChronoUnit.SECONDS)
                  .toString());
    }
  }

  /** One end of a range that is searched. */
  public static final class OfDayOrTime extends FieldConverter<TypedTime> {
    public OfDayOrTime() {
      super("typed.notTime", TypedTime::parse, TypedTime::toString);
    }
  }

  private final String refusalKey;
  private final Function<String, Optional<T>> parser;
  private final Function<T, String> speller;

  private FieldConverter(
      String refusalKey, Function<String, Optional<T>> parser, Function<T, String> speller) {
    this.refusalKey = refusalKey;
    this.parser = parser;
    this.speller = speller;
  }

  @Override
  public @Nullable T getAsObject(FacesContext context, UIComponent field, @Nullable String typed) {
    if (typed == null || typed.isBlank()) {
      return null;
    }
    return parser
        .apply(typed)
        .orElseThrow(
            () ->
                new ConverterException(
                    new FacesMessage(
                        FacesMessage.SEVERITY_ERROR,
                        new Words(context.getViewRoot().getLocale()).text(refusalKey, typed),
                        "")));
  }

  @Override
  public String getAsString(FacesContext context, UIComponent field, @Nullable T value) {
    return value == null ? "" : speller.apply(value);
  }
}
