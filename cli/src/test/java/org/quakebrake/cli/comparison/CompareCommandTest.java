package org.quakebrake.cli.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.cli.Main;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.recording.RecordCsv;
import org.quakebrake.formats.testing.Feed;

class CompareCommandTest {
  private static final Position SOUTH = new Position(38, 140);
  private static final Station STATION = Station.of("W", SOUTH.moved(0, 5), Station.Role.WAYSIDE);

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void twoEarthquakesYearsApart() throws IOException {
    Files.write(
        folder.resolve("feed.zip"),
        Feed.line(SOUTH, "a", "b").trip("local", "a 12:00", "b 12:10").zip());
    Path records = Files.createDirectory(folder.resolve("records"));
    for (int year : List.of(2011, 2021)) {
      Instant start = Instant.parse(year + "-03-10T03:02:00Z");
      Quake quake = new Quake(start.plusSeconds(5), STATION.position().moved(90, 40), 20, 6.3);
      Files.writeString(
          records.resolve(year + ".csv"),
          RecordCsv.write(new Ground(1).with(quake).frame(STATION, start, 30), STATION.position()));
    }
  }

  @Test
  void eachEarthquakeLosesItsOwnStopUnlessTheFirstIsCarriedOn() {
    List<JsonNode> afresh = json("compare RECORDS --set segment.limit_gal=400");
    List<JsonNode> carried = json("compare RECORDS --set segment.limit_gal=400 --carry-on");

    assertThat(afresh)
        .extracting(line -> line.path("kind").asText())
        .containsExactly("stop", "earthquake", "stop", "earthquake", "total");
    assertThat(afresh.get(2).path("change").asText()).isEqualTo("lost");
    assertThat(afresh.get(2).at("/base/warning_s").asDouble()).isPositive();
    assertThat(afresh.get(4).path("lost_at_limit").asInt()).isEqualTo(2);
    assertThat(carried.get(carried.size() - 1).at("/base/stops").asInt()).isEqualTo(1);
    assertThat(json("simulate RECORDS")).hasSize(2);
    assertThat(json("simulate RECORDS --carry-on")).hasSize(1);
  }

  @Test
  void twoLimitsAreComparedForPeople() {
    assertThat(run("compare RECORDS --base segment.limit_gal=400 --set segment.limit_gal=30"))
        .isZero();

    assertThat(out.toString())
        .contains("segment.limit_gal: 400 → 30", "2021-03-10 12:02", "gained", "Stops gained: 2.");
  }

  @ParameterizedTest
  @CsvSource({
    "compare RECORDS, both sides are the same",
    "compare RECORDS --set segment.limit=80, segment.limit",
    "compare RECORDS --base segment.limit_gal=much, --base",
    "compare RECORDS --set segment.cut_km=5, both sides must share it",
    "compare RECORDS --set segment.limit_gal=80 --last 3, --last needs --home",
    "compare RECORDS --set segment.limit_gal=80 --home x, 'records or --home, not both'",
    "drill --home x, Give one of --scenario",
    "drill --home x --end --fault silent, --fault needs --scenario",
    "'drill --home x --scenario 12,38,141,10', 9.5"
  })
  void aWrongCallSaysWhatIsWrong(String call, String cause) {
    assertThat(run(call)).isEqualTo(2);
    assertThat(err.toString()).contains(cause);
  }

  private List<JsonNode> json(String call) {
    out.getBuffer().setLength(0);
    assertThat(run(call + " --json")).as(err::toString).isZero();
    return out.toString().lines().map(line -> Json.read("out", line, JsonNode.class)).toList();
  }

  private int run(String call) {
    List<String> records =
        List.of(
            folder.resolve("records").toString(),
            "--timetable",
            folder.resolve("feed.zip").toString());
    return Main.run(
        new PrintWriter(out),
        new PrintWriter(err),
        Stream.of(call.split(" "))
            .flatMap(word -> word.equals("RECORDS") ? records.stream() : Stream.of(word))
            .toArray(String[]::new));
  }
}
