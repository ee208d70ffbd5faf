package org.quakebrake.formats.warning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.core.warning.AreaForecast;
import org.quakebrake.core.warning.ForecastAreas;
import org.quakebrake.core.warning.Warning;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.input.Limits;

class TelegramsTest {
  private static final String TELEGRAM =
      """
      <Report xmlns="http://xml.kishou.go.jp/jmaxml1/">
        <Control><Title>緊急地震速報（地震動予報）</Title><Status>通常</Status></Control>
        <Head><ReportDateTime>2026-03-10T11:00:05+09:00</ReportDateTime><EventID>1</EventID><InfoType>発表</InfoType><Serial>2</Serial></Head>
        <Body><Earthquake><ArrivalTime>2026-03-10T11:00:02+09:00</ArrivalTime><Condition>仮定震源要素</Condition>
          <Hypocenter><Area><Coordinate>+38.1+140.9-10000/</Coordinate></Area></Hypocenter><Magnitude>1.0</Magnitude></Earthquake>
          <Intensity><Forecast><ForecastInt><From>5-</From><To>over</To></ForecastInt></Forecast></Intensity></Body>
      </Report>""";

  private static Warning read(String xml) {
    return Telegrams.read("telegram.xml", xml.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void readsAnAssumedHypocentreWithAnOpenEndedIntensity() {
    assertThat(read(TELEGRAM))
        .isEqualTo(
            new Warning(
                "1",
                "VXSE45",
                2,
                Instant.parse("2026-03-10T02:00:05Z"),
                false,
                false,
                Instant.parse("2026-03-10T02:00:02Z"),
                new Position(38.1, 140.9),
                10.0,
                1.0,
                true,
                4.5,
                List.of()));
  }

  @Test
  void aMagnitudeOrDepthMayBeUnknown() {
    assertThat(read(TELEGRAM.replace(">1.0<", ">NaN<").replace("-10000", "")))
        .extracting(Warning::magnitude, Warning::depthKm)
        .containsOnlyNulls();
  }

  @ParameterizedTest
  @CsvSource({
    "+38.1, +98.1, Coordinate",
    "<Serial>2, <Serial>two, Head/Serial",
    "11:00:05+09:00, 11:00:05, Head/ReportDateTime",
    ">1.0<, >big<, Magnitude",
    "緊急地震速報（地震動予報）, 津波警報, Control/Title",
    "<Status>通常, <Status>, Control/Status",
    "</Report>, '', line"
  })
  void aDamagedTelegramIsNamedWithThePlace(String good, String bad, String place) {
    assertThatThrownBy(() -> read(TELEGRAM.replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("telegram.xml", place);
  }

  @Test
  void readsEveryOneOfJmasSamples() throws IOException {
    List<Warning> warnings;
    try (Stream<Path> files = Files.walk(SharedData.path("jma-warnings"))) {
      warnings =
          files
              .filter(file -> file.toString().endsWith(".xml"))
              .map(file -> Telegrams.read(file.toString(), Limits.read(file)))
              .toList();
    }

    assertThat(warnings).hasSize(81);
    assertThat(warnings.stream().flatMap(warning -> warning.areas().stream()))
        .hasSizeGreaterThan(1000)
        .allMatch(area -> ForecastAreas.jma().knows(area.code()));
    assertThat(warnings).filteredOn(Warning::drill).hasSize(2);
    assertThat(warnings).filteredOn(Warning::cancelled).hasSize(7);
    assertThat(warnings)
        .contains(
            new Warning(
                "20240417231454",
                "VXSE44",
                1,
                Instant.parse("2024-04-17T14:14:57Z"),
                false,
                false,
                Instant.parse("2024-04-17T14:14:47Z"),
                new Position(33.1, 132.4),
                40.0,
                4.2,
                false,
                2.5,
                List.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "4, 5-, 4.5",
    "5+, 6-, 5.5",
    "6+, over, 6.0",
    "7, 7, 6.5",
    "6-, 不明, 5.5",
    "6-, 4, 5.5"
  })
  void eachAreaHasTheHighestIntensityThatIsForecastForIt(String from, String to, double highest) {
    String areas =
        "<Pref>"
            + area("220", "不明", "不明")
            + area("221", from, to)
            + "</Pref><Pref>"
            + area("999", "3", "3")
            + "</Pref>";

    assertThat(read(TELEGRAM.replace("</Forecast>", areas + "</Forecast>")).areas())
        .containsExactly(
            new AreaForecast("221", "Area 221", highest), new AreaForecast("999", "Area 999", 2.5));
  }

  @Test
  void aWarningThatWasQueuedWithoutAreasIsRead() {
    String queued =
        """
        {"event":"1","product":"VXSE45","serial":2,"issued":"2026-03-10T02:00:05Z","cancelled":false,
         "drill":false,"origin":"2026-03-10T02:00:02Z","epicentre":{"latitude":38.1,"longitude":140.9},
         "depth_km":10.0,"magnitude":1.0,"assumed":true,"intensity":4.5}""";

    assertThat(Json.read("the queue", queued, Warning.class)).isEqualTo(read(TELEGRAM));
  }

  private static String area(String code, String from, String to) {
    return "<Area><Name>Area %s</Name><Code>%s</Code><ForecastInt><From>%s</From><To>%s</To></ForecastInt></Area>"
        .formatted(code, code, from, to);
  }
}
