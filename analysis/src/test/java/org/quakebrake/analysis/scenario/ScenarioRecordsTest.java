package org.quakebrake.analysis.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.signal.ShakingMeasures;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;

class ScenarioRecordsTest {
  private static final Instant ORIGIN = Instant.parse("2026-03-10T02:00:00Z");
  private static final Position EPICENTRE = new Position(-36, -73);
  private static final ScenarioVariation USUAL = ScenarioVariation.USUAL;
  private static final List<Station> STATIONS =
      IntStream.range(0, 12)
          .mapToObj(
              i -> Station.of("S" + i, EPICENTRE.moved(30.0 * i, 10 + 5 * i), Station.Role.WAYSIDE))
          .toList();

  @ParameterizedTest
  @ValueSource(doubles = {4, 5, 6, 7, 8, 9.5})
  void recordsReachThePeaksThatTheyAreMadeFor(double magnitude) {
    ScenarioRecords records = records(magnitude, USUAL, STATIONS);

    DoubleSummaryStatistics errors =
        STATIONS.stream()
            .mapToDouble(
                station ->
                    Math.log10(
                        ShakingMeasures.of(records.frame(station, ORIGIN, 80).orElseThrow())
                                .peakGal()
                            / records.peakGal(station.position())))
            .summaryStatistics();

    assertThat(errors.getAverage()).isCloseTo(0, within(0.06));
    assertThat(Math.max(errors.getMax(), -errors.getMin())).isLessThan(0.25);
  }

  @Test
  void aStationsSamplesDependOnTheSeedAloneHoweverTheyAreAskedFor() {
    Station station = STATIONS.get(3);
    double[] whole = records(7, USUAL, STATIONS).frame(station, ORIGIN, 20).orElseThrow().ns();
    ScenarioRecords alone = records(7, USUAL, List.of(station));
    double[] pieces =
        IntStream.range(0, 100)
            .mapToObj(i -> alone.frame(station, ORIGIN.plusMillis(200L * i), 0.2).orElseThrow())
            .flatMapToDouble(frame -> Arrays.stream(frame.ns()))
            .toArray();

    assertThat(pieces).containsExactly(whole, within(1e-6));
    assertThat(records(7, USUAL.withSeed(2), STATIONS).peakGal(station.position()))
        .isNotEqualTo(alone.peakGal(station.position()));
  }

  @Test
  void aGreatFaultShakesItsFarEndHardAndLate() {
    Station along = Station.of("A", EPICENTRE.moved(0, 250), Station.Role.WAYSIDE);
    Station across = Station.of("B", EPICENTRE.moved(90, 250), Station.Role.WAYSIDE);
    ScenarioRecords records = records(9, USUAL.withScatter("", 0), List.of(along, across));
    double peakGal = records.peakGal(along.position());

    assertThat(peakGal).isGreaterThan(3 * records.peakGal(across.position()));
    assertThat(
            ShakingMeasures.firstReaching(
                records.frame(along, ORIGIN, 200).orElseThrow(), peakGal / 2))
        .hasValueSatisfying(at -> assertThat(at).isAfter(ORIGIN.plusSeconds(80)));
  }

  @Test
  void foreshocksAndAftershocksAreSmallerAndEachIsDetected() {
    Station station = STATIONS.get(0);
    ScenarioRecords records =
        records(6, USUAL.withForeshocks("", 2).withAftershocks("", 1), List.of(station));

    assertThat(records.shocks())
        .extracting(shock -> Math.signum(shock.afterS()))
        .containsExactly(-1.0, -1.0, 0.0, 1.0);
    assertThat(records.shocks()).filteredOn(shock -> shock.fault().magnitude() > 5).hasSize(1);
    List<Instant> onsets =
        records.observations().stream()
            .filter(Detection.class::isInstance)
            .map(seen -> ((Detection) seen).onset())
            .toList();
    for (Shock shock : records.shocks()) {
      Instant origin = Seconds.after(ORIGIN, shock.afterS());
      assertThat(onsets)
          .anyMatch(onset -> onset.isAfter(origin) && onset.isBefore(origin.plusSeconds(6)));
    }
  }

  @Test
  void aFailedStationSendsNothingFromThen() {
    List<String> ids = STATIONS.stream().map(Station::id).toList();
    ScenarioRecords records =
        records(
            6,
            USUAL
                .withFailure("", "S0", ids)
                .withFailure("", "S1@4.5", ids)
                .withRandomFailures("", 3, 12),
            STATIONS);

    assertThat(records.frames(STATIONS.get(0))).isEmpty();
    assertThat(records.frames(STATIONS.get(1)).map(Frame::end))
        .last()
        .isEqualTo(ORIGIN.plusMillis(4500));
    assertThat(STATIONS).filteredOn(station -> records.silentFrom(station).isPresent()).hasSize(5);
  }

  private static ScenarioRecords records(
      double magnitude, ScenarioVariation variation, List<Station> stations) {
    return new ScenarioRecords(
        new Scenario(magnitude, EPICENTRE, 15, 0.0),
        variation,
        ORIGIN,
        stations,
        Settings.defaults(),
        SiteAmplification.UNKNOWN);
  }
}
