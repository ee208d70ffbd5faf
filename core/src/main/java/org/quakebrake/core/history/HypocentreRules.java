package org.quakebrake.core.history;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/** What every hypocentre must be like, whether it comes from a catalogue or from a form. */
public final class HypocentreRules {
  private HypocentreRules() {}

  /** Gives the hypocentre back, or refuses it; {@code source} names it in the error. */
  public static Hypocentre checked(Phrase source, Hypocentre hypocentre) {
    check(source, Phrase.of("hypocentre.latitude"), hypocentre.latitude(), -90, 90);
    check(source, Phrase.of("hypocentre.longitude"), hypocentre.longitude(), -180, 180);
    check(source, Phrase.of("hypocentre.depth"), hypocentre.depthKm(), -10, 1000);
    check(source, Phrase.of("hypocentre.magnitude"), hypocentre.magnitude(), -5, 10);
    return hypocentre;
  }

  private static void check(
      Phrase source, Phrase what, @Nullable Double value, int least, int most) {
    if (value != null && !(value >= least && value <= most)) {
      throw new BadInputException(
          source, Phrase.of("hypocentre.outOfRange", what, value, least, most));
    }
  }
}
