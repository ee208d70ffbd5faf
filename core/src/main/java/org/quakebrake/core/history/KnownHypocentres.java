package org.quakebrake.core.history;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.quakebrake.core.geo.Position;

/**
 * Tells which earthquakes are recorded already. One agency's formats round times and positions
 * differently, so records match within a second and a few kilometres.
 */
public final class KnownHypocentres {
  private static final Duration SAME_TIME = Duration.ofSeconds(1);
  private static final double SAME_PLACE_KM = 5;

  private final List<Hypocentre> byTime;

  public KnownHypocentres(Collection<Hypocentre> known) {
    byTime = known.stream().sorted(Comparator.comparing(Hypocentre::time)).toList();
  }

  public boolean has(Hypocentre hypocentre) {
    return sameAs(hypocentre).findAny().isPresent();
  }

  /** The known records of this earthquake. */
  public Stream<Hypocentre> sameAs(Hypocentre hypocentre) {
    Instant until = hypocentre.time().plus(SAME_TIME);
    // No record compares equal, so the search ends at the first one after that time.
    int first =
        -1
            - Collections.binarySearch(
                byTime,
                hypocentre,
                (known, sought) -> known.time().isAfter(sought.time().minus(SAME_TIME)) ? 1 : -1);
    Position place = History.epicentre(hypocentre);
    return byTime.subList(first, byTime.size()).stream()
        .takeWhile(known -> known.time().isBefore(until))
        .filter(known -> History.epicentre(known).distanceKm(place) <= SAME_PLACE_KM);
  }
}
