package org.quakebrake.formats.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.history.KnownHypocentres;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.Limits;

class CataloguesTest {
  private static final String HEADER = "time,latitude,longitude,depth,magnitude\n";
  private static final Hypocentre QUAKE =
      new Hypocentre(Instant.parse("2024-01-21T07:10:09.500Z"), 37.5, 137.25, 16.0, 7.6);

  @ParameterizedTest
  @CsvSource({
    "i2004.dat, 2268, 3",
    "jma-hypocentres-1919-2021.dat.gz, 113260, 90103",
    "jma-shindo-db-1919-2024.csv.gz, 129977, 90955",
    "usgs-japan-2000-2026.csv.gz, 12353, 0",
    "fdsn/iris-sample.txt, 4, 0",
    "fdsn/obspy-events.txt, 2, 0",
    "quakeml/iris_events.xml, 2, 0",
    "quakeml/qml-example-1.2-RC3.xml, 1, 0",
    "quakeml/usgs_event.xml, 2, 0"
  })
  void everyPublishedCatalogueGivesItsLocatedRowsAndCountsTheRest(
      String name, int located, int unlocated) {
    Imported<List<Hypocentre>> read =
        Catalogues.read(name, Limits.read(SharedData.path("history/" + name)));

    assertThat(read.value().size()).isEqualTo(located);
    assertThat(
            read.notes()
                .toString()
                .contains("Rows with no real position, left out: " + unlocated + "."))
        .isEqualTo(unlocated > 0);
    if (name.startsWith("jma")) {
      assertThat(History.of(read.value()).within(new Position(34.598, 135.035), 0.2))
          .as("Kobe, 1995")
          .anyMatch(
              kobe ->
                  kobe.time().getEpochSecond()
                          == Instant.parse("1995-01-16T20:46:51Z").getEpochSecond()
                      && Math.round(kobe.depthKm()) == 16
                      && kobe.magnitude() == 7.3);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "2024-01-21T07:10:09.5Z,37.5,137.25,16,7.6",
        "Our earthquakes\n\nMag;Depth (km);LON;LAT;Origin Time\r\n;;;;\r\n7,6;16;137,25;37,5;21.01.2024 07:10:09,5",
        "date\ttime\tlat\tlon\tdepth_m\tMw\n1/21/2024\t07:10:09.5\t37.5N\t137.25E\t16000\t7.6",
        "year,month,day,hour,minute,second,lat,lon,dep,mag\n2024,1,21,7,10,9.5,37.5,137.25,16,7.6",
        "Time (JST),latitude,longitude,depth,magnitude\n2024/01/21 16:10:09.5,37.5,137.25,16 km,M7.6",
        "地震の発生日,地震の発生時刻,震央地名,緯度,経度,深さ,Ｍ,最大震度\n2024/01/21,16:10:09.5,能登,37°30.0′N,137°15.0′E,16 km,7.6,震度７",
        "#EventID | Time | Latitude | Longitude | Depth/km | MagType | Magnitude\n1|2024-01-21T07:10:09.50000|37.5|137.25|16.0|MW|7.6",
        "A2024012116100950 008 3730   034 13715   037 16     76J   511C  4135能登半島                 94K",
        "<quakeml><eventParameters><event><preferredOriginID>b</preferredOriginID><origin publicID='a'/><origin publicID='b'><time><value>2024-01-21T07:10:09.5</value></time>"
            + "<latitude><value>37.5</value></latitude><longitude><value>137.25</value></longitude><depth><value>16000</value></depth></origin>"
            + "<magnitude><mag><value>7.6</value></mag></magnitude></event></eventParameters></quakeml>"
      })
  void oneEarthquakeReadsTheSameInEveryFormatAndEncoding(String text) {
    for (String encoding : List.of("UTF-8", "UTF-16", "Shift_JIS")) {
      assertThat(Catalogues.read("past", text.getBytes(Charset.forName(encoding))).value())
          .as(encoding)
          .containsExactly(QUAKE);
    }
  }

  @Test
  void rowsWithoutAPositionAndRepeatedRowsAreLeftOutAndCounted() {
    Imported<List<Hypocentre>> read =
        read(
            HEADER
                + "2024-01-01,,,10,5\n2024-01-02,0,0,10,5\n2024-01-03,NaN,140,10,5\n2024-01-04,-20,185,,\n2024-01-04,-20,185,,\n");

    assertThat(read.value())
        .containsExactly(
            new Hypocentre(Instant.parse("2024-01-04T00:00:00Z"), -20, -175, null, null));
    assertThat(read.notes())
        .map(Phrase::toString)
        .containsExactly(
            "Rows with no real position, left out: 3.", "Rows that repeat another, left out: 1.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "2024-01-01,137.2,37.5,16,7.6 | past, line 2: the latitude, 137.2, is not from -90 to 90",
        "2024-01-01,north,137,16,7.6 | past, line 2, column latitude: 'north' is not a number",
        "2024-01-01,37,137,16000,7.6 | past, line 2: the depth in km, 16000, is not from",
        "01/02/2024,37,137,16,7.6 | is ambiguous",
        "2024-01-01,37,5,137,2,16,7,6 | more cells than the header",
        "2024-01-01,37.5,13 | past, line 2: the row is cut off",
        "\"\" | past: the catalogue has no earthquake"
      })
  void aDamagedRowRefusesTheWholeFile(String row, String message) {
    assertThatThrownBy(() -> read(HEADER + row))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aJmaRecordThatIsCutOffIsRefused() {
    assertThatThrownBy(() -> read("A2024012116100950 008 3730   034 13715   037 16     76J"))
        .hasMessage("past, line 1: the hypocentre record is damaged or cut off");
  }

  @Test
  void theSameEarthquakeRoundedOtherwiseIsKnownButItsAftershockIsNot() {
    KnownHypocentres known = new KnownHypocentres(List.of(QUAKE));

    assertThat(known.has(new Hypocentre(QUAKE.time().plusMillis(70), 37.501, 137.251, 15.86, 7.6)))
        .isTrue();
    assertThat(known.has(new Hypocentre(QUAKE.time().plusSeconds(4), 37.5, 137.25, 16.0, 5.9)))
        .isFalse();
    assertThat(known.has(new Hypocentre(QUAKE.time(), 35.0, 137.25, 16.0, 3.0))).isFalse();
  }

  private static Imported<List<Hypocentre>> read(String text) {
    return Catalogues.read("past", text.getBytes(StandardCharsets.UTF_8));
  }
}
