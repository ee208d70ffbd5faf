package org.quakebrake.ejb.edit;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.util.Optional;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.history.HypocentreRules;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.SegmentRules;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationRules;

/** Checks {@link Plausible}. */
public class PlausibilityValidator implements ConstraintValidator<Plausible, Object> {
  /** Why the item cannot be, in words that a page can put into its own language. */
  public static Optional<Phrase> problemWith(Object item) {
    try {
      if (item instanceof Station station) {
        StationRules.checked(Phrase.of("station.named", Text.quote(station.id())), station);
      } else if (item instanceof Segment segment) {
        SegmentRules.checked(Phrase.of("segment.named", Text.quote(segment.id())), segment);
      } else if (item instanceof Hypocentre hypocentre) {
        HypocentreRules.checked(Phrase.of("hypocentre.new"), hypocentre);
        if (new Position(hypocentre.latitude(), hypocentre.longitude()).looksUnset()) {
          return Optional.of(Phrase.of("hypocentre.unplaced"));
        }
      }
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(e.phrase());
    }
  }

  @Override
  public boolean isValid(Object item, ConstraintValidatorContext context) {
    Optional<Phrase> problem = problemWith(item);
    problem.ifPresent(
        cause -> {
          context.disableDefaultConstraintViolation();
          // A template is interpolated, and this one quotes the user's text.
          context
              .buildConstraintViolationWithTemplate(
                  cause.toString().replaceAll("[\\\\{}$]", "\\\\$0"))
              .addConstraintViolation();
        });
    return problem.isEmpty();
  }
}
