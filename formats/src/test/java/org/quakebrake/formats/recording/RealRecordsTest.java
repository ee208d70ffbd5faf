package org.quakebrake.formats.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.signal.ShakingMeasures;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.input.Column;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.input.Row;
import org.quakebrake.formats.input.Table;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.testing.TestRecords;

/** Every real record is read, and agrees with what its labels say of it. */
class RealRecordsTest {
  private static final Column FILE = Column.required("file");
  private static final Column START = Column.required("start");
  private static final Column INTENSITY = Column.required("intensity");

  @Test
  void everyEarthquakeRecordIsNamedForItsVerticalAndStartsWhenItsLabelSays() {
    Map<String, Row> labels = new HashMap<>();
    Path labelFile = SharedData.path("labels/quakes.csv");
    Table.read("labels", Limits.read(labelFile), FILE, START, INTENSITY)
        .forEach(row -> labels.put(row.text(FILE), row));

    Recordings.read(
        List.of(SharedData.path("quakes")),
        record -> {
          Row label = labels.remove(record.file().replaceFirst(".*[/!]", ""));
          assertThat(label).as(record.file()).isNotNull();
          assertThat(Seconds.between(label.time(START, ZoneOffset.UTC), record.samples().start()))
              .as(record.file())
              .isCloseTo(0, within(0.0011));
          if (!record.file().contains("knet") || record.file().contains("202401011610")) {
            assertThat(ShakingMeasures.of(record.samples()).intensity())
                .as(record.file())
                .isCloseTo(label.number(INTENSITY), within(0.1));
          }
        },
        problem -> {
          throw problem;
        },
        note -> {});

    assertThat(labels).isEmpty();
  }

  @Test
  void plainRecordsKeepTheirRatesAndTheirDeadChannels() {
    List<Recording> records =
        TestRecords.readAll(SharedData.path("noise"), SharedData.path("picks"));

    assertThat(records).hasSize(97 + 53).noneMatch(Recording::dated);
    assertThat(records)
        .extracting(record -> record.samples().rateHz())
        .contains(62.5, 100.0, 333.0, 500.0);
    assertThat(records).anyMatch(record -> record.samples().ns().length == 0);
  }

  @Test
  void stationsOfTwoNetworksThatShareACodeStayApart() {
    assertThat(TestRecords.readAll(SharedData.path("quakes/miniseed/ci38443183")))
        .extracting(Recording::station)
        .containsExactlyInAnyOrder("BSAP", "BZN", "CI.PSD", "PG.PSD");
  }

  @Test
  void oddFilesAreEachNamedWithTheirCauseAndTheOthersAreStillRead() {
    List<Recording> records = new ArrayList<>();
    List<String> problems = new ArrayList<>();

    Recordings.read(
        List.of(SharedData.path("odd-records")),
        records::add,
        problem -> problems.add(problem.getMessage()),
        note -> {});

    assertThat(records)
        .extracting(Recording::station)
        .containsExactlyInAnyOrder("OKYH10", "VALB", "HRU");
    assertThat(problems)
        .satisfiesExactlyInAnyOrder(
            problem -> assertThat(problem).contains("_accsp.csv", "response spectrum"),
            problem ->
                assertThat(problem).contains("IBRH171101091121.NS1", "cut off", "12000", "15600"),
            problem -> assertThat(problem).contains("MYG0041103111446.UD", "line ", "'179e7730'"),
            problem ->
                assertThat(problem).contains("test.knet", "lacks a component", "U-D or N-S"));
  }

  @Test
  void aBoreholeSensorIsUsedOnlyWhenAskedFor() {
    List<Recording> records =
        TestRecords.readAll(SharedData.path("odd-records/OKYH109808201542.NS1"));

    assertThat(records)
        .singleElement()
        .satisfies(
            record -> {
              assertThat(record.file()).endsWith(".UD1");
              assertThat(record.samples().rateHz()).isEqualTo(200);
            });
  }

  @Test
  void anAccelerometerWhoseResponseIsStatedForDisplacementGetsItsUsualScale() {
    Path file = SharedData.path("odd-records/UU.HRU.xml");

    Station station = StationList.read("HRU", Limits.read(file)).value().get(0);

    // An EpiSensor of 2 g on a 24-bit digitiser gives about 214,000 counts for 1 m/s².
    assertThat(station.channels())
        .hasSize(3)
        .allSatisfy(channel -> assertThat(100 / channel.galPerCount()).isBetween(213e3, 215e3));
  }
}
