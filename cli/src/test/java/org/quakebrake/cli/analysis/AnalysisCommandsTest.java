package org.quakebrake.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.cli.Main;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.recording.RecordCsv;
import org.quakebrake.formats.testing.Feed;

class AnalysisCommandsTest {
  private static final Instant START = Instant.parse("2021-02-13T03:00:00Z");
  private static final Station KORIYAMA =
      Station.of("KORI", new Position(37.45, 140.40), Station.Role.WAYSIDE);

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(Object... args) {
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(err),
        Stream.of(args).map(Object::toString).toArray(String[]::new));
  }

  private Path strongRecord() throws IOException {
    Frame frame =
        new Ground(1)
            .with(new Quake(START.plusSeconds(5), KORIYAMA.position().moved(90, 40), 20, 6.8))
            .frame(KORIYAMA, START, 40);
    return Files.writeString(
        folder.resolve("strong.csv"), RecordCsv.write(frame, KORIYAMA.position()));
  }

  private JsonNode firstLine() throws IOException {
    return Json.MAPPER.readTree(out.toString().lines().findFirst().orElseThrow());
  }

  @Test
  void analyzePrintsThePromisedNames() throws IOException {
    assertThat(run("analyze", strongRecord(), "--json")).isZero();

    JsonNode line = firstLine();
    assertThat(line.fieldNames())
        .toIterable()
        .contains(
            "file", "station", "start", "peak_gal", "intensity", "si_kine", "detections", "orders");
    assertThat(line.at("/detections/0").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("p_s", "s_s", "verdict", "estimates");
    assertThat(line.at("/detections/0/estimates/0").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("at_s", "distance_km", "magnitude", "back_azimuth_deg");
    assertThat(line.at("/detections/0/verdict").asText()).isEqualTo("earthquake");
    assertThat(line.at("/orders/0/kind").asText()).isEqualTo("stop");
  }

  @Test
  void aDamagedRecordIsNamedAndTheOthersAreStillRead() throws IOException {
    strongRecord();
    Files.writeString(
        folder.resolve("damaged.csv"), "time_s,ud_gal,ns_gal,ew_gal\n0,1,2,3\n0.01,one,2,3\n");

    assertThat(run("analyze", folder)).isEqualTo(2);
    assertThat(out.toString()).contains("KORI", "P wave", "stop (");
    assertThat(err.toString()).contains("damaged.csv", "line 3").doesNotContain("Exception");
  }

  @Test
  void simulatePrintsOrdersAsTrainControlGetsThem() throws IOException {
    assertThat(
            run(
                "simulate",
                strongRecord(),
                "--timetable",
                SharedData.path("timetables/tohoku-shinkansen-derived.zip"),
                "--json"))
        .isZero();

    assertThat(firstLine().fieldNames())
        .toIterable()
        .containsExactly(
            "id", "sequence", "kind", "segment", "reason", "alert", "issued", "status");
    assertThat(out.toString())
        .contains("\"segment\":\"koriyama~fukushima\"", "\"status\":\"exercise\"");
  }

  @Test
  void simulateNamesAWaysideStationThatGuardsNothing() throws IOException {
    Path feed =
        Files.write(
            folder.resolve("feed.zip"),
            Feed.line(KORIYAMA.position(), "a", "b").trip("t", "a 06:00", "b 06:10").zip());
    Path list =
        Files.writeString(
            folder.resolve("list.csv"), "id,latitude,longitude,role\nKORI,37.45,14.04,wayside\n");

    assertThat(run("simulate", strongRecord(), "--timetable", feed, "--stations", list)).isZero();

    assertThat(err.toString()).contains("Wayside stations that guard no segment", "KORI");
  }

  @Test
  void shakingGoesByTheRailwaysStructuresAndItsTable() throws IOException {
    Path feed = SharedData.path("timetables/tohoku-shinkansen-derived.zip");
    Path table =
        Files.writeString(
            folder.resolve("table.csv"),
            "kind,si_kine,method\ntrack,500,full_line\nbridge,,spot_check\n");
    assertThat(run("shaking", strongRecord(), "--timetable", feed, "--json")).isZero();
    JsonNode walked =
        printed().stream()
            .filter(each -> each.get("inspection").asText().equals("full_line"))
            .skip(1)
            .findFirst()
            .orElseThrow();
    Path structures =
        Files.writeString(
            folder.resolve("structures.csv"),
            "id,name,kind,line,km_from,km_to\nb1,River,bridge,%s,%s,%s\n"
                .formatted(walked.get("line"), walked.get("km_from"), walked.get("km_to")));

    out.getBuffer().setLength(0);
    assertThat(
            run(
                "shaking",
                strongRecord(),
                "--timetable",
                feed,
                "--structures",
                structures,
                "--inspection-table",
                table,
                "--json"))
        .as(err.toString())
        .isZero();

    assertThat(printed())
        .filteredOn(each -> !each.get("inspection").isNull())
        .singleElement()
        .matches(each -> each.get("km_from").equals(walked.get("km_from")))
        .matches(each -> each.get("inspection").asText().equals("spot_check"));
  }

  private List<JsonNode> printed() throws IOException {
    return Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(out.toString()).readAll();
  }

  @Test
  void shakingPrintsEveryStretchWithThePromisedNamesAndHeedsASiteTable() throws IOException {
    Path feed = SharedData.path("timetables/tohoku-shinkansen-derived.zip");
    assertThat(run("shaking", strongRecord(), "--timetable", feed, "--json")).isZero();

    List<JsonNode> stretches =
        Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(out.toString()).readAll();
    assertThat(stretches.size()).isBetween(824, 870);
    assertThat(firstLine().fieldNames())
        .toIterable()
        .contains(
            "segment",
            "line",
            "km_from",
            "km_to",
            "latitude",
            "longitude",
            "peak_gal",
            "peak_gal_low",
            "peak_gal_high",
            "si_kine",
            "intensity",
            "inspection");
    JsonNode worst =
        Collections.max(
            stretches, Comparator.comparingDouble(each -> each.get("peak_gal").asDouble()));
    assertThat(worst.get("inspection").asText()).isEqualTo("full_line");
    assertThat(stretches).anyMatch(stretch -> stretch.get("inspection").isNull());

    JsonNode near = stretches.get(stretches.indexOf(worst) - 30);
    Path sites =
        Files.writeString(
            folder.resolve("sites.txt"),
            "Latitude;Longitude;Amplification\r\n"
                + near.get("latitude")
                + ";"
                + near.get("longitude")
                + ";2\r\n");
    out.getBuffer().setLength(0);
    assertThat(run("shaking", strongRecord(), "--timetable", feed, "--sites", sites, "--json"))
        .isZero();
    assertThat(
            Json.MAPPER
                .readTree(out.toString().lines().toList().get(stretches.indexOf(near)))
                .get("peak_gal")
                .asDouble())
        .isCloseTo(2 * near.get("peak_gal").asDouble(), withinPercentage(2));
  }

  @Test
  void aWrongSettingIsOneLineAndStatusTwo() throws IOException {
    assertThat(run("analyze", strongRecord(), "--set", "release.policy=brave")).isEqualTo(2);
    assertThat(err.toString().lines())
        .containsExactly(
            "quakebrake: --set, release.policy: 'brave' is not one of guarded, published");
  }

  private int simulateWarnings(Object... more) {
    Path feed = SharedData.path("timetables/tohoku-shinkansen-derived.zip");
    return run(
        Stream.concat(
                Stream.of("simulate", "--json", "--timetable", feed, "--warnings"), Stream.of(more))
            .toArray());
  }

  private Path telegram(String name, int serial, String time, String kind) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        """
        <Report><Control><Title>緊急地震速報（地震動予報）</Title><Status>通常</Status></Control>
        <Head><ReportDateTime>2021-02-13T%s+09:00</ReportDateTime><EventID>1</EventID>
        <InfoType>%s</InfoType><Serial>%d</Serial></Head>
        <Body><Earthquake><OriginTime>2021-02-13T12:00:00+09:00</OriginTime><Magnitude>6.5</Magnitude>
        <Hypocenter><Area><Coordinate>+37.4+140.8-20000/</Coordinate></Area></Hypocenter></Earthquake></Body></Report>
        """
            .formatted(time, kind, serial));
  }

  @Test
  void telegramsArePlayedAtTheirOwnTimesWhateverTheirFilesOrder() throws IOException {
    telegram("a.xml", 2, "12:00:09", "取消");
    telegram("b.xml", 1, "12:00:03", "発表");
    Files.writeString(folder.resolve("notes.txt"), "From the archive");

    assertThat(simulateWarnings(folder)).isZero();

    assertThat(firstLine().get("issued").asText()).isEqualTo("2021-02-13T03:00:03Z");
    assertThat(firstLine().get("reason").asText()).isEqualTo("EXTERNAL_WARNING");
    assertThat(out.toString()).contains("SOURCE_CANCELLED");
  }

  @Test
  void aTrainThatOneEarthquakeHoldsIsStillThereAtTheNext() throws IOException {
    String first =
        Files.readString(telegram("a.xml", 1, "12:00:03", "発表")).replace(">6.5<", ">8.0<");
    Files.writeString(folder.resolve("a.xml"), first);
    Files.writeString(
        folder.resolve("b.xml"),
        first.replace("T12:00", "T12:20").replace("<EventID>1", "<EventID>2"));

    run(
        "simulate",
        "--carry-on",
        "--warnings",
        folder,
        "--timetable",
        SharedData.path("timetables/tohoku-shinkansen-derived.zip"));

    String[] alerts = out.toString().split("Alert opened", -1);
    List<String> caught = alerts[1].lines().filter(line -> line.startsWith("  train ")).toList();
    assertThat(caught)
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(alerts[2]).contains(line.substring(0, line.indexOf(':')) + ": 0 km/h"));
  }

  @Test
  void telegramsAndRecordsShareOneTime() throws IOException {
    assertThat(simulateWarnings(telegram("a.xml", 1, "12:00:03", "発表"), strongRecord())).isZero();

    assertThat(out.toString().lines().filter(line -> line.contains("koriyama~fukushima")))
        .singleElement()
        .asString()
        .contains("EXTERNAL_WARNING", "03:00:03Z");
  }

  @Test
  void aDamagedTelegramIsNamedAndTheOthersAreStillPlayed() throws IOException {
    telegram("good.xml", 1, "12:00:03", "発表");
    Files.writeString(folder.resolve("empty.xml"), "");

    assertThat(simulateWarnings(folder)).isEqualTo(2);

    assertThat(err.toString()).contains("empty.xml");
    assertThat(out.toString()).contains("EXTERNAL_WARNING");
  }

  @Test
  void simulateNeedsRecordsOrTelegrams() {
    assertThat(simulateWarnings(folder)).isEqualTo(2);
    assertThat(simulateWarnings(folder.resolve("absent.xml"))).isEqualTo(2);
    assertThat(run("simulate", "--timetable", "feed.zip")).isEqualTo(2);

    assertThat(err.toString())
        .contains("holds no JMA telegram", "absent.xml", "'PATH', or the option '--warnings'");
  }
}
