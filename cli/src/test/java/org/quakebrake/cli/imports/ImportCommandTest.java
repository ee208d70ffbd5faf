package org.quakebrake.cli.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.cli.Main;
import org.quakebrake.core.geo.Position;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.testing.Feed;

/** What {@code import} and {@code trains} do with no server. */
class ImportCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final Feed feed =
      Feed.line(new Position(38, 140), "a", "b", "c")
          .trip("local", "a 06:00", "b 06:10", "c 06:20");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "history | time,lat,lon,depth,mag;2024-01-01T07:10:09Z,37.5,137.25,,7.6;2024-01-02,,,,; | {\"time\":\"2024-01-01T07:10:09Z\",\"latitude\":37.5,\"longitude\":137.25,\"depth_km\":null,\"magnitude\":7.6}",
        "stations | id,name,latitude,longitude,role;S1,One,38,140,home | {\"id\":\"S1\",\"name\":\"One\",\"latitude\":38.0,\"longitude\":140.0,\"role\":\"home\"",
        "segments | {\"type\":\"Feature\",\"id\":\"x\",\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[140,38],[140,39]]}} | {\"id\":\"x\",\"name\":\"x\""
      })
  void aDryRunPrintsEachItemAndNothingElse(String kind, String lines, String item)
      throws IOException {
    Path file = Files.writeString(folder.resolve("file"), lines.replace(';', '\n'));

    assertThat(run("import", kind, file.toString(), "--dry-run", "--json")).isZero();
    assertThat(out.toString().lines()).singleElement().asString().startsWith(item);
    assertThat(err.toString()).contains("Nothing was stored");
  }

  @Test
  void aDryRunOfATimetablePrintsItsSegments() throws IOException {
    assertThat(run("import", "timetable", zip(), "--dry-run", "--json")).isZero();
    assertThat(
            out.toString()
                .lines()
                .map(line -> Json.read("line", line, JsonNode.class).path("id").asText()))
        .containsExactly("a~b", "b~c");
  }

  @Test
  void anImportWithNoHomeIsAWrongCall() throws IOException {
    assertThat(run("import", "timetable", zip())).isEqualTo(2);
    assertThat(err.toString()).contains("--home", "--dry-run");
  }

  @Test
  void trainsReadsAFeedThatIsAFolder() throws IOException {
    for (Archives.Member file : Archives.unpack("feed", feed.zip())) {
      Files.write(folder.resolve(file.name()), file.bytes());
    }

    assertThat(run("trains", folder.toString(), "--at", "2026-03-09T21:15:00Z", "--json")).isZero();
    assertThat(out.toString().lines())
        .singleElement()
        .asString()
        .startsWith("{\"trip\":\"local\",\"segment\":\"b~c\"");
  }

  @Test
  void trainsWarnsOfATimeThatTheTimetableDoesNotSpeakOf() throws IOException {
    assertThat(run("trains", zip(), "--at", "2100-03-09T21:15:00Z", "--json")).isZero();
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).contains("It has ended");
  }

  private String zip() throws IOException {
    return Files.write(folder.resolve("feed.zip"), feed.zip()).toString();
  }

  private int run(String... arguments) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }
}
