package org.quakebrake.ejb.edit;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The station, segment or hypocentre is one that can be. The rules are core's, which the file
 * readers ask too, so a form, the API and an import refuse the same things.
 */
@Constraint(validatedBy = PlausibilityValidator.class)
@Target({ElementType.PARAMETER, ElementType.TYPE_USE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Plausible {
  String message() default "is not plausible";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};
}
