package org.quakebrake.web.api;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.Comparator;
import java.util.Optional;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;

/** Holds a request's body or parameters to their Bean Validation constraints. */
final class RequestRules {
  private static final Validator VALIDATOR =
      Validation.buildDefaultValidatorFactory().getValidator();

  private RequestRules() {}

  /** The refusal names the field. */
  static <T> T body(T body) {
    Optional<ConstraintViolation<T>> broken = firstBroken(body);
    if (broken.isPresent()) {
      throw new BadInputException(fieldOf(broken.get()), broken.get().getMessage());
    }
    return body;
  }

  /** The refusal names the parameter, and quotes its value. */
  static <T> void parameter(String name, T holder) {
    Optional<ConstraintViolation<T>> broken = firstBroken(holder);
    if (broken.isPresent()) {
      String value = Text.quote(String.valueOf(broken.get().getInvalidValue()));
      throw new BadInputException(name, value + " " + broken.get().getMessage());
    }
  }

  private static <T> Optional<ConstraintViolation<T>> firstBroken(T value) {
    return VALIDATOR.validate(value).stream().min(Comparator.comparing(RequestRules::fieldOf));
  }

  private static String fieldOf(ConstraintViolation<?> violation) {
    return violation.getPropertyPath().iterator().next().getName();
  }
}
