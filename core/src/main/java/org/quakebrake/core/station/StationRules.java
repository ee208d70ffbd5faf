package org.quakebrake.core.station;

import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;

/** What every station must be like, whether it comes from a list or from a form. */
public final class StationRules {
  private StationRules() {}

  /** Gives the station back, or refuses it; {@code source} names it in the error. */
  public static Station checked(Phrase source, Station station) {
    Phrase problem = problemWith(station);
    if (problem != null) {
      throw new BadInputException(source, problem);
    }
    return station;
  }

  private static @Nullable Phrase problemWith(Station station) {
    Position place = station.position();
    Double speed = station.spKmS();
    Double scale = station.galPerCount();
    if (!(Math.abs(place.latitude()) <= 90 && Math.abs(place.longitude()) <= 180)) {
      return Phrase.of("station.offTheGlobe");
    }
    if (place.looksUnset()) {
      return Phrase.of("station.unplaced", Text.quote(station.id()));
    }
    if (speed != null && !(speed >= Station.LEAST_SP_KM_S && speed <= Station.MOST_SP_KM_S)) {
      return Phrase.of("station.speed", Station.LEAST_SP_KM_S, Station.MOST_SP_KM_S);
    }
    if (scale != null && (scale == 0 || !Double.isFinite(scale))) {
      return Phrase.of("station.zeroScale");
    }
    return Station.problemWithId(station.id());
  }
}
