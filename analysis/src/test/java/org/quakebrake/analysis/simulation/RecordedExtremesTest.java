package org.quakebrake.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.recording.Recording;
import org.quakebrake.formats.testing.TestRecords;

/** Real records at both ends: great earthquakes, and moderate ones right under a station. */
class RecordedExtremesTest {
  private static List<Recording> read(String paths) {
    return TestRecords.readAll(
        Arrays.stream(paths.split(" ")).map(SharedData::path).toArray(Path[]::new));
  }

  /** The newest magnitude that any station was given, up to some time after the first onset. */
  private static double magnitude(List<RecordAnalysis> analyses, double afterS) {
    record Told(Instant at, double magnitude) {}
    List<Told> told =
        analyses.stream()
            .flatMap(
                analysis ->
                    analysis.detections().stream()
                        .limit(1)
                        .flatMap(trigger -> trigger.estimates().stream())
                        .map(
                            each ->
                                new Told(
                                    Seconds.after(analysis.start(), each.atS()), each.magnitude())))
            .sorted(Comparator.comparing(Told::at))
            .toList();
    return told.stream()
        .filter(each -> Seconds.between(told.get(0).at(), each.at()) <= afterS)
        .reduce((earlier, later) -> later)
        .orElseThrow()
        .magnitude();
  }

  @ParameterizedTest
  @CsvSource({
    "abroad/turkey-20230206-1024-M7.6, 7.6, 60",
    "abroad/kaikoura-20161113-1102-M7.8, 7.8, 60",
    "quakes/knet/201103111446.tar.gz quakes/jma/miyagi_6_2.csv quakes/jma/tokyo_5_1.csv, 9.0, 180"
  })
  void aGreatEarthquakesMagnitudeKeepsRisingToItsSize(String paths, double truth, double byS) {
    List<RecordAnalysis> analyses = Analysis.together(read(paths), Settings.defaults());

    assertThat(magnitude(analyses, byS)).isCloseTo(truth, within(0.5));
    assertThat(magnitude(analyses, 10)).isLessThan(truth - 0.5);
  }

  /**
   * A small earthquake under a station is made a moderate one. The nearest station's record gains
   * more, as on soft ground or where the fault points at it, so that its first instants read large.
   */
  @ParameterizedTest
  @ValueSource(doubles = {10, 100})
  void aModerateEarthquakeUnderAStationStopsNoDistantTrack(double nearestGain) {
    List<Recording> records =
        read("quakes/knet/202108142238.tar.gz").stream()
            .sorted(Comparator.comparingDouble(RecordedExtremesTest::fromNoto))
            .toList();
    List<Recording> made =
        records.stream()
            .map(each -> scaled(each, each.equals(records.get(0)) ? nearestGain : 4))
            .toList();
    int near = (int) records.stream().filter(each -> fromNoto(each) < 30).count();

    List<RecordAnalysis> analyses = Analysis.together(made, Settings.defaults());

    assertThat(analyses.subList(0, 3)).allMatch(analysis -> !analysis.orders().isEmpty());
    assertThat(analyses.subList(near, analyses.size()))
        .filteredOn(analysis -> analysis.peakGal() < 10)
        .hasSizeGreaterThan(8)
        .flatExtracting(RecordAnalysis::orders)
        .isEmpty();
  }

  private static double fromNoto(Recording record) {
    return record.position().distanceKm(new Position(37.5, 137.2));
  }

  private static Recording scaled(Recording record, double gain) {
    Frame old = record.samples();
    double[][] channels = new double[3][];
    Arrays.setAll(
        channels, axis -> Arrays.stream(old.channel(axis)).map(gal -> gain * gal).toArray());
    return new Recording(
        record.file(),
        record.position(),
        record.dated(),
        new Frame(old.station(), old.start(), old.rateHz(), channels[0], channels[1], channels[2]));
  }
}
