package org.quakebrake.core.shaking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.source.ShakingModel;
import org.quakebrake.core.source.SourceEstimate;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;

@Tag("engine")
class ShakingFieldTest {
  private static final Instant ORIGIN = Instant.parse("2026-03-10T02:00:00Z");
  private static final Position EPICENTRE = new Position(38, 140);
  private static final Settings SETTINGS = Settings.defaults();
  private static final ShakingModel MODEL = new ShakingModel(SETTINGS);

  private final List<Station> stations = new ArrayList<>();
  private final ShakingField field = new ShakingField(ORIGIN);
  private SourceEstimate source = source(6);
  private SiteAmplification sites = SiteAmplification.UNKNOWN;
  private int second;

  private static SourceEstimate source(double magnitude) {
    return new SourceEstimate(ORIGIN, ORIGIN, EPICENTRE, 10, magnitude, 4, 0.3, 8);
  }

  private static Position at(double eastKm, double northKm) {
    return EPICENTRE.moved(0, northKm).moved(90, eastKm);
  }

  private Station station(double eastKm, double northKm) {
    stations.add(Station.of("S" + stations.size(), at(eastKm, northKm), Station.Role.REMOTE));
    return stations.get(stations.size() - 1);
  }

  private void network(int side, double spacingKm) {
    for (int i = 0; i < side * side; i++) {
      int row = i / side;
      station((i % side - side / 2.0 + 0.5) * spacingKm, (row - side / 2.0 + 0.5) * spacingKm);
    }
  }

  private double usualGal(Position place) {
    return MODEL.peakGal(source, EPICENTRE.distanceKm(place));
  }

  private TrackGrid grid(Position place) {
    return new TrackGrid(
        SETTINGS,
        stations,
        new Segments(List.of(new Segment("a", "a", "", List.of(place), null, List.of()))),
        sites);
  }

  /** Each station sees a P wave of a fifth of its peak, then that peak for {@code lastsS}. */
  private void shake(int untilS, double lastsS, ToDoubleFunction<Position> peakGal) {
    TrackGrid grid = grid(EPICENTRE);
    while (second < untilS) {
      Instant now = ORIGIN.plusSeconds(++second);
      for (Station station : stations) {
        double km = EPICENTRE.distanceKm(station.position());
        Instant onset = MODEL.pArrival(source, km);
        double sinceS = Seconds.between(MODEL.sArrival(source, km), now);
        if (now.isAfter(onset)) {
          double share = sinceS < 0 ? 0.2 : sinceS < lastsS + 0.03 * km ? 1 : 0.05;
          double gal = share * peakGal.applyAsDouble(station.position());
          field.foretell(detection(station, onset, now, 0));
          field.measure(
              new Shaking(station.id(), now, gal, 2 * Math.log10(gal) + 1, gal / 5, false));
        }
      }
      field.update(grid, source);
    }
  }

  private static Detection detection(Station station, Instant onset, Instant now, double gal) {
    return new Detection(
        station.id(), now, onset, Detection.Verdict.EARTHQUAKE, null, gal, null, List.of());
  }

  private StretchShaking estimate(Position place) {
    field.update(grid(place), source);
    return map().stretches().get(0);
  }

  private ShakingMap map() {
    return field.map("alert", ORIGIN, Map.of()).orElseThrow();
  }

  private static double width(StretchShaking stretch) {
    return stretch.peakGalHigh() / stretch.peakGalLow();
  }

  @Test
  void theEstimateIsTheMeasurementAtAStationAndWidensAwayFromIt() {
    station(30, 0);
    shake(40, 2, place -> 200);

    StretchShaking there = estimate(at(30, 0));
    assertThat(there.peakGal()).isCloseTo(200, withinPercentage(1));
    assertThat(there.siKine()).isCloseTo(40, withinPercentage(2));
    assertThat(there.intensity()).isCloseTo(5.6, within(0.05));

    assertThat(List.of(width(there), width(estimate(at(30, 5))), width(estimate(at(-30, 0)))))
        .isSorted()
        .satisfies(widths -> assertThat(widths.get(0)).isLessThan(1.1));
    assertThat(estimate(at(30, 5)).peakGal()).isGreaterThan(1.5 * usualGal(at(30, 5)));
    assertThat(estimate(at(400, 0)).peakGalHigh()).isLessThan(40);
  }

  @Test
  void aStationThatSHasNotReachedIsALowerBoundAndNoCalmReading() {
    station(100, 0);
    double unseen = estimate(at(100, 1)).peakGal();

    shake(25, 2, place -> 1);
    assertThat(estimate(at(100, 1)).peakGal()).isEqualTo(unseen);

    shake(27, 2, place -> 400);
    assertThat(estimate(at(100, 1)).peakGal()).isGreaterThan(2 * unseen);
  }

  @Test
  void aStationThatFellSilentBeforeItsPeakNeverShowsCalm() {
    station(100, 0);
    double unseen = estimate(at(100, 1)).peakGal();

    shake(25, 2, place -> 1);
    second = 45;
    shake(120, 2, place -> 1);

    assertThat(estimate(at(100, 1)).peakGal()).isEqualTo(unseen);
  }

  @Test
  void aDeafSensorDoesNotVouchForItsNeighbours() {
    network(4, 30);
    Position deaf = stations.get(5).position();
    shake(60, 2, place -> place.equals(deaf) ? 0.1 : usualGal(place));

    assertThat(estimate(deaf).peakGal()).isCloseTo(usualGal(deaf), withinPercentage(10));
  }

  @Test
  void aPWaveForetellsItsSurroundings() {
    Station station = station(100, 0);
    shake(20, 2, place -> 1);
    double unseen = estimate(at(100, 5)).peakGal();

    field.foretell(detection(station, MODEL.pArrival(source, 100), ORIGIN.plusSeconds(20), 300));

    assertThat(estimate(at(100, 5)).peakGal()).isGreaterThan(2 * unseen);
  }

  @Test
  void aTableScalesAStretchAndNarrowsItsBounds() {
    network(4, 30);
    shake(60, 2, this::usualGal);
    StretchShaking neutral = estimate(at(0, 30));

    sites =
        new SiteAmplification(List.of(new SiteAmplification.Surveyed(at(0, 30.5), 2)), Map.of());

    assertThat(estimate(at(0, 30)).peakGal()).isCloseTo(2 * neutral.peakGal(), withinPercentage(2));
    assertThat(width(estimate(at(0, 30)))).isLessThan(0.7 * width(neutral));
    assertThat(estimate(at(0, -30)).peakGal()).isCloseTo(neutral.peakGal(), withinPercentage(5));
  }

  @Test
  void aStationOnSoftGroundIsLearntAndThenMisleadsItsNeighboursLess() {
    network(4, 30);
    Station soft = stations.get(5);
    Position beside = soft.position().moved(0, 6);
    shake(60, 2, place -> usualGal(place) * (place.equals(soft.position()) ? 4 : 1));
    double misled = estimate(beside).peakGal() / usualGal(beside);
    Map<String, Double> departures = field.departures();

    sites = sites.learning(departures).learning(departures).learning(departures);

    assertThat(departures.get(soft.id())).isCloseTo(Math.log10(4), within(0.12));
    assertThat(misled).isGreaterThan(1.4);
    assertThat(estimate(beside).peakGal() / usualGal(beside)).isLessThan(0.85 * misled);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 135, 270})
  void aFaultThatRunsOneWayIsFoundAndTheMagnitudeRisesWhileItRuns(double strikeDeg) {
    source = source(6.6);
    network(8, 45);
    Polyline fault = new Polyline(List.of(EPICENTRE, EPICENTRE.moved(strikeDeg, 170)));
    ToDoubleFunction<Position> gal =
        place -> MODEL.peakGal(7.9, 10, fault.nearest(place).offsetKm());

    shake(30, 25, gal);
    double early = field.sized(source).magnitude();
    assertThat(field.isGrowing(ORIGIN.plusSeconds(30))).isTrue();
    shake(130, 25, gal);

    assertThat(field.isGrowing(ORIGIN.plusSeconds(130))).isFalse();
    assertThat(early).isBetween(6.8, 7.7);
    assertThat(field.sized(source).magnitude()).isCloseTo(7.9, within(0.15));
    assertThat(map().fault().strikeDeg()).isCloseTo(strikeDeg, within(15.0));
    Position farEnd = EPICENTRE.moved(strikeDeg, 150);
    assertThat(estimate(farEnd).peakGal())
        .isCloseTo(gal.applyAsDouble(farEnd), withinPercentage(35));
  }

  @Test
  void longWeakShakingIsNoGreatEarthquake() {
    source = source(5);
    network(4, 15);
    shake(90, 40, this::usualGal);

    assertThat(field.sized(source).magnitude()).isEqualTo(5);
    assertThat(map().fault()).isNull();
  }

  @Test
  void aMagnitudeCountsOnlyAsFarAsItsSecondsOfPCanShow() {
    Station station = station(8, 0);
    field.update(grid(EPICENTRE), source);
    List<Double> magnitudes = new ArrayList<>();
    for (double windowS : new double[] {0.4, 1, 2, 10}) {
      StationEstimate own = new StationEstimate(windowS, 8, 7.9, 1, null, 0, 1);
      field.foretell(
          new Detection(
              station.id(), ORIGIN, ORIGIN, Detection.Verdict.EARTHQUAKE, own, 0, null, List.of()));
      double error = 0.5 * Math.max(1, Math.sqrt(2 / windowS));
      magnitudes.add(
          field
              .sized(new SourceEstimate(ORIGIN, ORIGIN, EPICENTRE, 10, 7.9, 8, error, 1))
              .magnitude());
    }

    assertThat(magnitudes).isSorted().endsWith(7.9);
    assertThat(magnitudes.get(0)).isLessThan(5.5);
  }

  @Test
  void boundsStayInOrderAndFiniteWhateverTheStationsAndTheSource() {
    Random random = new Random(4);
    station(10, 10);
    station(10, 10);
    station(19_000, 0);
    network(3, 20);
    for (int trial = 0; trial < 40; trial++) {
      source =
          new SourceEstimate(
              ORIGIN,
              ORIGIN,
              trial % 4 == 0 ? new Position(-38, -40) : EPICENTRE,
              random.nextInt(3) * 200,
              random.nextDouble(0, 9.5),
              random.nextInt(3) * 100,
              random.nextDouble(2),
              random.nextInt(5));
      shake(
          second + 3,
          2,
          place -> random.nextInt(4) == 0 ? 0 : Math.pow(10, random.nextDouble(-2, 4)));

      StretchShaking stretch = estimate(at(10, 10 + random.nextInt(2)));
      assertThat(List.of(0.0, stretch.peakGalLow(), stretch.peakGal(), stretch.peakGalHigh(), 1e9))
          .isSorted();
      assertThat(List.of(0.0, stretch.siKine(), stretch.siKineHigh(), 1e9)).isSorted();
      assertThat(List.of(0.0, stretch.intensity(), stretch.intensityHigh(), 30.0)).isSorted();
    }
  }
}
