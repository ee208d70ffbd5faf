package org.quakebrake.formats.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.testing.Feed;
import org.quakebrake.formats.timetable.Gtfs;

class SegmentFileTest {
  private static final String WAY = "{'type':'LineString','coordinates':[[140,38],[140,38.1]]}";
  private static Timetable tohoku;

  @Test
  void aLineWithAnIdIsASegmentWithItsOwnLimitAndStations() {
    Imported<List<Segment>> read =
        read(
            feature(
                "'ID':7,'Name':'Viaduct','line':'Main','limit_gal':'25','wayside':'S1; S2'", WAY),
            null);

    assertThat(read.value())
        .containsExactly(
            new Segment(
                "7",
                "Viaduct",
                "Main",
                List.of(new Position(38, 140), new Position(38.1, 140)),
                25.0,
                List.of("S1", "S2")));
  }

  @Test
  void feedingSectionsAreAListOrOneTextAndGoToEachPieceOfALine() {
    String longWay = "{'type':'LineString','coordinates':[[140,38],[140,38.3]]}";

    for (String given : List.of("['F1',2]", "'F1; 2,F1'")) {
      assertThat(read(feature("'line':'Main','Feeding_Sections':" + given, longWay), null).value())
          .extracting(Segment::feedingSections)
          .containsExactly(List.of("F1", "2"), List.of("F1", "2"));
    }
  }

  @Test
  void kilometrePostsStayWithASegmentAndAreSharedOutWhereALineIsCut() {
    String longWay = "{'type':'LineString','coordinates':[[140,38],[140,38.3]]}";

    assertThat(read(feature("'id':'a','KM_FROM':'282.1','km_to':271", WAY), null).value())
        .extracting(Segment::posts)
        .containsExactly(new Segment.Posts(282.1, 271));
    assertThat(read(feature("'line':'Main','km_from':100,'km_to':134", longWay), null).value())
        .extracting(Segment::posts)
        .containsExactly(new Segment.Posts(100, 117), new Segment.Posts(117, 134));
  }

  @Test
  void postsThatCannotBeTheSegmentsAreRefused() {
    for (String posts :
        List.of(
            "'km_from':3",
            "'km_from':3,'km_to':3",
            "'km_from':0,'km_to':11100",
            "'km_from':'x','km_to':3")) {
      assertThatThrownBy(() -> read(feature("'id':'a'," + posts, WAY), null))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("feature 1")
          .hasMessageContaining("km_from");
    }
  }

  @Test
  void partsInAnyOrderAndDirectionAreJoinedAndThenCutEvenly() {
    String parts =
        "{'type':'MultiLineString','coordinates':[[[140,38.45],[140,38.4]],[[140,38],[140,38.3]],[[140,38.3001],[140,38.4]]]}";

    List<Segment> segments = read(feature("'name':'Main Line'", parts), null).value();

    assertThat(segments)
        .extracting(Segment::id)
        .containsExactly("main-line-1", "main-line-2", "main-line-3");
    assertThat(segments)
        .allSatisfy(segment -> assertThat(lengthKm(segment)).isCloseTo(16.68, within(0.01)));
  }

  @Test
  void atAJunctionTheLineGoesStraightOnAndTheSpurIsASegmentOfItsOwn() {
    String parts =
        "{'type':'MultiLineString','coordinates':[[[140,38],[140,38.1]],[[140,38.1],[140.03,38.12]],[[140,38.1],[140,38.12]]]}";

    assertThat(read(parts, null).value())
        .extracting(segment -> segment.path().get(segment.path().size() - 1))
        .containsExactly(new Position(38.12, 140), new Position(38.12, 140.03));
  }

  @Test
  void aLineIsCutAtTheTimetablesStopsAndBeyondThemByLength() {
    Timetable timetable =
        Feed.line(new Position(38, 140), "a", "b", "c")
            .trip("local", "a 06:00", "b 06:10", "c 06:20")
            .timetable();

    List<Segment> segments =
        read("{'type':'LineString','coordinates':[[140,38.6],[140,38]]}", timetable).value();

    assertThat(segments).extracting(Segment::id).containsExactly("line-1", "line-2", "b~c", "a~b");
    assertThat(segments.get(3).path().get(0)).isEqualTo(new Position(38, 140));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'id':'a' | {'type':'LineString','coordinates':[[38,140],[38.1,140]]} | feature 1: '[38,140]' is not [longitude, latitude]",
        "'id':'a' | {'type':'LineString','coordinates':[[140,38]]} | feature 1: a line needs at least two positions",
        "'id':'a' | {'type':'Point','coordinates':[140,38]} | has no LineString",
        "'id':'a','limit_gal':0 | "
            + WAY
            + " | feature 1: the limit_gal 0 is not a number from 5 to 400",
        "'id':'a','limit_gal':'high' | " + WAY + " | is not a number",
        "'id':'a' | {'type':'LineString','coordinates':[[140,38] | line 1: not JSON"
      })
  void whatCannotBeUsedIsRefusedWithItsPlaceAndCause(
      String properties, String geometry, String message) {
    assertThatThrownBy(() -> read(feature(properties, geometry), null))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("lines.geojson")
        .hasMessageContaining(message);
  }

  @Test
  void anIdGivenTwiceIsRefused() {
    String twice =
        "{'features':[" + feature("'id':'a'", WAY) + "," + feature("'id':'a'", WAY) + "]}";

    assertThatThrownBy(() -> read(twice, null))
        .hasMessage("lines.geojson, feature 2: the id 'a' is given twice");
  }

  @ParameterizedTest
  @CsvSource({
    "hokkaido, 149",
    "hokuriku-east, 177",
    "hokuriku-west, 169",
    "joetsu, 270",
    "kyushu, 257",
    "sanyo, 554",
    "tohoku, 675",
    "tokaido, 515"
  })
  void aMapInManyPartsGivesTheLinesRealLengthOnce(String line, double realKm) {
    List<Segment> segments =
        shared("jrslod/" + line + ".geojson", null, Settings.defaults()).value();

    assertThat(segments)
        .allMatch(segment -> lengthKm(segment) <= 20)
        .filteredOn(segment -> lengthKm(segment) < 15)
        .as("a depot's spur")
        .hasSizeLessThan(2);
    assertThat(segments.stream().mapToDouble(SegmentFileTest::lengthKm).sum())
        .isCloseTo(realKm, within(realKm / 100));
  }

  @Test
  void anotherMapOfTheLineGivesTheTimetablesSegmentsAndItsTrains() {
    List<Segment> segments = shared("jrslod/tohoku.geojson", tohoku(), Settings.defaults()).value();
    Instant noon = Instant.parse("2026-03-10T03:00:30Z");

    assertThat(segments)
        .extracting(Segment::id)
        .containsExactlyInAnyOrderElementsOf(
            tohoku().segments().subList(0, 22).stream().map(Segment::id).toList());
    assertThat(trains(segments, noon))
        .hasSizeGreaterThan(20)
        .isSubsetOf(trains(tohoku().segments(), noon));
  }

  @Test
  void wholeLinesWithIdsAreKeptWithAWarningOrCutOnRequest() {
    Imported<List<Segment>> whole =
        shared("osm-shinkansen-lines.geojson", null, Settings.defaults());
    List<Segment> cut =
        shared(
                "osm-shinkansen-lines.geojson",
                null,
                Settings.defaults().with("segment.cut_lines_with_ids", "true"))
            .value();

    assertThat(whole.value()).hasSize(13);
    assertThat(whole.notes())
        .singleElement()
        .asString()
        .contains("segment.cut_lines_with_ids=true");
    assertThat(cut).hasSizeGreaterThan(190).allMatch(segment -> lengthKm(segment) <= 20);
  }

  @Test
  void aFileOfStationsAloneIsRefused() {
    assertThatThrownBy(() -> shared("shinkansen-stations.geojson", null, Settings.defaults()))
        .hasMessageContaining("has no LineString");
  }

  private static List<String> trains(List<Segment> segments, Instant time) {
    return tohoku().traffic(new Segments(segments), Settings.defaults()).trainsAt(time).stream()
        .filter(train -> train.segment() != null)
        .map(train -> train.trip() + " " + train.segment())
        .toList();
  }

  private static Timetable tohoku() {
    if (tohoku == null) {
      tohoku =
          Gtfs.read(
                  "tohoku",
                  Gtfs.load(SharedData.path("timetables/tohoku-shinkansen-derived.zip")),
                  Settings.defaults())
              .value();
    }
    return tohoku;
  }

  private static double lengthKm(Segment segment) {
    return new Polyline(segment.path()).lengthKm();
  }

  private static Imported<List<Segment>> shared(
      String name, Timetable timetable, Settings settings) {
    return SegmentFile.read(
        name, Limits.read(SharedData.path("lines/" + name)), timetable, settings);
  }

  private static String feature(String properties, String geometry) {
    return "{'type':'Feature','properties':{" + properties + "},'geometry':" + geometry + "}";
  }

  private static Imported<List<Segment>> read(String json, Timetable timetable) {
    return SegmentFile.read(
        "lines.geojson",
        json.replace('\'', '"').getBytes(StandardCharsets.UTF_8),
        timetable,
        Settings.defaults());
  }
}
