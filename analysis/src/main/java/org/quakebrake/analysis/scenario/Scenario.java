package org.quakebrake.analysis.scenario;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Decimals;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.synthetic.RupturePlane;
import org.quakebrake.formats.input.Numbers;

/**
 * A made-up earthquake, as someone asks for it.
 *
 * @param strikeDeg the direction of its fault; if null, the fault lies broadside to the railway
 */
public record Scenario(
    double magnitude, Position epicentre, double depthKm, @Nullable Double strikeDeg) {
  public static final double MOST_MAGNITUDE = 9.5;
  public static final double MOST_DEPTH_KM = 700;

  /** No earthquake stops a train from farther away. */
  static final double REACH_KM = 1000;

  /** Reads {@code M,LAT,LON,DEPTH}. The {@code source} names the option or field in a refusal. */
  public static Scenario parse(String source, String text) {
    String[] parts = Normalizer.normalize(text, Normalizer.Form.NFKC).split("[,、]", -1);
    if (parts.length != 4 || List.of(parts).stream().anyMatch(String::isBlank)) {
      throw new BadInputException(source, Phrase.of("scenario.parts", Text.quote(text)));
    }
    return of(
        source,
        number(source, Phrase.of("scenario.magnitude"), parts[0].replaceFirst("(?i)^ *M[wj]?", "")),
        number(source, Phrase.of("scenario.latitude"), parts[1]),
        number(source, Phrase.of("scenario.longitude"), parts[2]),
        number(source, Phrase.of("scenario.depth"), parts[3].replaceFirst("(?i)km *$", "")));
  }

  /** Refuses an earthquake that cannot happen. */
  public static Scenario of(
      String source, double magnitude, double latitude, double longitude, double depthKm) {
    check(source, Phrase.of("scenario.magnitude"), magnitude, 0, MOST_MAGNITUDE);
    if (Math.abs(latitude) > 90 && Math.abs(latitude) <= 180 && Math.abs(longitude) <= 90) {
      throw new BadInputException(source, Phrase.of("scenario.swapped", longitude, latitude));
    }
    check(source, Phrase.of("scenario.latitude"), latitude, -90, 90);
    check(source, Phrase.of("scenario.longitude"), longitude, -180, 180);
    if (depthKm < 0) {
      throw new BadInputException(source, Phrase.of("scenario.aboveGround", depthKm));
    }
    check(source, Phrase.of("scenario.depth"), depthKm, 0, MOST_DEPTH_KM);
    return new Scenario(magnitude, new Position(latitude, longitude), depthKm, null);
  }

  public Scenario striking(String source, double degrees) {
    check(source, Phrase.of("scenario.strike"), degrees, 0, 360);
    return new Scenario(magnitude, epicentre, depthKm, degrees);
  }

  /**
   * Says so if the earthquake is too far from all these places to matter, and refuses it if it
   * would lie among them with its latitude and longitude swapped.
   */
  public Optional<Phrase> checkNear(String source, Collection<Position> places) {
    double km = distanceKm(epicentre, places);
    if (km <= REACH_KM) {
      return Optional.empty();
    }
    Position swapped =
        new Position(/* latitude= */ epicentre.longitude(), /* longitude= */ epicentre.latitude());
    if (Math.abs(swapped.latitude()) <= 90 && distanceKm(swapped, places) <= REACH_KM / 2) {
      throw new BadInputException(
          source, Phrase.of("scenario.swapped", swapped.latitude(), swapped.longitude()));
    }
    return Optional.of(Phrase.of("scenario.far", Math.round(km)));
  }

  /**
   * With a strike, if it had none: across the way to the nearest of these places, as a trench lies
   * off a coast.
   */
  public Scenario broadsideTo(Collection<Position> places) {
    if (strikeDeg != null) {
      return this;
    }
    double towardsDeg =
        places.stream()
            .min(Comparator.comparingDouble(epicentre::distanceKm))
            .map(epicentre::azimuthDeg)
            .orElse(90.0);
    return new Scenario(magnitude, epicentre, depthKm, (towardsDeg + 90) % 180);
  }

  /** Its fault, which runs north where no strike has been chosen. */
  public RupturePlane fault() {
    return new RupturePlane(epicentre, depthKm, magnitude, strikeDeg == null ? 0 : strikeDeg);
  }

  /** As {@link #parse} reads it. */
  public String text() {
    return String.join(
        ",",
        Decimals.plain(magnitude),
        Decimals.plain(epicentre.latitude()),
        Decimals.plain(epicentre.longitude()),
        Decimals.plain(depthKm));
  }

  /** Refuses a value outside its range. */
  public static void check(String source, Phrase what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          source, Phrase.of("scenario.outOfRange", what, value, least, most));
    }
  }

  /** Reads one of the numbers that make up a scenario. */
  public static double number(String source, Phrase what, String text) {
    double value = Numbers.plainOrNan(text.strip().replace('−', '-'));
    if (Double.isNaN(value)) {
      throw new BadInputException(
          source, Phrase.of("scenario.notANumber", what, Text.quote(text.strip())));
    }
    return value;
  }

  private static double distanceKm(Position from, Collection<Position> places) {
    return places.stream().mapToDouble(from::distanceKm).min().orElse(0);
  }
}
