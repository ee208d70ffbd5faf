package org.quakebrake.ear.railway;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.core.geo.Position;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TestServer.Result;
import org.quakebrake.formats.testing.Feed;

/** Imports through the command and the API, on a line of their own in North Dakota. */
class ImportsIT {
  private static final Position START = new Position(47, -100);
  private static final String NEAR_START =
      "/api/v1/history?latitude=47&longitude=-100&radius_km=50";

  private final TestServer server = TestServer.shared();

  @TempDir Path folder;

  /** A new timetable is refused while a segment of an earlier test's timetable is stopped. */
  @BeforeEach
  @AfterEach
  void releaseTheTimetablesSegments() {
    server.list("/api/v1/segments").stream()
        .filter(
            segment ->
                segment.path("id").asText().contains("~")
                    && segment.path("state").asText().equals("stopped"))
        .forEach(segment -> new Site(segment.path("id").asText(), START).releaseByHand(server));
  }

  @Test
  void aNewTimetableReplacesTheOldInOneStepAndAnAdministratorGoesBack() throws IOException {
    Site other = Site.at("dakota-siding", 47, -104).addTo(server);
    assertThat(importFile("timetable", "spring.zip", spring().zip()).out()).contains("1 trains");
    Result summer = importFile("timetable", "summer.zip", summer().zip());
    assertThat(summer.status()).isZero();
    assertThat(summer.out()).contains("1 removed, 1 already there");
    assertThat(summer.err()).contains("Weakens protection. Removed", "nd2~nd3", "first early");
    assertThat(segments()).contains("nd1~nd2", other.id()).doesNotContain("nd2~nd3");
    assertThat(trainsAt("06:05")).isEmpty();

    JsonNode state = server.api().post("/api/v1/timetable/rollback", Map.of());

    assertThat(state.at("/current/name").asText()).isEqualTo("spring.zip");
    assertThat(state.path("weakenings").toString()).contains("first late");
    assertThat(state.at("/previous/name").asText()).isEqualTo("summer.zip");
    assertThat(segments()).contains("nd1~nd2", "nd2~nd3", other.id());
    assertThat(trainsAt("06:15")).containsExactly("nd2~nd3");
  }

  @Test
  void noImportRemovesAStoppedSegment() throws IOException {
    importFile("timetable", "spring.zip", spring().zip());
    new Site("nd2~nd3", START).stopByHand(server);
    List<String> before = segments();

    Result timetable = importFile("timetable", "summer.zip", summer().zip());
    Result lines =
        importFile(
            "segments",
            "all.geojson",
            "{\"type\":\"LineString\",\"coordinates\":[[-101,47],[-101,47.1]]}");

    assertThat(List.of(timetable, lines))
        .allSatisfy(
            refused -> {
              assertThat(refused.status()).isEqualTo(2);
              assertThat(refused.err()).contains("a stopped segment cannot be removed", "nd2~nd3");
            });
    assertThat(segments()).isEqualTo(before);
    assertThat(server.api().get("/api/v1/timetable").at("/current/name").asText())
        .isEqualTo("spring.zip");
  }

  @Test
  void aDamagedFeedOrAPreviewChangesNothing() throws IOException {
    importFile("timetable", "spring.zip", spring().zip());

    Result damaged =
        importFile(
            "timetable", "bad.zip", summer().trip("lost", "nd1 10:00", "nowhere 10:10").zip());
    Result preview = importFile("timetable", "summer.zip", summer().zip(), "--preview");

    assertThat(damaged.err())
        .isEqualToIgnoringNewLines(
            "quakebrake: bad.zip!stop_times.txt, line 5, column stop_id: 'nowhere' is not in stops.txt");
    assertThat(preview.out()).contains("removed: nd2~nd3", "Nothing was stored");
    assertThat(trainsAt("06:15")).containsExactly("nd2~nd3");
  }

  @Test
  void aSettingOfTheCommandReachesTheServersImport() throws IOException {
    byte[] buses = spring().file("routes.txt", "route_id,route_type", "main,3").zip();

    assertThat(importFile("timetable", "buses.zip", buses).err()).contains("no rail route");
    assertThat(
            importFile("timetable", "buses.zip", buses, "--set", "timetable.route_types=all")
                .status())
        .isZero();
  }

  @Test
  void aCatalogueImportedTwiceAddsNoDuplicatesAndIsFoundByPlaceTimeAndMagnitude()
      throws IOException {
    String catalogue =
        "time,latitude,longitude,depth,mag\n1909-05-16T04:15:00Z,47.1,-100,10,5.5\n1968-07-08T16:50:12.5Z,46.8,-100.2,27,4.4\n1970-01-01T00:00:00Z,,,,3\n2001-01-01T00:00:00Z,49,-100,5,2\n";
    importFile("history", "past.csv", catalogue);

    assertThat(importFile("history", "past.csv", catalogue).out())
        .contains("0 added", "3 already there", "no real position, left out: 1");
    assertThat(magnitudes(NEAR_START)).containsExactly(4.4, 5.5);
    assertThat(magnitudes(NEAR_START + "&min_magnitude=5")).containsExactly(5.5);
    assertThat(magnitudes(NEAR_START + "&from=1950-01-01T00:00:00Z")).containsExactly(4.4);
    assertThat(magnitudes(NEAR_START + "&own=true")).isEmpty();

    assertThat(
            importFile(
                    "history",
                    "half.csv",
                    catalogue + "2002-01-01,47,-100,5,3\n2003-01-01,470,-100,5,3\n")
                .status())
        .isEqualTo(2);
    assertThat(magnitudes(NEAR_START)).hasSize(2);
  }

  @Test
  void stationsAreAddedAndCorrectedByIdAndCopiedToTheHomeDirectory() throws IOException {
    String header = "id,name,latitude,longitude,role\n";
    importFile(
        "stations", "first.csv", header + "ND1,One,47,-102,remote\nND2,Two,47.2,-102,remote\n");

    Result second = importFile("stations", "second.csv", header + "ND2,Bismarck,47.2,-102,home\n");

    assertThat(second.out()).contains("0 added, 1 changed, 0 removed");
    assertThat(server.list("/api/v1/stations"))
        .extracting(station -> station.path("name").asText())
        .contains("One", "Bismarck")
        .doesNotContain("Two");
    assertThat(server.home().resolve("reference/stations.json")).content().contains("Bismarck");
  }

  private static Feed spring() {
    return Feed.line(START, "nd1", "nd2", "nd3")
        .trip("early", "nd1 06:00", "nd2 06:10", "nd3 06:20");
  }

  private static Feed summer() {
    return Feed.line(START, "nd1", "nd2").trip("late", "nd1 09:00", "nd2 09:10");
  }

  private Result importFile(String kind, String name, String text) throws IOException {
    return importFile(kind, name, text.getBytes(StandardCharsets.UTF_8));
  }

  private Result importFile(String kind, String name, byte[] bytes, String... options)
      throws IOException {
    Path file = Files.write(folder.resolve(name), bytes);
    return server.run(
        Stream.concat(Stream.of("import", kind, file.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  private List<String> segments() {
    return server.list("/api/v1/segments").stream()
        .map(segment -> segment.path("id").asText())
        .toList();
  }

  private List<String> trainsAt(String time) {
    return server.list("/api/v1/timetable/trains?at=2026-03-10T" + time + ":00%2B09:00").stream()
        .map(train -> train.path("segment").asText())
        .toList();
  }

  private List<Double> magnitudes(String query) {
    return server.list(query).stream().map(past -> past.path("magnitude").asDouble()).toList();
  }
}
