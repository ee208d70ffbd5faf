package org.quakebrake.analysis.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.Hypocentre;

class HistorySourcesTest {
  private static final List<Position> TRACK = List.of(MadeUpLine.at(100, 0));
  private static final List<Hypocentre> HISTORY = MadeUpLine.history(60, 10);
  private static final double PER_YEAR = perYear(HISTORY);

  @Test
  void independentEarthquakesKeepNearlyTheirRate() {
    assertThat(PER_YEAR).isBetween(8.5, 10.2);
    assertThat(HistorySources.of(HISTORY, TRACK).cautions()).isEmpty();
  }

  @Test
  void repeatedRowsInAnyOrderChangeNothing() {
    List<Hypocentre> twice = new ArrayList<>(HISTORY);
    twice.addAll(HISTORY);
    Collections.shuffle(twice, new Random(1));

    assertThat(HistorySources.of(twice, TRACK).sources())
        .isEqualTo(HistorySources.of(HISTORY, TRACK).sources());
  }

  @Test
  void aSecondAgencysRowsDoNotDoubleTheRate() {
    List<Hypocentre> both = new ArrayList<>(HISTORY);
    HISTORY.forEach(past -> both.add(like(past, Duration.ofSeconds(2), 12, 0.2)));

    assertThat(perYear(both)).isCloseTo(PER_YEAR, withinPercentage(5));
  }

  @Test
  void anAftershockSequenceOrASwarmCountsOnce() {
    Hypocentre first = HISTORY.get(HISTORY.size() / 2);
    for (double mainLarger : List.of(0.0, 2.5)) {
      List<Hypocentre> more = new ArrayList<>(HISTORY);
      more.add(like(first, Duration.ZERO, 0, mainLarger));
      for (int hour = 1; hour < 1400; hour++) {
        more.add(like(first, Duration.ofHours(hour), hour % 15, -0.1 * (hour % 4)));
      }

      assertThat(perYear(more)).isCloseTo(PER_YEAR, withinPercentage(2));
    }
  }

  @Test
  void yearsInWhichSmallEarthquakesWereMissedDoNotLowerTheirRate() {
    List<Hypocentre> early = new ArrayList<>(HISTORY);
    early.removeIf(past -> year(past) < 2000 && Objects.requireNonNull(past.magnitude()) < 5.5);

    assertThat(early).hasSizeLessThan(HISTORY.size() / 2);
    assertThat(perYear(early)).isCloseTo(PER_YEAR, withinPercentage(15));
  }

  @Test
  void missingYearsAndAnAncientEarthquakeAreNotQuietYears() {
    List<Hypocentre> holed = new ArrayList<>(HISTORY);
    holed.removeIf(past -> year(past) >= 1980 && year(past) < 2000);
    holed.add(like(HISTORY.get(0), Duration.ofDays(-400_000), 0, 3));

    assertThat(perYear(holed)).isCloseTo(PER_YEAR, withinPercentage(10));
    assertThat(HistorySources.of(holed, TRACK).cautions().toString()).contains("lacks");
  }

  @Test
  void aHistoryThatIsShortOrElsewhereSaysSo() {
    assertThat(HistorySources.of(MadeUpLine.history(3, 20), TRACK).cautions().toString())
        .contains("too short");
    assertThat(HistorySources.of(HISTORY.subList(0, 1), TRACK).cautions().toString())
        .contains("less than a year");
    assertThat(HistorySources.of(HISTORY, List.of(new Position(37, -122))).cautions().toString())
        .contains("does not cover");
  }

  private static Hypocentre like(Hypocentre past, Duration later, double km, double larger) {
    Position place = new Position(past.latitude(), past.longitude()).moved(37 * km, km);
    return new Hypocentre(
        past.time().plus(later),
        place.latitude(),
        place.longitude(),
        past.depthKm(),
        Objects.requireNonNull(past.magnitude()) + larger);
  }

  private static int year(Hypocentre past) {
    return past.time().atZone(ZoneOffset.UTC).getYear();
  }

  private static double perYear(List<Hypocentre> history) {
    return HistorySources.of(history, TRACK).sources().stream()
        .mapToDouble(RatedSource::perYear)
        .sum();
  }
}
