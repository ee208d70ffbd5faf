package org.quakebrake.formats.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quakebrake.formats.testing.SampleFiles.channel;
import static org.quakebrake.formats.testing.SampleFiles.utf8;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Station;
import org.quakebrake.formats.testing.SampleFiles;

class StationListTest {
  private static final String HEADER = "id,name,latitude,longitude,role,sp_km_s,gal_per_count\n";

  @Test
  void csvGivesEachStationWithItsOptions() {
    String csv = HEADER + "007,郡山,37.398,140.388,Wayside,7.5,0.00025\nB,,38,141,auto,,\n";

    assertThat(StationList.read("a.csv", utf8(csv), place -> Station.Role.REMOTE).value())
        .containsExactly(
            new Station(
                "007",
                "郡山",
                new Position(37.398, 140.388),
                Station.Role.WAYSIDE,
                7.5,
                0.00025,
                null),
            Station.of("B", new Position(38, 141), Station.Role.REMOTE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "B,b,140.4,37.4,home|line 3, column latitude: '140.4' is not from -90 to 90",
        "B,b,37.4,140.4,coast|line 3, column role: 'coast' is not wayside",
        ",b,37.4,140.4,home|line 3, column id: the cell is empty",
        "A,a,37.5,140.4,home|'A' is listed twice",
        "B,b,37.4,140.4,home,80|column sp_km_s",
        "B,b,37.4,140.4,home,,0|the scale cannot be 0"
      })
  void oneBadRowRefusesTheWholeList(String row, String cause) {
    byte[] csv = utf8(HEADER + "A,a,37.4,140.4,home\n" + row);

    assertThatThrownBy(() -> StationList.read("a.csv", csv)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "M/S**2, 4e5",
    "m/s^2, 4e5",
    "m/s/s, 4e5",
    "nm/s**2, 4e-4",
    "CM/S**2, 4000",
    "gal, 4000",
    "g, 3922660"
  })
  void stationXmlScalesAreConvertedByTheirUnits(String unit, double gain) {
    Station station =
        StationList.read("a.xml", utf8(SampleFiles.upright(gain, unit))).value().get(0);

    assertThat(station.id()).isEqualTo("TST");
    assertThat(station.position()).isEqualTo(new Position(38.2, 140.5));
    assertThat(station.channels())
        .hasSize(3)
        .allSatisfy(one -> assertThat(one.galPerCount()).isCloseTo(0.00025, within(1e-10)));
  }

  @Test
  void onlyAStationsAccelerometersAreKept() {
    String xml =
        SampleFiles.stationXml(
            channel("HHZ", 2020, 2099, 0, -90, 6e8, "m/s"),
            channel("HNZ", 2020, 2099, 0, -90, 4e5, "m/s**2"));

    assertThat(StationList.read("a.xml", utf8(xml)).value().get(0).channels())
        .extracting(one -> one.id().channel())
        .containsExactly("HNZ");
    assertThatThrownBy(() -> StationList.read("a.xml", utf8(SampleFiles.upright(6e8, "M/S"))))
        .hasMessageContaining("XX.TST.00.HNZ is not an accelerometer: it measures in 'M/S'");
  }
}
