package org.quakebrake.core.history;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Decimals;

/** What every hypocentre must be like, whether it comes from a catalogue or from a form. */
public final class HypocentreRules {
  private HypocentreRules() {}

  /** Gives the hypocentre back, or refuses it; {@code source} names it in the error. */
  public static Hypocentre checked(String source, Hypocentre hypocentre) {
    check(source, "latitude", hypocentre.latitude(), -90, 90);
    check(source, "longitude", hypocentre.longitude(), -180, 180);
    check(source, "depth in km", hypocentre.depthKm(), -10, 1000);
    check(source, "magnitude", hypocentre.magnitude(), -5, 10);
    return hypocentre;
  }

  private static void check(
      String source, String what, @Nullable Double value, int least, int most) {
    if (value != null && !(value >= least && value <= most)) {
      throw new BadInputException(
          source,
          "the " + what + ", " + Decimals.plain(value) + ", is not from " + least + " to " + most);
    }
  }
}
