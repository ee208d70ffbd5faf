package org.quakebrake.core.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.core.source.Region.START;
import static org.quakebrake.core.source.Region.at;
import static org.quakebrake.core.source.Region.detection;
import static org.quakebrake.core.source.Region.quake;
import static org.quakebrake.core.station.Detection.Verdict.EARTHQUAKE;
import static org.quakebrake.core.station.Detection.Verdict.NOISE;
import static org.quakebrake.core.station.Detection.Verdict.PENDING;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Shaking;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.station.StationEstimate;
import org.quakebrake.core.synthetic.Quake;

@Tag("engine")
class EventAssociatorTest {
  private static final Station A = Station.of("A", at(0, 0), Station.Role.WAYSIDE);
  private static final Station B = Station.of("B", at(0, 20), Station.Role.WAYSIDE);
  private static final StationEstimate OWN = new StationEstimate(2, 42, 5.8, 1.2, 75.0, 0, 1);

  private static SourceEstimate estimate(Earthquake earthquake) {
    return Objects.requireNonNull(earthquake.estimate());
  }

  private static void assertIs(Earthquake found, Quake truth, double withinKm) {
    assertThat(estimate(found).epicentre().distanceKm(truth.epicentre())).isLessThan(withinKm);
    assertThat(estimate(found).magnitude()).isCloseTo(truth.magnitude(), within(0.4));
  }

  @Test
  void oneStationsEstimateIsTakenOverUnchanged() {
    SourceEstimate source =
        estimate(
            new Region(1, List.of(A, B))
                .network
                .accept(detection(A, START, EARTHQUAKE, OWN))
                .get(0));

    assertThat(A.position().distanceKm(source.epicentre())).isCloseTo(42, within(1e-6));
    assertThat(A.position().azimuthDeg(source.epicentre())).isCloseTo(75, within(1e-6));
    assertThat(source.magnitude()).isEqualTo(5.8);
  }

  @Test
  void pendingAndNoiseTriggersStartNothing() {
    EventAssociator network = new Region(1, List.of(A)).network;

    assertThat(network.accept(detection(A, START, PENDING, OWN))).isEmpty();
    assertThat(network.accept(detection(A, START, NOISE, OWN))).isEmpty();
  }

  @Test
  void aPickThatTurnsOutToBeNoiseStaysListedAndCountsForNothing() {
    EventAssociator network = new Region(1, List.of(A, B)).network;
    network.accept(detection(A, START, EARTHQUAKE, OWN));
    assertThat(
            estimate(network.accept(detection(B, START.plusSeconds(1), EARTHQUAKE, OWN)).get(0))
                .stations())
        .isEqualTo(2);

    Earthquake after = network.accept(detection(B, START.plusSeconds(1), NOISE, OWN)).get(0);

    assertThat(after.picks()).extracting(Detection::verdict).containsExactly(EARTHQUAKE, NOISE);
    assertThat(estimate(after).stations()).isOne();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void aLargeEarthquakeAt225StationsIsOneDespiteSWaveRetriggers(long seed) {
    Quake quake = seed % 2 == 0 ? quake(7.2, 31, 12, 0) : quake(7.5, 220, 40, 0);

    List<Earthquake> found =
        Region.grid(seed, 15, 20).feels(quake).retriggersOnS(quake, 0.4).play();

    assertThat(found).hasSize(1);
    assertThat(found.get(0).picks()).hasSize(225);
    assertIs(found.get(0), quake, seed % 2 == 0 ? 5 : 40);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void strayPicksNeitherMoveNorSplitAnEarthquake(long seed) {
    Quake quake = quake(6.8, 10, 10, 0);
    Region region = Region.grid(seed, 9, 25).feels(quake);
    for (int index : new int[] {31, 41, 50}) {
      Station station = region.stations.get(index);
      region.trigger(
          station,
          quake.pArrival(station.position()).minusSeconds(4),
          new Quake(START, station.position(), 5, 2.5),
          0);
    }

    List<Earthquake> found = region.play();

    assertThat(found)
        .filteredOn(one -> one.picks().size() > 3)
        .singleElement()
        .satisfies(one -> assertIs(one, quake, 8));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void twoSmallEarthquakesFarApartAtOnceAreTwo(long seed) {
    Quake west = quake(4, -120, 5, 0);
    Quake east = quake(4.2, 110, -8, seed - 3.0);

    List<Earthquake> found =
        new ArrayList<>(Region.grid(seed, 15, 25).feels(west).feels(east).play());

    found.sort(Comparator.comparing(one -> estimate(one).epicentre().longitude()));
    assertThat(found).hasSize(2);
    assertIs(found.get(0), west, 10);
    assertIs(found.get(1), east, 10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {13, 30, 125})
  void aMainShockInAForeshocksCodaIsItsOwn(double laterS) {
    Quake foreshock = quake(5.5, 5, 5, 0);
    Quake main = quake(7.4, 8, 3, laterS);

    List<Earthquake> found =
        Region.grid(7, 9, 25)
            .feels(foreshock)
            .retriggersOnS(foreshock, 0.3)
            .feels(main)
            .retriggersOnS(main, 0.3)
            .play();

    assertThat(found).hasSize(2);
    assertIs(found.get(0), foreshock, 8);
    assertIs(found.get(1), main, 8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {28, 32, 36, 45, 55})
  void aLargeEarthquakeIsNotTakenForADistantSmallOnesPassingWaves(double laterS) {
    Quake small = quake(4.8, -130, 0, 0);
    Quake large = quake(7.2, 150, 0, laterS);

    List<Earthquake> found = Region.grid(3, 11, 25).feels(small).feels(large).play();

    assertThat(found)
        .filteredOn(one -> one.picks().size() > 50)
        .last()
        .satisfies(one -> assertIs(one, large, 25));
  }

  @Test
  void aRuptureThatKeepsGrowingRaisesTheSameEarthquakesMagnitude() {
    Quake start = quake(6, 200, 0, 0);
    Quake grown = quake(8, 200, 0, 6);

    List<Earthquake> found = Region.grid(2, 5, 25).feels(start).feels(grown).play();

    assertThat(found).hasSize(1);
    assertThat(estimate(found.get(0)).magnitude()).isGreaterThan(7.5);
  }

  @Test
  void stationsNotYetReachedPushTheEpicentreAwayFromThem() {
    List<Station> stations =
        List.of(
            A,
            B,
            Station.of("W1", at(-20, 0), Station.Role.REMOTE),
            Station.of("W2", at(-20, 20), Station.Role.REMOTE),
            Station.of("W3", at(-40, 10), Station.Role.REMOTE));
    Region region = new Region(1, stations);
    for (int second = -5; second <= 2; second++) {
      for (Station station : stations) {
        region.add(new Shaking(station.id(), START.plusSeconds(second), 0, 0, 0, false));
      }
    }
    StationEstimate noDirection = new StationEstimate(2.5, 40, 5, 1.2, null, 0, 1);
    region.add(detection(A, START, EARTHQUAKE, noDirection));
    region.add(detection(B, START, EARTHQUAKE, noDirection));

    assertThat(A.position().azimuthDeg(estimate(region.play().get(0)).epicentre()))
        .isBetween(45.0, 110.0);
  }

  @Test
  void theUncertaintyCoversTheErrorAndShrinksAsStationsJoin() {
    double few = 0;
    double many = 0;
    int covered = 0;
    for (int seed = 0; seed < 20; seed++) {
      Quake quake = quake(6, 30, 20, 0);
      SourceEstimate rough = estimate(Region.grid(seed, 2, 25).feels(quake).play().get(0));
      covered +=
          rough.epicentre().distanceKm(quake.epicentre()) < 2 * rough.uncertaintyKm() ? 1 : 0;
      few += rough.uncertaintyKm();
      many += estimate(Region.grid(seed, 5, 25).feels(quake).play().get(0)).uncertaintyKm();
    }
    assertThat(covered).isGreaterThanOrEqualTo(18);
    assertThat(many).isLessThan(few / 2);
  }

  @Test
  void homeSensorsAddEvidenceButGiveNoEstimateOfTheirOwn() {
    Station first = Station.of("H1", at(5, 0), Station.Role.HOME);
    Station second = Station.of("H2", at(5, 8), Station.Role.HOME);
    EventAssociator network = new Region(1, List.of(A, first, second)).network;
    StationEstimate huge = new StationEstimate(3, 10, 8.5, 1.2, 75.0, 0, 1);
    network.accept(detection(first, START, EARTHQUAKE, huge));
    assertThat(network.accept(detection(second, START, EARTHQUAKE, huge)).get(0).estimate())
        .isNull();

    SourceEstimate source =
        estimate(network.accept(detection(A, START.plusMillis(700), EARTHQUAKE, OWN)).get(0));

    assertThat(source.stations()).isEqualTo(3);
    assertThat(source.magnitude()).isCloseTo(5.8, within(0.3));
  }

  @Test
  void aRestoredEarthquakeTakesUpItsLaterStations() {
    Earthquake stored =
        new Region(1, List.of(A, B)).network.accept(detection(A, START, EARTHQUAKE, OWN)).get(0);
    EventAssociator restarted = new Region(1, List.of(A, B)).network;
    restarted.restore(stored);

    Earthquake after = restarted.accept(detection(B, START.plusSeconds(1), EARTHQUAKE, OWN)).get(0);

    assertThat(after.id()).isEqualTo(stored.id());
    assertThat(after.picks()).hasSize(2);
  }

  @Test
  void aThousandStationsCauseFewRevisions() {
    Quake quake = quake(7.5, 0, 0, 0);
    Region region = Region.grid(1, 32, 8);
    List<Detection> detections =
        region.stations.stream()
            .map(
                station ->
                    detection(
                        station,
                        quake.pArrival(station.position()),
                        EARTHQUAKE,
                        new StationEstimate(
                            1, 40, 7, 1.2, station.position().azimuthDeg(quake.epicentre()), 0, 1)))
            .sorted(Comparator.comparing(Detection::at))
            .toList();

    assertThat(
            detections.stream()
                .map(one -> region.network.accept(one).get(0).estimate())
                .distinct()
                .count())
        .isLessThan(60);
  }

  /**
   * An M5.8 that 25 stations have located, and one more station that reads an M7.2 in its waves.
   */
  @ParameterizedTest
  @CsvSource({
    "250, P, 3, false",
    "250, S, 3, false",
    "60, P, 3, false",
    "60, S, 3, false",
    "250, P, 35, true",
    "250, S, 35, true",
    "60, P, 45, true",
    "60, S, 25, true",
    "250, P, 0, true"
  })
  void anOnsetThatReadsLargeIsASourceOfItsOwnUnlessItIsAsFaintAsTheKnownWaves(
      double km, String wave, double gal, boolean own) {
    Station odd = Station.of("ODD", at(km, 0), Station.Role.WAYSIDE);
    List<Station> stations = Region.grid(1, 5, 15).stations;
    Region region = new Region(1, Stream.concat(stations.stream(), Stream.of(odd)).toList());
    Quake quake = quake(5.8, 0, 0, 0);
    stations.forEach(each -> region.trigger(each, quake.pArrival(each.position()), quake, 0));
    Instant onset =
        wave.equals("P") ? quake.pArrival(odd.position()) : quake.sArrival(odd.position());
    Detection large =
        new Detection(
            odd.id(),
            onset.plusSeconds(3),
            onset,
            EARTHQUAKE,
            new StationEstimate(3, km / 2, 7.2, 0.1, 270.0, 0, 1),
            gal,
            null,
            List.of());
    region.add(large);

    assertThat(region.play()).hasSize(1);
    assertThat(region.network.otherSources(large)).hasSize(own ? 1 : 0);
  }
}
