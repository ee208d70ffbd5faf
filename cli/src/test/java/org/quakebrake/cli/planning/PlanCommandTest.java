package org.quakebrake.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.cli.Main;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.input.Json;

/** Scenarios and plans, as a user asks for them on the Tohoku line. */
class PlanCommandTest {
  private static final String AT = "2026-03-10T09:00:00+09:00";

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeStations() throws IOException {
    Files.writeString(
        folder.resolve("stations.csv"),
        """
        id,name,latitude,longitude,role
        FUKU,Fukushima,37.76,140.47,wayside
        SEND,Sendai,38.26,140.88,wayside
        SOMA,Soma,37.80,140.92,remote
        """);
  }

  @Test
  void aPlanHasALineForEachSegmentAndThenTheBestSites() throws IOException {
    Path report = folder.resolve("plan.html");
    Path candidates =
        Files.writeString(
            folder.resolve("sites.csv"),
            "name;lat;lon\nSea of Japan;38,9;139,8\nOshika;38,3;141,5\n");
    Path history = SharedData.path("history/usgs-japan-2000-2026.csv.gz");

    assertThat(
            run(
                "plan",
                "--history",
                history,
                "--add",
                2,
                "--candidates",
                candidates,
                "--json",
                "--out",
                report))
        .isZero();

    List<JsonNode> lines = lines();
    assertThat(lines).hasSize(27);
    JsonNode sendai =
        lines.stream()
            .filter(line -> line.path("segment").asText().equals("sendai~furukawa"))
            .findFirst()
            .orElseThrow();
    assertThat(sendai.path("kind").asText()).isEqualTo("segment");
    assertThat(sendai.path("gap_km").asDouble()).isBetween(30.0, 45.0);
    assertThat(sendai.path("strong_per_year").asDouble()).isBetween(0.2, 2.0);
    assertThat(sendai.path("needless_per_year").asDouble()).isBetween(0.1, 3.0);
    assertThat(sendai.path("in_time_pct").asDouble()).isBetween(40.0, 99.0);
    assertThat(sendai.path("speed_left_km_h").asDouble())
        .isPositive()
        .isEqualTo(
            Math.rint(
                sendai.path("speed_km_h").asDouble()
                    - 2.6 * sendai.path("median_lead_s").asDouble()));
    assertThat(lines.get(25).toString())
        .startsWith(
            "{\"kind\":\"site\",\"latitude\":38.3,\"longitude\":141.5,\"role\":\"remote\",\"gain_s\":");
    assertThat(report).content(StandardCharsets.UTF_8).contains("Oshika", "仙台");
  }

  @Test
  void anEmptyCatalogueIsRefusedByName() throws IOException {
    for (String content : List.of("", "time,latitude,longitude,depth,magnitude\n")) {
      assertThat(run("plan", "--history", Files.writeString(folder.resolve("none.csv"), content)))
          .isEqualTo(2);
      assertThat(err.toString()).contains("none.csv").doesNotContain("Exception");
      err.getBuffer().setLength(0);
    }
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void aScenarioStopsTheLineBesideItBeforeItsSWave() throws IOException {
    assertThat(run("simulate", "--scenario", "7.3,37.7,141.6,57", "--at", AT, "--json")).isZero();

    assertThat(lines())
        .filteredOn(order -> order.path("segment").asText().equals("fukushima~shiroishi-zao"))
        .extracting(order -> Instant.parse(order.path("issued").asText()))
        .first(InstanceOfAssertFactories.INSTANT)
        .isBetween("2026-03-10T00:00:11Z", "2026-03-10T00:00:22Z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "simulate --scenario 12,38,142,10 --at 2026-03-10|magnitude 12",
        "shaking --scenario 7,38,142,10|needs '--at=TIME'",
        "simulate --scenario 7,38,142,10 --at noon|--at",
        "simulate --aftershocks 2|--scenario: is missing",
        "simulate --scenario 7,38,142,10 --at 2026-03-10 --fail TOKYO|no station is called 'TOKYO'",
        "plan --scenario 7,38,142,10|a rate a year",
        "plan --scenario 7,38,142,10,1/0|the rate a year",
        "plan --scenario 7,38,142,10,0.1 --add -1|from 0 to 100",
        "plan|--history"
      })
  void aWrongCallSaysWhatIsWrong(String call, String cause) {
    assertThat(run((Object[]) call.split(" ", -1))).isEqualTo(2);
    assertThat(err.toString()).contains(cause).doesNotContain("Exception");
  }

  private int run(Object... args) {
    Stream<Object> railway =
        Stream.of(
            "--timetable",
            SharedData.path("timetables/tohoku-shinkansen-derived.zip"),
            "--stations",
            folder.resolve("stations.csv"));
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(err),
        Stream.concat(Stream.of(args), railway).map(Object::toString).toArray(String[]::new));
  }

  private List<JsonNode> lines() throws IOException {
    return Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(out.toString()).readAll();
  }
}
